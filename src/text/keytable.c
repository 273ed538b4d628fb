#include "text/keytable.h"

#include "base/decode.h"
#include "base/format.h"
#include "text/caret.h"
#include "text/keylines.h"
#include "text/keylist.h"
#include "text/number.h"
#include "text/table_words.h"

#include <math.h>

enum { SAMPLE_ROWS = 40, MOST_COLUMNS = 16384, LISTED_COLUMNS = 30 };

typedef struct {
    const char *start;
    GPtrArray *cells; /* without empty ones at the end */
} Row;

typedef struct {
    BtfScanner scanner;
    Row sample[SAMPLE_ROWS]; /* the first rows, from which the table's form is told */
    int rows;
    int width; /* of the widest of them below any title */
} Table;

static void clear_sample(Table *table)
{
    for (; table->rows > 0; table->rows--)
        g_ptr_array_unref(table->sample[table->rows - 1].cells);
}

/* Steps over what ends a cell, and tells whether the row goes on. */
static bool take_separator(BtfScanner *scanner)
{
    if (scanner->at >= scanner->end)
        return false;
    char separator = *scanner->at++;
    return separator != '\n';
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, clear_sample)

/* Reads the next row that is not blank. It has no cells at the end of the text. */
static bool read_row(BtfScanner *scanner, Row *row, GError **error)
{
    g_ptr_array_set_size(row->cells, 0);
    bool spaced = strchr(scanner->stops, ' ');
    for (int used = 0; used == 0 && scanner->at < scanner->end;) {
        row->start = scanner->at;
        do {
            if (!btf_scan_cell(scanner, error))
                return false;
            if (BTF_LEN(row->cells) < MOST_COLUMNS && (scanner->cell->len > 0 || !spaced))
                g_ptr_array_add(row->cells, g_strdup(scanner->cell->str));
            used = scanner->cell->len > 0 ? BTF_LEN(row->cells) : used;
        } while (take_separator(scanner));
        g_ptr_array_set_size(row->cells, used);
    }
    return true;
}

static const char *cell_of(const Row *row, int column)
{
    return column < BTF_LEN(row->cells) ? row->cells->pdata[column] : "";
}

/* The rows from this one on are surely no title. */
static int first_sure_row(const Table *table)
{
    return MIN(BTF_MOST_TITLE_LINES, table->rows - 1);
}

static bool has_number(const Row *row)
{
    for (int column = 0; column < BTF_LEN(row->cells); column++)
        if (btf_number_like(cell_of(row, column)))
            return true;
    return false;
}

static bool has_plain_key(const Row *row)
{
    return has_number(row) || (row->cells->len == 1 && btf_is_single_letter(cell_of(row, 0)));
}

static bool take_sample(Table *table, BtfSeparator separator, GError **error)
{
    clear_sample(table);
    table->scanner.at = table->scanner.text;
    table->scanner.stops = btf_separator_stops(separator);
    while (table->rows < SAMPLE_ROWS) {
        Row *row = &table->sample[table->rows++];
        row->cells = g_ptr_array_new_with_free_func(g_free);
        if (!read_row(&table->scanner, row, error))
            return false;
        if (row->cells->len == 0) {
            g_ptr_array_unref(table->sample[--table->rows].cells);
            break;
        }
    }
    table->width = 0;
    bool may_have_title = table->rows > 0 && has_plain_key(&table->sample[table->rows - 1]);
    for (int i = 0; i < table->rows; i++)
        if (i >= first_sure_row(table) || btf_number_like(cell_of(&table->sample[i], 0)) ||
            !may_have_title)
            table->width = MAX(table->width, BTF_LEN(table->sample[i].cells));
    return true;
}

/* Whether each line below any title can be one number, as 1,5 and 1 300 can. */
static bool lines_are_numbers(const Table *table, char mark)
{
    for (int i = first_sure_row(table); i < table->rows; i++) {
        const char *start = table->sample[i].start;
        g_autofree char *line = g_strndup(start, strcspn(start, "\n"));
        if (!btf_number_read(g_strstrip(line), (BtfNumberStyle){mark, true}, NULL))
            return false;
    }
    return true;
}

