#include "text/table_words.h"

static const char COLUMN_NAMES[] =
    " name key word id label value item title letter city country student author surname firstname"
    " lastname fullname username nom prénom clé nombre apellido clave nome cognome chiave naam"
    " namen vorname nachname schlüssel wort имя фамилия название ключ 名前 氏名 姓名 名称 キー "
    "이름 ";

static const char SUMMARY_LABELS[] =
    " total subtotal sum average mean summe gesamt gesamtsumme gesamtergebnis insgesamt mittelwert"
    " somme moyenne suma summa totale totaal razem celkem итого итог всего сумма 合計 合计 総計 "
    "总计"
    " 計 합계 σ ";

/* Whether `word`, or its singular, is among the `known`, which have a space on each side. */
static bool is_known(const char *word, const char *known)
{
    int stem = (int)strlen(word) - g_str_has_suffix(word, "s");
    g_autofree char *spaced = g_strdup_printf(" %.*s ", stem, word);
    return strstr(known, spaced) != NULL;
}

static GStrv words_of(const char *cell)
{
    g_autofree char *lower = g_utf8_strdown(cell, -1);
    return g_strsplit(g_strstrip(g_strdelimit(lower, "_:", ' ')), " ", 0);
}

bool btf_is_column_name(const char *cell)
{
    g_auto(GStrv) words = words_of(cell);
    return *words &&
           (g_str_has_suffix(cell, ":") || is_known(words[g_strv_length(words) - 1], COLUMN_NAMES));
}

bool btf_is_summary_label(const char *cell)
{
    g_auto(GStrv) words = words_of(cell);
    for (char **word = words; *word; word++)
        if (is_known(*word, SUMMARY_LABELS))
            return true;
    return false;
}
