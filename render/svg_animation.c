/* A film as one SVG. Each track is an element, and SMIL changes those of its attributes that vary.
   The attributes themselves hold the last frame, for viewers that do not animate. */
#include "base/format.h"
#include "render/describe.h"
#include "render/film.h"
#include "render/svg_text.h"
#include "render/timing.h"

#define EASING ".5 0 .5 1"

/* Captions share a place, so one is gone before the next appears, early in the move. */
enum { CAPTION_FADE_MS = 150, TIME_DECIMALS = 7 };

typedef enum { PLACE, PATH, COLOUR, WIDTH, OPACITY, CHANNELS } Channel;

typedef struct {
    int time;
    const char *value; /* equal values are equal pointers */
} Keyframe;

typedef struct {
    GString *out;
    const BtfFilm *film;
    const BtfHold *holds;
    int last_frame;
    GArray *keyframes[CHANNELS]; /* of the track that is being written */
} Writer;

#define KEYFRAME(keyframes, i) (&g_array_index(keyframes, Keyframe, i))

/* Of a run of equal values it keeps the first and the last. */
static void add_keyframe(const Writer *writer, Channel channel, int time, const char *value)
{
    if (!value)
        return;
    GArray *keyframes = writer->keyframes[channel];
    Keyframe keyframe = {time, g_string_chunk_insert_const(writer->film->strings, value)};
    int count = BTF_LEN(keyframes);
    if (count == 0) {
        Keyframe first = {0, keyframe.value};
        g_array_append_val(keyframes, first);
    }
    if (count >= 2 && KEYFRAME(keyframes, count - 1)->value == keyframe.value &&
        KEYFRAME(keyframes, count - 2)->value == keyframe.value)
        KEYFRAME(keyframes, count - 1)->time = time;
    else if (time > 0)
        g_array_append_val(keyframes, keyframe);
}

static void add_look(const Writer *writer, int time, const BtfPose *pose, BtfPoint at)
{
    g_autofree char *place =
        g_strconcat(btf_rounded(at.x, 2).text, " ", btf_rounded(at.y, 2).text, NULL);
    add_keyframe(writer, PLACE, time, place);
    add_keyframe(writer, PATH, time, pose->path);
    add_keyframe(writer, COLOUR, time, pose->colour);
    add_keyframe(writer, WIDTH, time, pose->width);
}

static void add_entrance(const Writer *writer, const BtfPose *pose, bool is_caption)
{
    int start = writer->holds[pose->frame - 1].end;
    add_look(writer, start, pose, btf_film_carry(writer->film, pose, pose->frame - 1));
    add_keyframe(writer, OPACITY, is_caption ? start + CAPTION_FADE_MS : start, "0");
    if (is_caption)
        add_keyframe(writer, OPACITY, start + 2 * CAPTION_FADE_MS, "1");
}

static void add_exit(const Writer *writer, const BtfPose *pose, bool is_caption)
{
    int start = writer->holds[pose->frame].end;
    add_look(writer, start + BTF_MOVE_MS, pose,
             btf_film_carry(writer->film, pose, pose->frame + 1));
    add_keyframe(writer, OPACITY, start + (is_caption ? CAPTION_FADE_MS : BTF_MOVE_MS), "0");
}

static void collect_keyframes(const Writer *writer, const BtfTrack *track)
{
    const BtfPose *poses = &g_array_index(track->poses, BtfPose, 0);
    int count = BTF_LEN(track->poses);
    bool is_caption = track->depth == BTF_DEPTH_TEXT;
    for (Channel channel = 0; channel < CHANNELS; channel++)
        g_array_set_size(writer->keyframes[channel], 0);
    for (int i = 0; i < count; i++) {
        const BtfPose *pose = &poses[i];
        BtfHold hold = writer->holds[pose->frame];
        bool was_there = i > 0 && poses[i - 1].frame == pose->frame - 1;
        bool stays = i + 1 < count && poses[i + 1].frame == pose->frame + 1;
        if (!was_there && pose->frame > 0)
            add_entrance(writer, pose, is_caption);
        add_look(writer, hold.start, pose, pose->at);
        add_look(writer, hold.end, pose, pose->at);
        add_keyframe(writer, OPACITY, hold.start, "1");
        add_keyframe(writer, OPACITY, hold.end, "1");
        if (!stays && pose->frame < writer->last_frame)
            add_exit(writer, pose, is_caption);
    }
}

static const char *last_value(const GArray *keyframes)
{
    return KEYFRAME(keyframes, keyframes->len - 1)->value;
}

static const char *attribute_of(const Writer *writer, Channel channel)
{
    static const char *const names[] = {[PLACE] = "transform",
                                        [PATH] = "d",
                                        [COLOUR] = "fill",
                                        [WIDTH] = "stroke-width",
                                        [OPACITY] = "opacity"};
    bool is_stroked = writer->keyframes[WIDTH]->len > 0;
    return channel == COLOUR && is_stroked ? "stroke" : names[channel];
}

static void write_attribute(const Writer *writer, Channel channel)
{
    if (writer->keyframes[channel]->len == 0)
        return;
    const char *value = last_value(writer->keyframes[channel]);
    if (channel == PLACE)
        btf_printf(writer->out, " transform=\"translate(%s)\"", value);
    else if (channel != OPACITY || !g_str_equal(value, "1"))
        btf_printf(writer->out, " %s=\"%s\"", attribute_of(writer, channel), value);
}