/* Spaces make columns only where there are numbers: a line of words is one key. */
static bool has_spaced_columns(const Table *table, const BtfKeyRules *rules)
{
    if (table->width < 2 || (rules->compare == BTF_COMPARE_TEXT && !rules->column))
        return false;
    if (!rules->column && rules->decimal != BTF_DECIMAL_AUTO &&
        lines_are_numbers(table, rules->decimal == BTF_DECIMAL_COMMA ? ',' : '.'))
        return false;
    for (int i = first_sure_row(table); i < table->rows && !rules->column; i++)
        if (!has_number(&table->sample[i]))
            return false;
    return true;
}

/* The share of the sample's rows that have several cells. */
static double divided_share(const Table *table)
{
    int divided = 0;
    for (int i = 0; table->width > 1 && i < table->rows; i++)
        divided += table->sample[i].cells->len > 1;
    return (double)divided / table->rows;
}

/* The first separator that divides most rows, or else any row, or else only ends rows. */
static bool find_separator(Table *table, const BtfKeyRules *rules, GError **error)
{
    if (rules->separator != BTF_SEPARATOR_AUTO)
        return take_sample(table, rules->separator, error);
    static const BtfSeparator tried[] = {BTF_SEPARATOR_TAB, BTF_SEPARATOR_SEMICOLON,
                                         BTF_SEPARATOR_COMMA};
    BtfSeparator partial = BTF_SEPARATOR_AUTO, trailing = BTF_SEPARATOR_LINE;
    for (int i = 0; i < BTF_COUNT(tried); i++) {
        bool in_numbers = tried[i] == BTF_SEPARATOR_COMMA && rules->decimal != BTF_DECIMAL_AUTO &&
                          (!rules->column || rules->decimal == BTF_DECIMAL_COMMA);
        if (in_numbers || !take_sample(table, tried[i], NULL) || table->rows == 0)
            continue;
        if (divided_share(table) > 0.5)
            return true;
        if (table->width > 1 && partial == BTF_SEPARATOR_AUTO)
            partial = tried[i];
        const char stop[] = {table->scanner.stops[0], '\0'};
        const char *body = table->sample[first_sure_row(table) / 2].start;
        if (trailing == BTF_SEPARATOR_LINE && btf_find_unquoted(body, table->scanner.at, stop))
            trailing = tried[i];
    }
    if (partial != BTF_SEPARATOR_AUTO)
        return take_sample(table, partial, error);
    return (take_sample(table, BTF_SEPARATOR_SPACE, NULL) && has_spaced_columns(table, rules)) ||
           take_sample(table, trailing, error);
}

/* The first row as wide as the table: its header, if it has one. */
static const Row *top_row(const Table *table)
{
    int i = 0;
    while (i < first_sure_row(table) && BTF_LEN(table->sample[i].cells) < table->width)
        i++;
    return &table->sample[i];
}

/* How to read a line as one number, if it can be. */
static const char *number_advice(const Table *table)
{
    bool with_comma = lines_are_numbers(table, ','), with_point = lines_are_numbers(table, '.');
    if (with_comma && with_point && table->scanner.stops[0] == ',')
        return "; if each line is one number, say --decimal comma or --decimal point";
    if (with_point)
        return "; if each line is one number, say --decimal point";
    return with_comma ? "; if each line is one number, say --decimal comma" : "";
}

static bool list_columns(const Table *table, const char *problem, GError **error)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (int column = 0; column < MIN(table->width, LISTED_COLUMNS); column++) {
        g_autofree char *name = btf_excerpt(cell_of(top_row(table), column));
        btf_printf(list, "\n  %d  %s", column + 1, name);
    }
    bool has_title = top_row(table) > table->sample && !has_number(&table->sample[table->rows - 1]);
    return btf_bad_input(error,
                         "%s; choose one with --column NAME or --column NUMBER, or read every cell "
                         "with --column all%s%s. The columns start with:%s",
                         problem, has_title ? " --header yes" : "", number_advice(table),
                         list->str);
}

static bool same_name(const char *a, const char *b)
{
    g_autofree char *x = g_utf8_casefold(a, -1), *y = g_utf8_casefold(b, -1);
    g_autofree char *nfc_x = g_utf8_normalize(g_strstrip(x), -1, G_NORMALIZE_NFC);
    g_autofree char *nfc_y = g_utf8_normalize(g_strstrip(y), -1, G_NORMALIZE_NFC);
    return g_strcmp0(nfc_x, nfc_y) == 0;
}

