#include "render/timing.h"

#include "render/markup.h"

enum { LEAST_HOLD_MS = 800, MS_A_CHARACTER = 45, FINAL_PAUSE_MS = 2000 };

char *btf_frame_caption(const BtfPage *page)
{
    GString *all = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        const BtfPanel *panel = page->panels->pdata[i];
        if (panel->is_title || panel->is_legend || !*panel->caption)
            continue;
        g_autofree char *plain = btf_markup_plain(panel->caption, true);
        g_string_append_printf(all, "%s%s", all->len ? " and " : "", plain);
    }
    return g_string_free(all, FALSE);
}

BtfHold *btf_scene_holds(const BtfScene *scene)
{
    int frames = BTF_LEN(scene->pages);
    BtfHold *holds = BTF_NEW(BtfHold, frames);
    for (int frame = 0; frame < frames; frame++) {
        g_autofree char *caption = btf_frame_caption(BTF_PAGE(scene, frame));
        int length = LEAST_HOLD_MS + MS_A_CHARACTER * (int)g_utf8_strlen(caption, -1);
        if (frame == frames - 1)
            length += FINAL_PAUSE_MS;
        holds[frame].start = frame ? holds[frame - 1].end + BTF_MOVE_MS : 0;
        holds[frame].end = holds[frame].start + length;
    }
    return holds;
}
