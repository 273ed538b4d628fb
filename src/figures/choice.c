#include "figures/choice.h"

#include "base/format.h"

GPtrArray *btf_panel_names_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

void btf_panel_names_add_run(GPtrArray *names, const char *stem, int first, int last)
{
    for (int number = first; number <= last; number++)
        g_ptr_array_add(names, g_strdup_printf("%s%d", stem, number));
}

static size_t stem_length(const char *name)
{
    return strcspn(name, "0123456789");
}

static bool stands_for(const char *word, const char *name)
{
    size_t length = strlen(word);
    return g_ascii_strncasecmp(word, name, length) == 0 &&
           (name[length] == '\0' || length == stem_length(name));
}

static bool have_one_stem(const char *first, const char *second)
{
    size_t length = stem_length(first);
    return length == stem_length(second) && strncmp(first, second, length) == 0;
}

/* As "T1 to T9 (T for all), H". */
static char *list_names(const GPtrArray *names)
{
    GString *list = g_string_new(NULL);
    for (int first = 0, end; first < BTF_LEN(names); first = end) {
        const char *name = names->pdata[first];
        end = first + 1;
        while (end < BTF_LEN(names) && have_one_stem(name, names->pdata[end]))
            end++;
        btf_printf(list, "%s%s", first ? ", " : "", name);
        if (end - first > 1)
            g_string_append_printf(list, " to %s (%.*s for all)",
                                   (const char *)names->pdata[end - 1], (int)stem_length(name),
                                   name);
    }
    return g_string_free(list, FALSE);
}

static bool refuse(BtfDrawing *drawing, const char *word, const char *fault, const GPtrArray *names)
{
    g_autofree char *shown = btf_excerpt(word), *list = list_names(names);
    return btf_log_fail(drawing->log, BTF_ERROR_INPUT, BTF_NO_REMEDY,
                        "the panel '%s' %s; this figure has %s", shown, fault, list);
}

static bool add_places(BtfDrawing *drawing, const char *word, const GPtrArray *names, bool *taken,
                       GArray *places)
{
    guint before = places->len;
    for (int place = 0; place < BTF_LEN(names); place++) {
        if (!stands_for(word, names->pdata[place]))
            continue;
        if (taken[place])
            return refuse(drawing, names->pdata[place], "is chosen twice", names);
        taken[place] = true;
        g_array_append_val(places, place);
    }
    return places->len > before || refuse(drawing, word, "is not there", names);
}

static bool is_all_in_order(const GArray *places, int count)
{
    for (int i = 0; i < BTF_LEN(places); i++)
        if (BTF_CHOSEN(places, i) != i)
            return false;
    return BTF_LEN(places) == count;
}

GArray *btf_choose_panels(BtfDrawing *drawing, const BtfParameters *parameters,
                          const GPtrArray *names)
{
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree bool *taken = BTF_NEW(bool, names->len);
    for (int place = 0; !parameters->panels && place < BTF_LEN(names); place++)
        g_array_append_val(places, place);
    for (char **word = parameters->panels; word && *word; word++)
        if (!add_places(drawing, *word, names, taken, places))
            return NULL;
    if (is_all_in_order(places, BTF_LEN(names)))
        drawing->ignored |= BTF_TAKES_PANELS;
    return g_steal_pointer(&places);
}

GArray *btf_choose_from_sheet(BtfDrawing *drawing, const BtfParameters *parameters,
                              const char *stem, int count)
{
    g_autoptr(GPtrArray) names = btf_panel_names_new();
    btf_panel_names_add_run(names, stem, 1, count);
    return btf_choose_panels(drawing, parameters, names);
}
