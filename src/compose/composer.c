#include "compose/composer.h"

#include "compose/annotations.h"
#include "compose/block.h"
#include "compose/caption.h"
#include "compose/legend.h"

/* The ink of a caption may pass its block by this share of its size. */
#define OVERHANG 0.1

static void find_room(BtfComposer *composer)
{
    const BtfTheme *theme = composer->theme;
    composer->room = (BtfPoint){HUGE_VAL, HUGE_VAL};
    if (!btf_composer_has_box(composer))
        return;
    double border = 2 * theme->margin + OVERHANG * theme->caption_size;
    composer->room.x = MAX(composer->box.x - border, 1);
    if (composer->caption) {
        BtfPanel title = {.caption = composer->caption};
        border += btf_caption_size(composer, &title).y + theme->caption_gap / 2;
    }
    composer->room.y = MAX(composer->box.y - border, 1);
}

void btf_composer_start(BtfComposer *composer)
{
    find_room(composer);
    composer->scene = btf_scene_new(composer->theme);
    composer->blocks = g_ptr_array_new_with_free_func((GDestroyNotify)btf_block_free);
}

bool btf_composer_drops_caption(BtfComposer *composer)
{
    bool drops = false;
    for (; composer; composer = composer->whole) {
        composer->dropped_caption = composer->no_captions;
        drops = drops || composer->no_captions;
    }
    return drops;
}

char *btf_composer_letter(const BtfComposer *composer, int place)
{
    static const char *const units[] = {"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
    int number = place + 1;
    if (!composer->whole)
        return g_strdup_printf("%c", 'a' + place);
    if (!composer->whole->whole)
        return g_strdup_printf("%.*s%s", number / 10, "xxx", units[number % 10]);
    return g_strdup_printf("%d", number);
}

static BtfBox ink_of_all_pages(const BtfScene *scene)
{
    BtfBox ink = BTF_EMPTY_BOX;
    for (int i = 0; i < BTF_LEN(scene->pages); i++) {
        const GPtrArray *panels = BTF_PAGE(scene, i)->panels;
        for (int j = 0; j < BTF_LEN(panels); j++) {
            const BtfPanel *panel = panels->pdata[j];
            btf_box_join(&ink, panel->ink, panel->origin);
        }
    }
    return ink;
}

static void crop(BtfPage *page, BtfBox ink, double margin)
{
    page->width = ink.right - ink.left + 2 * margin;
    page->height = ink.bottom - ink.top + 2 * margin;
    BtfPoint corner = {ink.left - margin, ink.top - margin};
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        BtfPanel *panel = page->panels->pdata[i];
        panel->origin = btf_point_minus(panel->origin, corner);
    }
}

BtfScene *btf_composer_finish(BtfComposer *composer)
{
    g_clear_pointer(&composer->blocks, g_ptr_array_unref);
    if (composer->annotations && composer->annotations->legend)
        btf_legend_add(composer, ink_of_all_pages(composer->scene));
    BtfScene *scene = g_steal_pointer(&composer->scene);
    BtfBox ink = ink_of_all_pages(scene);
    for (int i = 0; i < BTF_LEN(scene->pages); i++)
        crop(BTF_PAGE(scene, i), ink, scene->theme.margin);
    return scene;
}
