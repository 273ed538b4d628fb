#include "text/keyjson.h"

#include "base/format.h"
#include "text/caret.h"
#include "text/keylist.h"

enum { LISTED_MEMBERS = 30 };

typedef struct {
    const char *first, *end;
} Span;

typedef struct {
    BtfWords *words;
    const char *text;
    const char *column;
    GString *cell;
    GError **error;
} Reader;

static Span trimmed(const char *first, const char *end)
{
    while (first < end && g_ascii_isspace(*first))
        first++;
    while (end > first && g_ascii_isspace(end[-1]))
        end--;
    return (Span){first, end};
}

static bool is_quote(char c)
{
    return c == '"' || c == '\'';
}

/* The mark that closes the string at `open`, or else the last byte. */
static const char *end_of_string(const char *open, const char *end)
{
    const char *at = open + 1;
    while (at < end && *at != *open)
        at += *at == '\\' && at + 1 < end ? 2 : 1;
    return MIN(at, end - 1);
}

/* Takes from `rest` what stands before the first of `stops` outside strings and brackets. */
static Span take_until(Span *rest, const char *stops)
{
    const char *first = trimmed(rest->first, rest->end).first, *at = first;
    for (int depth = 0; at < rest->end && (depth > 0 || !strchr(stops, *at)); at++) {
        if (is_quote(*at) && (at == first || !g_ascii_isalnum(at[-1])))
            at = end_of_string(at, rest->end);
        else if (*at == '[' || *at == '{')
            depth++;
        else if (*at == ']' || *at == '}')
            depth--;
    }
    *rest = trimmed(MIN(at + 1, rest->end), rest->end);
    return trimmed(first, at);
}

static bool is_enclosed(Span value, char open, char close)
{
    return value.end - value.first >= 2 && *value.first == open && value.end[-1] == close;
}

static Span inside(Span value)
{
    return trimmed(value.first + 1, value.end - 1);
}

/* A brace and a name with its colon, which tells an object from a set or a group of TeX's. */
static bool starts_object(Span value)
{
    if (value.first == value.end || *value.first != '{')
        return false;
    const char *name = btf_skip_space(value.first + 1), *at = name;
    if (at < value.end && is_quote(*at))
        at = end_of_string(at, value.end) + 1;
    else if (!g_ascii_isdigit(*at))
        while (g_ascii_isalnum(*at) || *at == '_')
            at++;
    return at > name && *btf_skip_space(at) == ':';
}

static bool is_constant(Span value)
{
    static const char *const constants[] = {"null",  "true", "false",     "None",     "True",
                                            "False", "NaN",  "undefined", "Infinity", "-Infinity"};
    size_t length = (size_t)(value.end - value.first);
    for (int i = 0; i < BTF_COUNT(constants); i++)
        if (strlen(constants[i]) == length && memcmp(value.first, constants[i], length) == 0)
            return true;
    return false;
}

static bool is_nested(Span value)
{
    return is_enclosed(value, '[', ']') || is_enclosed(value, '{', '}');
}

static bool refuse_value(const char *text, Span value, GError **error)
{
    if (is_nested(value))
        return btf_bad_at(error, text, value.first,
                          "a key is a number or a string, but this is an array or an object; "
                          "--column takes one value from each, and a B-tree goes after --tree");
    return btf_bad_at(error, text, value.first,
                      "%.*s is no key; remove it, or put it in quotes if it is a word",
                      (int)(value.end - value.first), value.first);
}

/* Whether it is a string or a number, or is an array that starts with one. */
static bool is_data(Span value)
{
    const char *at = value.first + strspn(value.first, "[ \t\n");
    return is_quote(*at) || g_ascii_isdigit(at[*at == '-']) || (at > value.first && *at == ']');
}

bool btf_json_check_array(const char *text, const char *first, const char *end, GError **error)
{
    if (btf_unwrap(&first, &end) != '[' || btf_numbers_only(first, end))
        return true;
    Span fault = {NULL, NULL};
    for (Span rest = {first, end}; rest.first < rest.end;) {
        Span value = take_until(&rest, ",");
        bool is_empty_object = value.end - value.first == 2 && is_nested(value);
        bool is_fault = is_constant(value) || starts_object(value) || is_empty_object ||
                        (is_nested(value) && is_data(value));
        if (!is_fault && !is_data(value))
            return true; /* with a bare word in it, this is not JSON */
        if (is_fault && !fault.first)
            fault = value;
    }
    return !fault.first || refuse_value(text, fault, error);
}

/* The records, without the brackets round them all. */
static Span records_of(const char *first, const char *end)
{
    Span all = trimmed(first, end);
    if (*all.first == '{')
        return all;
    if (btf_unwrap(&first, &end) == '[')
        return (Span){first, end};
    return *all.first == '[' ? trimmed(all.first + 1, all.end) : (Span){all.end, all.end};
}

bool btf_json_has_records(const char *first, const char *end, const BtfKeyRules *rules)
{
    if (!rules->column && !memchr(first, '{', (size_t)(end - first)))
        return false;
    Span rest = records_of(first, end);
    Span record = take_until(&rest, ",\n");
    if (starts_object(record))
        return *first != '{' || starts_object(rest);
    return rules->column && *first == '[' && is_enclosed(record, '[', ']') &&
           *btf_skip_space(first + 1) == '[';
}

