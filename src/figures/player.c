#include "figures/player.h"

#include "base/format.h"
#include "base/json.h"
#include "base/template.h"
#include "figures/page_style.h"
#include "render/markup.h"
#include "render/timing.h"

static char *data_of(const BtfScene *scene)
{
    g_autofree BtfHold *holds = btf_scene_holds(scene);
    GString *data = g_string_new(NULL);
    BtfJson json = btf_json_start(data);
    btf_json_open_object(&json, NULL);
    btf_json_number(&json, "font", scene->scale * scene->theme.font_size, 3);
    btf_json_open_array(&json, "frames");
    for (int frame = 0; frame < BTF_LEN(scene->pages); frame++) {
        g_autofree char *caption = btf_frame_caption(BTF_PAGE(scene, frame));
        btf_json_new_line(&json, 0);
        btf_json_open_object(&json, NULL);
        btf_json_int(&json, "start", holds[frame].start);
        btf_json_int(&json, "end", holds[frame].end);
        btf_json_string(&json, "caption", caption);
        btf_json_close_object(&json);
    }
    btf_json_close_array(&json);
    btf_json_close_object(&json);
    return g_string_free(data, FALSE);
}

/* As HTML. The caption of a single frame would not do for them all. */
static char *title_of(const BtfPage *page, const char *summary)
{
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        const BtfPanel *panel = page->panels->pdata[i];
        if (panel->is_title) {
            g_autofree char *caption = btf_markup_plain(panel->caption, true);
            return btf_xml_text(caption);
        }
    }
    char *title = btf_xml_text(summary ? summary : "steps");
    title[0] = g_ascii_toupper(title[0]);
    return title;
}

bool btf_write_player(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    g_autoptr(GString) svg = g_string_new(NULL);
    if (!btf_write_animated_svg(svg, scene, print, error))
        return false;
    g_autofree char *title = title_of(BTF_PAGE(scene, 0), print->summary);
    /* The picture has the theme's own colours, so the page must not turn dark around it. */
    g_autofree char *style = btf_page_style(&scene->theme, true);
    g_autofree char *data = data_of(scene);
    btf_template_fill(out, "html/player.html",
                      (const char *const[]){"title", title, "theme", style, "svg",
                                            strstr(svg->str, "<svg"), "data", data, NULL});
    return true;
}