/* Finds the column. If that is by its name, `body` is the row below the name. */
static bool find_column(const Table *table, const char *wanted, int *column, int *body,
                        GError **error)
{
    int64_t number = 1;
    if (!wanted && table->width > 1)
        return list_columns(table, "this is a table of several columns", error);
    if (!wanted || btf_parse_int(wanted, 1, table->width, &number)) {
        *column = (int)number - 1;
        return true;
    }
    for (int i = 0; i <= first_sure_row(table); i++) {
        int found = 0;
        for (int j = 0; j < BTF_LEN(table->sample[i].cells); j++) {
            if (same_name(cell_of(&table->sample[i], j), wanted)) {
                found++;
                *column = j;
                *body = i + 1;
            }
        }
        if (found > 0)
            return found == 1 || list_columns(table, "several columns have that name", error);
    }
    g_autofree char *shown = btf_excerpt(wanted);
    g_autofree char *problem = g_strdup_printf("there is no column '%s'", shown);
    return list_columns(table, problem, error);
}

/* The rows of text that stand above numbers in a column; BTF_NONE if it has no such numbers. */
static int rows_above_numbers(const Table *table, int column)
{
    int top = table->rows;
    while (top > 0 && btf_number_like(cell_of(&table->sample[top - 1], column)))
        top--;
    if (top == table->rows || top > BTF_MOST_TITLE_LINES)
        return BTF_NONE;
    for (int i = 0; i < top; i++)
        if (btf_number_like(cell_of(&table->sample[i], column)))
            return BTF_NONE;
    return top;
}

static bool starts_in_upper_case(const char *cell)
{
    return g_unichar_isupper(g_utf8_get_char(cell));
}

/* For one column of text: whether the first row is unlike a key. */
static bool looks_like_header(const Table *table, const BtfKeyRules *rules)
{
    const char *top = cell_of(&table->sample[0], 0);
    if (table->rows < 2 || btf_is_single_letter(top))
        return false;
    bool only_one_in_lower_case = g_unichar_islower(g_utf8_get_char(top)) && table->rows > 2;
    for (int i = 1; i < table->rows; i++)
        if (!starts_in_upper_case(cell_of(&table->sample[i], 0)))
            only_one_in_lower_case = false;
    return rules->is_spreadsheet || only_one_in_lower_case || btf_is_column_name(top);
}

/* For one column: the rows of title above single letters, or BTF_NONE. A word alone may be a key
   among the letters, unless it is a usual header. */
static int rows_above_letters(const Table *table)
{
    int top = table->rows;
    while (top > 0 && btf_is_single_letter(cell_of(&table->sample[top - 1], 0)))
        top--;
    if (top == 0 || top > BTF_MOST_TITLE_LINES || table->rows - top < 3)
        return BTF_NONE;
    for (int i = 0; i < top; i++) {
        const char *cell = cell_of(&table->sample[i], 0);
        if (!strchr(cell, ' ') && !btf_is_column_name(cell))
            return BTF_NONE;
    }
    return top;
}

static int find_body(const Table *table, int column, const BtfKeyRules *rules, BtfNotes *notes)
{
    if (rules->header == BTF_HEADER_NO)
        return 0;
    int body = rules->compare == BTF_COMPARE_TEXT ? BTF_NONE : rows_above_numbers(table, column);
    bool numbers = body != BTF_NONE || btf_number_like(cell_of(&table->sample[0], column));
    for (int other = 0; !numbers && table->width > 1 && other < table->width; other++)
        body = MAX(body, rows_above_numbers(table, other));
    if (!numbers && table->width == 1 && rules->compare != BTF_COMPARE_TEXT)
        body = rows_above_letters(table);
    if (rules->header == BTF_HEADER_YES)
        return MAX(body, (int)(top_row(table) - table->sample) + 1);
    g_autofree char *shown = btf_excerpt(cell_of(&table->sample[0], column));
    if (body == BTF_NONE && !numbers && (table->width > 1 || looks_like_header(table, rules)))
        btf_note(notes, "'%s' in the first row is taken as a key; --header yes skips it", shown);
    return MAX(body, 0);
}

void btf_note_title(BtfNotes *notes, const char *text, const char *body)
{
    text = btf_skip_space(text);
    g_autofree char *title = g_strndup(text, (gsize)(body - text));
    g_autofree char *shown = btf_excerpt(g_strchomp(title));
    btf_note(notes, "skipped the title or header '%s'", shown);
}

