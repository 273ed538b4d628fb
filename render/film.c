#include "render/film.h"

#include "base/format.h"
#include "render/cast.h"
#include "render/paint_graph.h"
#include "render/svg_text.h"

/* Of an edge: its child, and then that child's first key. */
enum { MOST_GUIDES = 2 };

typedef struct {
    BtfFilm *film;
    const BtfPrint *print;
    BtfPainter painter;
    GHashTable *tracks; /* by name */
    int frame;
    BtfCast cast;
    BtfDepth shape_depth;
} Camera;

static const char *keep(const Camera *camera, const char *text)
{
    return g_string_chunk_insert_const(camera->film->strings, text);
}

static bool is_posed(const BtfTrack *track, int frame)
{
    return g_array_index(track->poses, BtfPose, track->poses->len - 1).frame == frame;
}

/* Continues the first track of this actor and `form` that has no pose in this frame yet. */
static void add_pose(const Camera *camera, BtfTrack model, const char *form, BtfPose pose)
{
    pose.frame = camera->frame;
    for (int copy = 0;; copy++) {
        g_autofree char *name = g_strdup_printf("%s|%d|%d|%s|%s", pose.actor ? pose.actor : "",
                                                model.depth, copy, model.attributes, form);
        BtfTrack *track = g_hash_table_lookup(camera->tracks, name);
        if (track && is_posed(track, camera->frame))
            continue;
        if (!track) {
            track = g_memdup2(&model, sizeof model);
            track->poses = g_array_new(FALSE, FALSE, sizeof(BtfPose));
            g_ptr_array_add(camera->film->tracks, track);
            g_hash_table_insert(camera->tracks, g_steal_pointer(&name), track);
        }
        g_array_append_val(track->poses, pose);
        return;
    }
}

static const char *source_colour(const Camera *camera)
{
    BtfColour colour = {0};
    cairo_pattern_get_rgba(cairo_get_source(camera->painter.cairo), &colour.red, &colour.green,
                           &colour.blue, NULL);
    g_autoptr(GString) text = g_string_new("#");
    btf_append_colour(text, colour);
    return keep(camera, text->str);
}

static const char *stroke_attributes(const Camera *camera)
{
    cairo_t *cairo = camera->painter.cairo;
    g_autoptr(GString) text = g_string_new(" fill=\"none\"");
    if (cairo_get_dash_count(cairo) == 2) {
        double dash[2];
        cairo_get_dash(cairo, dash, NULL);
        btf_printf(text, " stroke-dasharray=\"%s %s\"", btf_number(dash[0]).text,
                   btf_number(dash[1]).text);
    }
    if (cairo_get_line_cap(cairo) == CAIRO_LINE_CAP_ROUND)
        g_string_append(text, " stroke-linecap=\"round\"");
    if (cairo_get_line_join(cairo) == CAIRO_LINE_JOIN_ROUND)
        g_string_append(text, " stroke-linejoin=\"round\"");
    return keep(camera, text->str);
}

/* Only paths with the same commands can turn into each other. */
static char *commands_of(const char *path)
{
    GString *commands = g_string_new(NULL);
    for (; *path; path++)
        if (g_ascii_isalpha(*path))
            g_string_append_c(commands, *path);
    return g_string_free(commands, FALSE);
}

/* Each contour of an actor is a track, so a box can gain a wall while its rim stretches. A path
   without an actor has nothing to be recognised by but its whole course. */
