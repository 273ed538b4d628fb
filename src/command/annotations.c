#include "command/annotations.h"

#include "command/marks.h"
#include "command/texts.h"

bool btf_annotations_read(BtfAnnotations *annotations, const BtfOptions *options,
                          const BtfSubject *subject, BtfNotes *notes, GError **error)
{
    annotations->gathered = g_new0(BtfGathered, 1);
    annotations->marks = btf_options_marks(options, subject, notes, error);
    if (!annotations->marks)
        return false;
    BtfOptions view = btf_options_view(options);
    annotations->match = btf_options_flag(&view, BTF_OPT_MATCH);
    annotations->gathered->in_use.highlight = btf_options_flag(&view, BTF_OPT_HIGHLIGHT);
    annotations->legend = btf_options_flag(&view, BTF_OPT_LEGEND);
    return btf_texts_read(annotations, options, subject, notes, error);
}

static void mark_those_shown(const BtfPage *page, BtfOptions *options)
{
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        const BtfPanel *panel = page->panels->pdata[i];
        if (panel->matched && !panel->silhouette)
            btf_options_mark_read(options, BTF_OPT_MATCH);
        if (panel->is_legend)
            btf_options_mark_read(options, BTF_OPT_LEGEND);
    }
}

bool btf_annotations_check(const BtfAnnotations *annotations, const BtfDrawn *drawn,
                           BtfOptions *options, GError **error)
{
    for (int page = 0; page < BTF_LEN(drawn->scene->pages); page++)
        mark_those_shown(BTF_PAGE(drawn->scene, page), options);
    btf_options_mark_read(options, BTF_OPT_MARK);
    if (!btf_annotation_list_check(annotations->marks, BTF_OPT_MARK, drawn->scene, error))
        return false;
    return btf_texts_check(annotations, drawn->scene, options, error);
}
