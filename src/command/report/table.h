/* A table of numbers, as aligned text, CSV or LaTeX with booktabs. No cell is the user's text. */
#pragma once

#include "command/report/report.h"

typedef struct {
    const char *name;  /* in CSV */
    const char *title; /* in text */
    const char *tex;
} BtfColumn;

typedef struct {
    GArray *columns;
    GPtrArray *cells;
    GString *remarks; /* lines below the table: comments in LaTeX, left out of CSV */
} BtfTable;

BtfTable *btf_table_new(void);
void btf_table_free(BtfTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfTable, btf_table_free)

void btf_table_column(BtfTable *table, const char *name, const char *title, const char *tex);

/* These add the next cell, row by row. The first takes `text` over; NULL leaves the cell empty. */
void btf_table_take(BtfTable *table, char *text);
void btf_table_int(BtfTable *table, int value);
void btf_table_real(BtfTable *table, double value);

void btf_append_table(GString *out, const BtfTable *table, BtfReportFormat format);

/* Six significant digits. */
char *btf_real_text(double value);