static void add_path(const Camera *camera, const BtfActor *actor, BtfDepth depth, bool fills)
{
    cairo_t *cairo = camera->painter.cairo;
    BtfPoint origin = camera->painter.panel->origin;
    BtfTrack model = {.depth = depth, .attributes = fills ? "" : stroke_attributes(camera)};
    BtfPose pose = {.actor = actor ? actor->name : NULL,
                    .at = actor ? actor->at : origin,
                    .colour = source_colour(camera)};
    if (!fills)
        pose.width = keep(camera, btf_number(cairo_get_line_width(cairo)).text);

    cairo_path_t *path = cairo_copy_path(cairo);
    g_autoptr(GArray) contours = btf_path_contours(path);
    g_autoptr(GString) data = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(contours); i++) {
        btf_append_contour(data, g_array_index(contours, BtfContour, i),
                           btf_point_minus(pose.at, origin));
        if (!actor && i + 1 < BTF_LEN(contours))
            continue;
        pose.path = keep(camera, data->str);
        g_autofree char *commands = commands_of(pose.path);
        add_pose(camera, model, actor ? commands : pose.path, pose);
        g_string_truncate(data, 0);
    }
    cairo_path_destroy(path);
}

static BtfDepth depth_of(BtfTraced traced)
{
    if (traced.is_halo)
        return BTF_DEPTH_HALO;
    if (traced.edge)
        return BTF_DEPTH_EDGE;
    if (traced.cell == BTF_NONE)
        return traced.fills ? BTF_DEPTH_FILL : BTF_DEPTH_RIM;
    return traced.fills ? BTF_DEPTH_CELL_FILL : BTF_DEPTH_CELL_RIM;
}

static void record(void *recorder, cairo_t *cairo, BtfTraced traced)
{
    (void)cairo;
    const Camera *camera = recorder;
    const BtfPanel *panel = camera->painter.panel;
    const BtfActor *actor = NULL;
    if (traced.edge)
        actor = &camera->cast.edges[traced.edge - BTF_EDGE(panel, 0)];
    else if (traced.node && traced.cell != BTF_NONE)
        actor = &camera->cast.labels[traced.node->first_label + traced.cell];
    else if (traced.node)
        actor = &camera->cast.nodes[traced.node - BTF_NODE(panel, 0)];
    add_path(camera, actor, actor ? depth_of(traced) : camera->shape_depth, traced.fills);
}

/* The text is measured from the actor. */
static void add_text(const Camera *camera, const BtfActor *actor, BtfDepth depth, BtfText text)
{
    if (!*text.line.text)
        return;
    const BtfTheme *theme = camera->painter.theme;
    g_autoptr(GString) content = g_string_new(NULL);
    if (camera->print->svg_text || !btf_glyphs_set(camera->film->glyphs, content, theme, text))
        btf_append_svg_text(content, theme, text, BTF_TEXT);
    BtfTrack model = {.depth = depth, .attributes = "", .content = keep(camera, content->str)};
    BtfPose pose = {.actor = actor->name, .at = actor->at, .colour = source_colour(camera)};
    add_pose(camera, model, model.content, pose);
}

static void add_label(const Camera *camera, const BtfNode *node, int i)
{
    const BtfPainter *painter = &camera->painter;
    const BtfActor *actor = &camera->cast.labels[node->first_label + i];
    BtfPaint paint = btf_cell_style(painter->panel, node, i)->text;
    if (paint == BTF_NO_PAINT)
        return;
    btf_painter_set_paint(painter, paint, 0);
    if (BTF_LABEL(painter->panel, node->first_label + i)->dot) {
        btf_trace_disc(painter->cairo, btf_node_cell(node, i), btf_dot_size(painter->theme));
        add_path(camera, actor, BTF_DEPTH_LABEL, true);
        cairo_new_path(painter->cairo);
    } else {
        BtfText text = btf_label_text(painter->panel, node, i, painter->theme);
        text.at = btf_point_minus(text.at, btf_node_cell(node, i));
        add_text(camera, actor, BTF_DEPTH_LABEL, text);
    }
}

static void add_panel_texts(const Camera *camera)
{
    const BtfPanel *panel = camera->painter.panel;
    btf_painter_set_paint(&camera->painter, BTF_TEXT, 0);
    for (int i = 0; i < BTF_LEN(panel->texts); i++) {
        BtfText text = *BTF_TEXT_AT(panel, i);
        BtfActor place = {.at = {panel->origin.x + text.at.x, panel->origin.y + text.at.y}};
        text.at = (BtfPoint){0, 0};
        add_text(camera, &place, BTF_DEPTH_TEXT, text);
    }
}

