#include "command/annotations.h"

bool btf_annotations_read(BtfAnnotations *annotations, const BtfOptions *options,
                          const BtfSubject *subject, BtfNotes *notes, GError **error)
{
    annotations->marks = btf_options_annotation_list(options, BTF_OPT_MARK, subject, notes, error);
    if (!annotations->marks)
        return false;
    return true;
}

bool btf_annotations_check(const BtfAnnotations *annotations, const BtfDrawn *drawn,
                           BtfOptions *options, GError **error)
{
    btf_options_mark_read(options, BTF_OPT_MARK);
    if (!btf_annotation_list_check(annotations->marks, BTF_OPT_MARK, drawn->scene, error))
        return false;
    return true;
}