/* Leaves the text of a string or a bare word in `cell`. */
static bool decode(const Reader *reader, Span value)
{
    BtfScanner scanner = {.text = reader->text,
                          .at = value.first,
                          .end = value.end,
                          .stops = "",
                          .json = true,
                          .cell = reader->cell};
    return btf_scan_cell(&scanner, reader->error);
}

static bool add_value(const Reader *reader, Span value)
{
    if (is_constant(value) || is_nested(value))
        return refuse_value(reader->text, value, reader->error);
    if (!decode(reader, value))
        return false;
    if (reader->cell->len == 0)
        return btf_bad_at(reader->error, reader->text, value.first, "a key is missing here");
    return btf_words_add(reader->words, reader->cell->str, reader->error);
}

/* Takes the next member from `rest`, and leaves its name in `cell`. In an array that is empty. */
static bool take_member(const Reader *reader, Span record, Span *rest, Span *value)
{
    *value = take_until(rest, ",");
    g_string_truncate(reader->cell, 0);
    return *record.first == '[' || decode(reader, take_until(value, ":"));
}

static bool list_members(const Reader *reader, Span record, const char *problem)
{
    g_autoptr(GString) list = g_string_new(NULL);
    Span rest = inside(record), value;
    for (int place = 1; place <= LISTED_MEMBERS && rest.first < rest.end; place++) {
        if (!take_member(reader, record, &rest, &value))
            return false;
        if (reader->cell->len == 0)
            g_string_append_len(reader->cell, value.first, value.end - value.first);
        g_autofree char *name = btf_excerpt(reader->cell->str);
        btf_printf(list, "\n  --column ");
        if (*record.first == '[')
            btf_printf(list, "%d  (%s)", place, name);
        else
            btf_append_shell_word(list, name);
    }
    return btf_bad_input(reader->error, "%s; choose what holds the keys:%s", problem, list->str);
}

/* Leaves `found` alone if there is no such member. One of exactly that name comes first. */
static bool find_member(const Reader *reader, Span record, const char *name, Span *found)
{
    for (Span rest = inside(record), value; rest.first < rest.end;) {
        if (!take_member(reader, record, &rest, &value))
            return false;
        bool is_exact = g_str_equal(reader->cell->str, name);
        if (is_exact || g_ascii_strcasecmp(reader->cell->str, name) == 0)
            *found = value;
        if (is_exact)
            break;
    }
    return true;
}

/* Leaves in `cell` the name of the member at `place`, from 1; `found` stays if there is none. */
static bool find_place(const Reader *reader, Span record, int64_t place, Span *found)
{
    Span rest = inside(record), value = {NULL, NULL};
    for (; place > 0 && rest.first < rest.end; place--)
        if (!take_member(reader, record, &rest, &value))
            return false;
    if (place == 0)
        *found = value;
    return true;
}

static bool add_members(const Reader *reader, Span record)
{
    for (Span rest = inside(record), value; rest.first < rest.end;)
        if (!take_member(reader, record, &rest, &value) || !add_value(reader, value))
            return false;
    return true;
}

/* Members may come in any order, so a place stands for the name that it has in the first object:
   `name` receives that. */
static bool read_record(Reader *reader, Span record, char **name)
{
    if (!is_nested(record))
        return btf_bad_at(reader->error, reader->text, record.first,
                          "expected a whole object or array here, like the first");
    if (!reader->column)
        return list_members(reader, record, "these are JSON objects, not keys");
    Span value = {NULL, NULL};
    if (!find_member(reader, record, *name ? *name : reader->column, &value))
        return false;
    if (!value.first && g_ascii_strcasecmp(reader->column, "all") == 0)
        return add_members(reader, record);
    bool is_first = reader->words->start->len == 0, is_array = *record.first == '[';
    int64_t place;
    if (!value.first && (is_first || is_array) &&
        btf_parse_int(reader->column, 1, G_MAXINT, &place)) {
        if (!find_place(reader, record, place, &value))
            return false;
        if (!is_array)
            *name = g_strdup(reader->cell->str);
    }
    if (value.first)
        return add_value(reader, value);
    g_autofree char *shown = btf_excerpt(reader->column);
    g_autofree char *problem = g_strdup_printf("there is no column '%s'", shown);
    if (is_first)
        return list_members(reader, record, problem);
    return btf_bad_at(reader->error, reader->text, record.first, "%s in this one", problem);
}

bool btf_json_read_records(BtfWords *words, const char *text, const char *first, const char *end,
                           const BtfKeyRules *rules, GError **error)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    g_autofree char *name = NULL;
    Reader reader = {words, text, rules->column, cell, error};
    Span rest = records_of(first, end);
    if (*first == '[' && rest.end == trimmed(first, end).end)
        return btf_bad_at(error, text, first, "this bracket is not closed");
    while (rest.first < rest.end) {
        Span record = take_until(&rest, ",\n");
        if (record.first < record.end && !read_record(&reader, record, &name))
            return false;
    }
    return true;
}