static void enrol(GHashTable *table, const BtfActor *actors, int count)
{
    for (int i = 0; i < count; i++)
        if (actors[i].name)
            g_hash_table_insert(table, (char *)actors[i].name,
                                g_memdup2(&actors[i], sizeof(BtfActor)));
}

static void shoot_panel(Camera *camera, const BtfPanel *panel, int place)
{
    g_auto(BtfCast) cast = btf_cast_of(panel, place, camera->film->strings);
    GHashTable *actors = camera->film->actors->pdata[camera->frame];
    enrol(actors, cast.nodes, BTF_LEN(panel->nodes));
    enrol(actors, cast.labels, BTF_LEN(panel->labels));
    enrol(actors, cast.edges, BTF_LEN(panel->edges));
    camera->cast = cast;
    camera->painter.panel = panel;

    camera->shape_depth = BTF_DEPTH_BEHIND;
    btf_paint_shapes(&camera->painter, true);
    if (!panel->silhouette) {
        btf_paint_graph(&camera->painter);
        for (int v = 0; v < BTF_LEN(panel->nodes); v++)
            for (int i = 0; i < BTF_NODE(panel, v)->labels; i++)
                add_label(camera, BTF_NODE(panel, v), i);
    }
    camera->shape_depth = BTF_DEPTH_IN_FRONT;
    btf_paint_shapes(&camera->painter, false);
    add_panel_texts(camera);
}

static void free_track(void *data)
{
    BtfTrack *track = data;
    g_array_unref(track->poses);
    g_free(track);
}

BtfFilm *btf_film_new(const BtfScene *scene, const BtfPrint *print)
{
    BtfFilm *film = g_new(BtfFilm, 1);
    *film = (BtfFilm){.tracks = g_ptr_array_new_with_free_func(free_track),
                      .actors = g_ptr_array_new_with_free_func((GDestroyNotify)g_hash_table_unref),
                      .glyphs = btf_glyphs_new(),
                      .strings = g_string_chunk_new(4096)};
    g_autoptr(GHashTable) tracks = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Camera camera = {.film = film, .print = print, .tracks = tracks};
    camera.painter = (BtfPainter){.cairo = btf_tracing_context(),
                                  .theme = &scene->theme,
                                  .record = record,
                                  .recorder = &camera};
    for (; camera.frame < BTF_LEN(scene->pages); camera.frame++) {
        const GPtrArray *panels = BTF_PAGE(scene, camera.frame)->panels;
        g_ptr_array_add(film->actors, g_hash_table_new_full(NULL, NULL, NULL, g_free));
        for (int place = 0; place < BTF_LEN(panels); place++)
            shoot_panel(&camera, panels->pdata[place], place);
    }
    cairo_destroy(camera.painter.cairo);
    return film;
}

void btf_film_free(BtfFilm *film)
{
    g_ptr_array_unref(film->tracks);
    g_ptr_array_unref(film->actors);
    btf_glyphs_free(film->glyphs);
    g_string_chunk_free(film->strings);
    g_free(film);
}

BtfPoint btf_film_carry(const BtfFilm *film, const BtfPose *pose, int frame)
{
    const char *name = pose->actor;
    for (int guides = 0; name && guides <= MOST_GUIDES; guides++) {
        const BtfActor *here = g_hash_table_lookup(film->actors->pdata[pose->frame], name);
        const BtfActor *there = g_hash_table_lookup(film->actors->pdata[frame], name);
        if (!here)
            break;
        if (there)
            return btf_point_minus(pose->at, btf_point_minus(here->at, there->at));
        name = here->guide;
    }
    return pose->at;
}
