#include "figures/matching.h"

#include "compose/match.h"

static void set_matches(BtfDrawing *drawing, bool matches)
{
    drawing->matches = matches;
    if (drawing->composer->annotations)
        drawing->composer->annotations->gathered->in_use.match = matches;
}

void btf_matching_allow(BtfDrawing *drawing)
{
    set_matches(drawing, drawing->composer->annotations && drawing->composer->annotations->match);
}

void btf_matching_require(BtfDrawing *drawing, bool shows_t, bool shows_h)
{
    if (drawing->matches && !shows_h)
        btf_note(drawing->log->notes, "nothing is matched, as H is not among the panels");
    if (drawing->matches && !shows_t)
        btf_note(drawing->log->notes,
                 "nothing is matched, as the last B-tree is not among the panels");
    set_matches(drawing, drawing->matches && shows_t && shows_h);
}

void btf_matching_widen(BtfDrawing *drawing)
{
    if (!drawing->matches)
        return;
    drawing->match_theme = btf_match_theme(drawing->composer, drawing->objects->n1 + 1);
    drawing->canvas->theme = &drawing->match_theme;
}

void btf_matching_restore(BtfDrawing *drawing)
{
    drawing->canvas->theme = drawing->composer->theme;
}

void btf_matching_join(const BtfDrawing *drawing, const BtfParameters *parameters, BtfPanel *panel)
{
    if (drawing->matches)
        panel->matched = parameters->externals ? BTF_MATCHED_WHOLLY : BTF_MATCHED_BY_KEYS;
}