static void write_animation(const Writer *writer, Channel channel)
{
    GString *out = writer->out;
    const GArray *keyframes = writer->keyframes[channel];
    int duration = writer->holds[writer->last_frame].end;
    if (keyframes->len == 0)
        return;
    if (KEYFRAME(keyframes, keyframes->len - 1)->time < duration)
        add_keyframe(writer, channel, duration, last_value(keyframes));
    int count = BTF_LEN(keyframes);
    if (count <= 2)
        return;
    btf_printf(out, "<%s attributeName=\"%s\" dur=\"%dms\" repeatCount=\"indefinite\" values=\"",
               channel == PLACE ? "animateTransform type=\"translate\"" : "animate",
               attribute_of(writer, channel), duration);
    for (int i = 0; i < count; i++)
        btf_printf(out, "%s%s", i ? ";" : "", KEYFRAME(keyframes, i)->value);
    g_string_append(out, "\" keyTimes=\"0");
    for (int i = 1; i < count; i++) {
        double share = (double)KEYFRAME(keyframes, i)->time / duration;
        btf_printf(out, ";%s", btf_rounded(share, TIME_DECIMALS).text);
    }
    if (channel == PLACE || channel == PATH) {
        g_string_append(out, "\" calcMode=\"spline\" keySplines=\"" EASING);
        for (int i = 2; i < count; i++)
            g_string_append(out, ";" EASING);
    }
    g_string_append(out, "\"/>");
}

static void write_track(const Writer *writer, const BtfTrack *track)
{
    const char *element = track->content ? "g" : "path";
    collect_keyframes(writer, track);
    btf_printf(writer->out, "<%s%s", element, track->attributes);
    for (Channel channel = 0; channel < CHANNELS; channel++)
        write_attribute(writer, channel);
    btf_printf(writer->out, ">%s", track->content ? track->content : "");
    for (Channel channel = 0; channel < CHANNELS; channel++)
        write_animation(writer, channel);
    btf_printf(writer->out, "</%s>\n", element);
}

static void write_tracks(GString *out, const BtfScene *scene, const BtfFilm *film)
{
    g_autofree BtfHold *holds = btf_scene_holds(scene);
    Writer writer = {
        .out = out, .film = film, .holds = holds, .last_frame = BTF_LEN(scene->pages) - 1};
    for (Channel channel = 0; channel < CHANNELS; channel++)
        writer.keyframes[channel] = g_array_new(FALSE, FALSE, sizeof(Keyframe));
    for (BtfDepth depth = 0; depth < BTF_DEPTHS; depth++) {
        for (int i = 0; i < BTF_LEN(film->tracks); i++) {
            const BtfTrack *track = film->tracks->pdata[i];
            if (track->depth == depth)
                write_track(&writer, track);
        }
    }
    for (Channel channel = 0; channel < CHANNELS; channel++)
        g_array_unref(writer.keyframes[channel]);
}

static void write_head(GString *out, const BtfScene *scene, const BtfPrint *print)
{
    int frames = BTF_LEN(scene->pages);
    BtfPoint size = {0, 0};
    for (int frame = 0; frame < frames; frame++) {
        size.x = MAX(size.x, BTF_PAGE(scene, frame)->width);
        size.y = MAX(size.y, BTF_PAGE(scene, frame)->height);
    }
    BtfDigits width = btf_number(scene->scale * size.x), height = btf_number(scene->scale * size.y);
    btf_printf(out,
               "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
               "<svg xmlns=\"http://www.w3.org/2000/svg\" "
               "xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"%spt\" height=\"%spt\" "
               "viewBox=\"0 0 %s %s\" role=\"img\">\n<title>",
               width.text, height.text, width.text, height.text);
    g_autofree char *title = btf_page_title(BTF_PAGE(scene, frames - 1), print->summary);
    g_autofree char *description = btf_page_description(BTF_PAGE(scene, frames - 1));
    btf_append_xml(out, title);
    btf_printf(out, "</title>\n<desc>An animation of %d frame%s, which ends as follows.\n", frames,
               btf_plural(frames));
    btf_append_xml(out, description);
    g_string_append(out, "</desc>\n");
    if (!scene->theme.transparent) {
        btf_printf(out, "<rect width=\"%s\" height=\"%s\" fill=\"#", width.text, height.text);
        btf_append_colour(out, scene->theme.colour[BTF_BACKGROUND]);
        g_string_append(out, "\"/>\n");
    }
}

bool btf_write_animated_svg(GString *out, const BtfScene *scene, const BtfPrint *print,
                            GError **error)
{
    (void)error;
    g_autoptr(BtfFilm) film = btf_film_new(scene, print);
    write_head(out, scene, print);
    btf_printf(out, "<defs>\n%s</defs>\n<g transform=\"scale(%s)\" stroke-miterlimit=\"10\">\n",
               btf_glyphs_definitions(film->glyphs), btf_rounded(scene->scale, 6).text);
    btf_open_svg_text_group(out, &scene->theme);
    write_tracks(out, scene, film);
    g_string_append(out, "</g>\n</g>\n</svg>\n");
    return true;
}