/* NAN for text. */
static double value_of(const char *cell, char mark)
{
    double value;
    return btf_number_read(cell, (BtfNumberStyle){mark, true}, &value) ? value : NAN;
}

/* Whether the cell of `last` in `column` is the sum of those that `body` reads before it. */
static bool is_sum(BtfScanner body, const Row *last, int column, char mark)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    Row row = {NULL, cells};
    double total = value_of(cell_of(last, column), mark), sum = 0;
    int count = 0;
    for (; !isnan(total) && read_row(&body, &row, NULL) && row.start < last->start; count++)
        sum += value_of(cell_of(&row, column), mark);
    return count > 1 && fabs(sum - total) <= 1e-9 * fabs(total);
}

/* Whether the `last` row sums up the others, and so has no key. A label alone does not prove that,
   since Total may be a name. */
static bool is_summary(const BtfScanner *body, const Row *last, int column, const BtfWords *words,
                       BtfNotes *notes)
{
    int label = 0;
    while (label < BTF_LEN(last->cells) && !btf_is_summary_label(cell_of(last, label)))
        label++;
    if (label == BTF_LEN(last->cells) || words->start->len == 0)
        return false;
    const char *key = cell_of(last, column);
    bool is_proved = !*key || (btf_number_like(btf_word(words, 0)) && !btf_number_like(key));
    for (int i = 0; !is_proved && i < MIN(BTF_LEN(last->cells), LISTED_COLUMNS); i++)
        is_proved = is_sum(*body, last, i, '.') || is_sum(*body, last, i, ',');
    g_autofree char *shown = btf_excerpt(cell_of(last, label));
    if (is_proved)
        btf_note(notes, "skipped the last row, '%s', which sums up the others", shown);
    else
        btf_note(notes, "the last row, '%s', gives a key too; a # before it in the file skips it",
                 shown);
    return is_proved;
}

static bool read_column(BtfWords *words, Table *table, int column, const BtfKeyRules *rules,
                        BtfNotes *notes, GError **error)
{
    const BtfScanner body = table->scanner;
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    Row row = {NULL, cells};
    const char *text = table->scanner.text;
    int width = MAX(table->width, BTF_LEN(top_row(table)->cells));
    bool named = table->width > 1 && !has_number(top_row(table));
    while (read_row(&table->scanner, &row, error)) {
        if (cells->len == 0)
            return true;
        const char *rest = table->scanner.at;
        bool is_last = !g_ascii_isalnum(*rest) && !rest[strspn(rest, " \t\n,;")];
        if (is_last && rules->compare != BTF_COMPARE_TEXT &&
            is_summary(&body, &row, column, words, notes))
            return true;
        if (BTF_LEN(cells) > (named ? BTF_LEN(top_row(table)->cells) : width))
            return btf_bad_at(error, text, row.start,
                              "this row has more cells than the first; quote a cell with a "
                              "separator in it, or name the right one with --separator");
        if (!*cell_of(&row, column))
            return btf_bad_at(error, text, row.start, "this row has no key in column %d",
                              column + 1);
        if (!btf_words_add(words, cell_of(&row, column), error))
            return false;
    }
    return false;
}

bool btf_keytable_read(BtfWords *words, const char *text, const BtfKeyRules *rules, BtfNotes *notes,
                       GError **error)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    g_auto(Table) table = {.scanner = {text, text, text + strlen(text), "", false, cell, false}};
    int column = 0, body = BTF_NONE;
    if (!find_separator(&table, rules, error))
        return false;
    if (table.rows == 0)
        return true;
    if (!find_column(&table, rules->column, &column, &body, error))
        return false;
    bool named = body != BTF_NONE;
    body = named ? body : find_body(&table, column, rules, notes);
    if (body >= table.rows)
        return true;
    table.scanner.at = table.sample[body].start;
    if (body > (int)named)
        btf_note_title(notes, text, table.scanner.at);
    if (table.width == 1 && rules->separator == BTF_SEPARATOR_AUTO &&
        strchr(cell_of(&table.sample[body], 0), ' ') && !strchr(text, '"') &&
        !btf_number_like(cell_of(&table.sample[body], 0)))
        btf_note(notes, "each line is one key, with its spaces; --column all splits at them");
    return read_column(words, &table, column, rules, notes, error);
}
