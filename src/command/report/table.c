#include "command/report/table.h"

#include "base/format.h"

/* A column wider than this is not padded, as one huge number would push all others out of view. */
enum { WIDEST_ALIGNED = 64 };

BtfTable *btf_table_new(void)
{
    BtfTable *table = g_new(BtfTable, 1);
    *table = (BtfTable){g_array_new(FALSE, FALSE, sizeof(BtfColumn)),
                        g_ptr_array_new_with_free_func(g_free), g_string_new(NULL)};
    return table;
}

void btf_table_free(BtfTable *table)
{
    g_array_unref(table->columns);
    g_ptr_array_unref(table->cells);
    g_string_free(table->remarks, TRUE);
    g_free(table);
}

void btf_table_column(BtfTable *table, const char *name, const char *title, const char *tex)
{
    BtfColumn column = {name, title, tex};
    g_array_append_val(table->columns, column);
}

void btf_table_take(BtfTable *table, char *text)
{
    g_ptr_array_add(table->cells, text ? text : g_strdup(""));
}

void btf_table_int(BtfTable *table, int value)
{
    btf_table_take(table, g_strdup_printf("%d", value));
}

char *btf_real_text(double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    return g_strdup(g_ascii_formatd(text, sizeof text, "%.6g", value));
}

void btf_table_real(BtfTable *table, double value)
{
    btf_table_take(table, btf_real_text(value));
}

/* Row -1 is the heading. */
static const char *cell(const BtfTable *table, int row, int column, BtfReportFormat format)
{
    const BtfColumn *heading = &g_array_index(table->columns, BtfColumn, column);
    if (row >= 0)
        return table->cells->pdata[row * BTF_LEN(table->columns) + column];
    if (format == BTF_AS_CSV)
        return heading->name;
    return format == BTF_AS_TEX ? heading->tex : heading->title;
}

static void append_aligned(GString *out, const BtfTable *table, int rows)
{
    int columns = BTF_LEN(table->columns);
    g_autofree int *width = BTF_NEW(int, columns);
    for (int row = -1; row < rows; row++)
        for (int column = 0; column < columns; column++)
            width[column] =
                MAX(width[column], (int)g_utf8_strlen(cell(table, row, column, BTF_AS_TEXT), -1));
    for (int row = -1; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
            const char *text = cell(table, row, column, BTF_AS_TEXT);
            int padding =
                width[column] > WIDEST_ALIGNED ? 0 : width[column] - (int)g_utf8_strlen(text, -1);
            g_string_append_printf(out, "%*s%s", padding + (column ? 2 : 0), "", text);
        }
        while (out->str[out->len - 1] == ' ')
            g_string_truncate(out, out->len - 1);
        g_string_append_c(out, '\n');
    }
    btf_printf(out, "%s%s", table->remarks->len ? "\n" : "", table->remarks->str);
}

static void append_tex_cell(GString *out, const char *text)
{
    g_autoptr(GString) number = g_string_new(text);
    if (!g_ascii_isdigit(*text) && *text != '-') {
        g_string_append(out, text);
        return;
    }
    if (g_string_replace(number, "e", "\\cdot 10^{", 1))
        g_string_append_c(number, '}');
    g_string_replace(number, "{-0", "{-", 1);
    g_string_replace(number, "{+0", "{", 1);
    g_string_replace(number, "{+", "{", 1);
    g_string_replace(number, "±", "\\pm ", 0);
    g_string_replace(number, "; ", ",\\ ", 0);
    btf_printf(out, "$%s$", number->str);
}

static void append_tex(GString *out, const BtfTable *table, int rows)
{
    g_autofree char *alignment = g_strnfill(table->columns->len, 'r');
    btf_printf(out, "%% Needs \\usepackage{booktabs}.\n\\begin{tabular}{%s}\n\\toprule\n",
               alignment);
    for (int row = -1; row < rows; row++) {
        for (int column = 0; column < BTF_LEN(table->columns); column++) {
            g_string_append(out, column ? " & " : "");
            append_tex_cell(out, cell(table, row, column, BTF_AS_TEX));
        }
        g_string_append(out, row < 0 ? " \\\\\n\\midrule\n" : " \\\\\n");
    }
    g_string_append(out, "\\bottomrule\n\\end{tabular}\n");
    g_auto(GStrv) remarks = g_strsplit(table->remarks->str, "\n", 0);
    for (char **remark = remarks; *remark && **remark; remark++)
        btf_printf(out, "%% %s\n", *remark);
}

static void append_csv(GString *out, const BtfTable *table, int rows)
{
    for (int row = -1; row < rows; row++) {
        for (int column = 0; column < BTF_LEN(table->columns); column++)
            btf_printf(out, "%s%s", column ? "," : "", cell(table, row, column, BTF_AS_CSV));
        g_string_append_c(out, '\n');
    }
}

void btf_append_table(GString *out, const BtfTable *table, BtfReportFormat format)
{
    int rows = BTF_LEN(table->cells) / BTF_LEN(table->columns);
    if (format == BTF_AS_CSV)
        append_csv(out, table, rows);
    else if (format == BTF_AS_TEX)
        append_tex(out, table, rows);
    else
        append_aligned(out, table, rows);
}
