#include "panels/plays.h"

#include "render/step_marks.h"

BtfStyle btf_play_style(const BtfTheme *theme, BtfPlay play, bool on_path)
{
    static const BtfStepMark marks[] = {
        [BTF_PLAYS_NO_PART] = BTF_STEP_PATH,        [BTF_PLAYS_SOUGHT] = BTF_STEP_SOUGHT,
        [BTF_PLAYS_MOVED] = BTF_STEP_MOVED,         [BTF_PLAYS_OVERFULL] = BTF_STEP_OVERFULL,
        [BTF_PLAYS_UNDERFULL] = BTF_STEP_UNDERFULL, [BTF_PLAYS_BORROWER] = BTF_STEP_BORROW,
        [BTF_PLAYS_MERGED] = BTF_STEP_MERGED,       [BTF_PLAYS_NEW_ROOT] = BTF_STEP_NEW_ROOT,
    };
    if (play == BTF_PLAYS_NO_PART && !on_path)
        return btf_node_style(theme, BTF_BOX, BTF_UNMARKED);
    if (play == BTF_PLAYS_NEW_KEY)
        return btf_node_style(theme, BTF_BOX, BTF_MARKED);
    if (play == BTF_PLAYS_SPLIT)
        return btf_node_style(theme, BTF_BOX, BTF_SPLIT);
    return btf_step_style(theme, marks[play]);
}
