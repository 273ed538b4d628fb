/* From options to a figure's typed parameters. Reading them leaves no mark, as it is known only
   after drawing which of them had an effect. */
#pragma once

#include "command/subject.h"
#include "figures/figures.h"

/* Reads all that does not depend on the input. The result borrows from `options`. */
bool btf_parameters_read(BtfParameters *parameters, const BtfFigure *figure, BtfOptions *options,
                         GError **error);

/* Reads the labelling to check, if there is one, which must have the shape of the subject's G. */
bool btf_parameters_read_proposal(BtfParameters *parameters, BtfOptions *options,
                                  BtfSubject *subject, BtfNotes *notes, GError **error);

void btf_parameters_clear(BtfParameters *parameters);

/* Marks the options behind these parameters as read. */
void btf_parameters_mark_read(BtfOptions *options, BtfParameterSet used);
