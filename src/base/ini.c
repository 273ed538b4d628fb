#include "base/ini.h"

#include "base/decode.h"
#include "base/limits.h"

typedef struct {
    GArray *sections;
    GHashTable *section_lines; /* by name, folded */
    GHashTable *key_lines;     /* of the open section */
    int line;
} Reader;

static void clear_entry(void *element)
{
    BtfIniEntry *entry = element;
    g_free(entry->key);
    g_free(entry->value);
}

static void clear_section(void *element)
{
    BtfIniSection *section = element;
    g_free(section->name);
    g_array_unref(section->entries);
}

char *btf_ini_key(const char *key)
{
    return g_strdelimit(g_strstrip(g_ascii_strdown(key, -1)), "_ ", '-');
}

static bool claim_name(GHashTable *lines, const char *what, const char *name, int line,
                       GError **error)
{
    g_autofree char *folded = g_utf8_casefold(name, -1);
    int earlier = GPOINTER_TO_INT(g_hash_table_lookup(lines, folded));
    if (earlier) {
        g_autofree char *shown = btf_excerpt(name);
        return btf_bad_input(error, "the %s '%s' is repeated from line %d", what, shown, earlier);
    }
    g_hash_table_insert(lines, g_steal_pointer(&folded), GINT_TO_POINTER(line));
    return true;
}

static void open_section(Reader *reader, const char *name)
{
    BtfIniSection section = {g_strdup(name), reader->line,
                             g_array_new(FALSE, FALSE, sizeof(BtfIniEntry))};
    g_array_set_clear_func(section.entries, clear_entry);
    g_array_append_val(reader->sections, section);
    g_hash_table_remove_all(reader->key_lines);
}

static bool read_heading(Reader *reader, char *line, GError **error)
{
    char *close = strchr(line, ']');
    const char *rest = close ? g_strchug(close + 1) : NULL;
    if (!close || (*rest && !strchr("#;", *rest)))
        return btf_bad_input(error, "a heading is a name in brackets, alone on its line");
    *close = '\0';
    const char *name = g_strstrip(line + 1);
    if (!*name)
        return btf_bad_input(error, "the heading has no name");
    if (!claim_name(reader->section_lines, "section", name, reader->line, error))
        return false;
    open_section(reader, name);
    return true;
}

/* A comment after a value is a # with a space on each side, so that #c8102e and `6; 1; 2` are
   values. Quotes round a whole value are dropped, and protect what is between them. */
static char *clean_value(char *value)
{
    g_strstrip(value);
    bool quoted = false;
    for (char *at = value; *at; at++) {
        quoted ^= *at == '"';
        if (!quoted && at > value && *at == '#' && g_ascii_isspace(at[-1]) &&
            (!at[1] || g_ascii_isspace(at[1]))) {
            *at = '\0';
            break;
        }
    }
    g_strchomp(value);
    const char *close = *value == '"' || *value == '\'' ? strchr(value + 1, *value) : NULL;
    return close && !close[1] ? g_strndup(value + 1, (gsize)(close - value - 1)) : g_strdup(value);
}

static bool read_entry(Reader *reader, char *line, GError **error)
{
    char *equals = strchr(line, '=');
    if (!equals || equals == line) {
        g_autofree char *shown = btf_excerpt(line);
        return btf_bad_input(error, "expected 'key = value' or '[section]', not '%s'", shown);
    }
    *equals = '\0';
    g_autofree char *key = btf_ini_key(line);
    if (!claim_name(reader->key_lines, "key", key, reader->line, error))
        return false;
    if (reader->sections->len == 0)
        open_section(reader, "");
    BtfIniEntry entry = {g_steal_pointer(&key), clean_value(equals + 1), reader->line};
    GArray *sections = reader->sections;
    g_array_append_val(g_array_index(sections, BtfIniSection, sections->len - 1).entries, entry);
    return true;
}

GArray *btf_ini_parse(const char *text, const char *source, GError **error)
{
    g_autoptr(GArray) sections = g_array_new(FALSE, FALSE, sizeof(BtfIniSection));
    g_array_set_clear_func(sections, clear_section);
    g_autoptr(GHashTable) headings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) keys = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Reader reader = {sections, headings, keys, 1};
    for (const char *at = text; *at; reader.line++) {
        gsize length = strcspn(at, "\n");
        g_autofree char *line = g_strstrip(g_strndup(at, length));
        at += length + (at[length] == '\n');
        if (!*line || strchr("#;", *line))
            continue;
        if (!(*line == '[' ? read_heading : read_entry)(&reader, line, error)) {
            g_prefix_error(error, "%s:%d: ", source, reader.line);
            return NULL;
        }
    }
    return g_steal_pointer(&sections);
}

GArray *btf_ini_read(const char *path, const char *encoding, BtfNotes *notes, GError **error)
{
    g_autoptr(GString) text = btf_read_unicode_or(path, BTF_MAX_INI_MIB, encoding, notes, error);
    return text ? btf_ini_parse(text->str, btf_source_name(path), error) : NULL;
}
