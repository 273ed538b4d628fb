#include "render/markup.h"

/* TeX's thin, medium and thick spaces, in ems. */
#define THIN (3 / 18.0)
#define BINARY (4 / 18.0)
#define RELATION (5 / 18.0)

typedef struct {
    const char *tex, *plain, *text;
    double space; /* on both sides */
} Symbol;

static const Symbol SYMBOLS[] = {
    {"\\alpha", "α", "𝛼", 0},
    {"\\beta", "β", "𝛽", 0},
    {"\\iota", "ι", "𝜄", 0},
    {"\\kappa", "κ", "𝜅", 0},
    {"\\lambda", "λ", "𝜆", 0},
    {"\\mu", "μ", "𝜇", 0},
    {"\\pi", "π", "𝜋", 0},
    {"\\rho", "ρ", "𝜌", 0},
    {"\\sigma", "σ", "𝜎", 0},
    {"\\tau", "τ", "𝜏", 0},
    {"\\Psi", "Ψ", "Ψ", 0},
    {"\\ell", "ℓ", "ℓ", 0},
    {"\\infty", "∞", "∞", 0},
    {"\\dots", "…", "…", 0},
    {"\\ldots", "…", "…", 0},
    {"\\{", "{", "{", 0},
    {"\\}", "}", "}", 0},
    {"'", "′", "′", 0},
    {"\\le", "≤", "≤", RELATION},
    {"\\leq", "≤", "≤", RELATION},
    {"\\ge", "≥", "≥", RELATION},
    {"\\geq", "≥", "≥", RELATION},
    {"\\ne", "≠", "≠", RELATION},
    {"\\in", "∈", "∈", RELATION},
    {"\\to", "→", "→", RELATION},
    {"\\sim", "∼", "∼", RELATION},
    {"\\approx", "≈", "≈", RELATION},
    {"=", "=", "=", RELATION},
    {"<", "<", "<", RELATION},
    {">", ">", ">", RELATION},
    {"+", "+", "+", BINARY},
    {"-", "−", "−", BINARY},
    {"\\pm", "±", "±", BINARY},
    {"\\cdot", "·", "⋅", BINARY},
    {"\\times", "×", "×", BINARY},
    {"\\rightarrow", "→", "→", RELATION},
    {"\\leftarrow", "←", "←", RELATION},
    {"\\leftrightarrow", "↔", "↔", RELATION},
    {"\\Rightarrow", "⇒", "⇒", RELATION},
    {"\\Leftarrow", "⇐", "⇐", RELATION},
    {"\\Leftrightarrow", "⇔", "⇔", RELATION},
    {"\\mapsto", "↦", "↦", RELATION},
    {"\\cong", "≅", "≅", RELATION},
    {"\\equiv", "≡", "≡", RELATION},
    {"\\neq", "≠", "≠", RELATION},
};

typedef struct {
    GArray *pieces;
    const char *at, *end;
    double space;    /* before the next piece */
    bool after_term; /* whether a + or - here is binary */
} Parser;

static void clear_piece(void *data)
{
    BtfPiece *piece = data;
    g_free(piece->text);
    g_free(piece->plain);
    g_free(piece->tex);
}

static GArray *new_pieces(void)
{
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(BtfPiece));
    g_array_set_clear_func(pieces, clear_piece);
    return pieces;
}

static void add_piece(Parser *parser, Symbol symbol, BtfFace face, int script)
{
    bool spaced = script == 0 && (symbol.space == RELATION || parser->after_term);
    double space = spaced ? symbol.space : 0;
    BtfPiece piece = {.text = g_strdup(symbol.text),
                      .plain = g_strdup(symbol.plain),
                      .tex = g_strdup(symbol.tex),
                      .face = face,
                      .script = script,
                      .before = parser->pieces->len ? parser->space + space : 0};
    g_array_append_val(parser->pieces, piece);
    parser->space = script == 0 && symbol.tex && *symbol.tex == ',' ? THIN : space;
    parser->after_term = script || (symbol.space == 0 && !strchr("([{,", *symbol.text));
}

static bool take(Parser *parser, const char *word)
{
    size_t length = strlen(word);
    const char *next = parser->at + length;
    if ((size_t)(parser->end - parser->at) < length || strncmp(parser->at, word, length) != 0 ||
        (*word == '\\' && g_ascii_isalpha(next[-1]) && g_ascii_isalpha(*next)))
        return false;
    parser->at = next;
    return true;
}

/* Unicode's script capitals are one block with holes, which older characters fill. */
static void add_script_capital(Parser *parser, char letter, int script)
{
    static const char holes[] = "BEFHILMR";
    static const gunichar older[] = {0x212c, 0x2130, 0x2131, 0x210b,
                                     0x2110, 0x2112, 0x2133, 0x211b};
    const char *hole = strchr(holes, letter);
    char text[8] = {0}, plain[] = {letter, '\0'}, tex[] = "\\mathcal{?}";
    g_unichar_to_utf8(hole ? older[hole - holes] : 0x1d49c + (gunichar)(letter - 'A'), text);
    *strchr(tex, '?') = letter;
    add_piece(parser, (Symbol){tex, plain, text, 0}, BTF_SYMBOL, script);
}

/* The argument of \mathrm or \mathcal, after its brace. */
static bool read_word(Parser *parser, bool capitals, int script, GError **error)
{
    const char *first = parser->at;
    while (capitals ? g_ascii_isupper(*parser->at) : g_ascii_isalnum(*parser->at))
        parser->at++;
    g_autofree char *word = g_strndup(first, (gsize)(parser->at - first));
    if (!*word || !take(parser, "}"))
        return btf_bad_input(error,
                             "\\mathrm{} takes letters and digits, and \\mathcal{} capitals");
    g_autofree char *tex = g_strdup_printf("\\mathrm{%s}", word);
    for (const char *letter = word; capitals && *letter; letter++)
        add_script_capital(parser, *letter, script);
    if (!capitals)
        add_piece(parser, (Symbol){tex, word, word, 0}, BTF_UPRIGHT, script);
    return true;
}

static bool read_atom(Parser *parser, int script, GError **error)
{
    if (take(parser, " "))
        return true;
    if (take(parser, "\\,")) {
        add_piece(parser, (Symbol){"\\,", "", "", 0}, BTF_UPRIGHT, script);
        parser->space = THIN;
        return true;
    }
    for (const Symbol *symbol = SYMBOLS; symbol < SYMBOLS + BTF_COUNT(SYMBOLS); symbol++) {
        if (take(parser, symbol->tex) ||
            (!g_str_is_ascii(symbol->plain) && take(parser, symbol->plain))) {
            add_piece(parser, *symbol, BTF_SYMBOL, script);
            return true;
        }
    }
    bool capitals = take(parser, "\\mathcal{");
    if (capitals || take(parser, "\\mathrm{"))
        return read_word(parser, capitals, script, error);
    char c[] = {*parser->at, '\0'};
    if (parser->at < parser->end && (g_ascii_isalnum(*c) || strchr("()[],.;:!?/|*", *c))) {
        parser->at++;
        add_piece(parser, (Symbol){c, c, c, 0}, g_ascii_isalpha(*c) ? BTF_ITALIC : BTF_UPRIGHT,
                  script);
        return true;
    }
    /* Where something is missing, it is the closing dollar sign that comes too soon. */
    g_autofree char *rest = g_strndup(parser->at, (gsize)MAX(parser->end - parser->at, 1));
    g_autofree char *shown = btf_excerpt(rest);
    return btf_bad_input(error,
                         "mathematics cannot have '%s'; it knows letters, digits, "
                         "one level of _ and ^, and names such as \\pi. A dollar sign is \\$",
                         shown);
}

/* 1 before a superscript, -1 before a subscript, else 0. */
static int take_script(Parser *parser)
{
    if (take(parser, "^"))
        return 1;
    return take(parser, "_") ? -1 : 0;
}

static bool read_mathematics(Parser *parser, GError **error)
{
    parser->after_term = false;
    while (parser->at < parser->end) {
        int script = take_script(parser);
        bool group = script && take(parser, "{");
        do {
            if (!read_atom(parser, script, error))
                return false;
        } while (group && !take(parser, "}"));
    }
    return true;
}

static void add_text(Parser *parser, GString *text)
{
    parser->space = 0;
    if (text->len > 0)
        add_piece(parser, (Symbol){NULL, text->str, text->str, 0}, BTF_UPRIGHT, 0);
    g_string_truncate(text, 0);
}

GArray *btf_markup_parse(const char *markup, GError **error)
{
    g_autoptr(GArray) pieces = new_pieces();
    g_autoptr(GString) text = g_string_new(NULL);
    Parser parser = {.pieces = pieces};
    for (const char *at = markup; *at; at++) {
        const char *close = *at == '$' ? strchr(at + 1, '$') : NULL;
        if (!close || close[-1] == '\\') {
            if (at[0] == '\\' && at[1] == '$')
                at++;
            g_string_append_c(text, g_ascii_isspace(*at) ? ' ' : *at);
            continue;
        }
        add_text(&parser, text);
        parser.at = at + 1;
        parser.end = close;
        at = close;
        if (!read_mathematics(&parser, error))
            return NULL;
    }
    add_text(&parser, text);
    return g_steal_pointer(&pieces);
}

GArray *btf_markup_pieces(const char *text, bool markup)
{
    GArray *pieces = markup ? btf_markup_parse(text, NULL) : NULL;
    if (!pieces) {
        g_autoptr(GString) literal = g_string_new(text);
        pieces = new_pieces();
        add_text(&(Parser){.pieces = pieces}, literal);
    }
    return pieces;
}

/* Appends the pieces from `first` to `end`, which are one script. */
static void append_script(GString *out, const BtfPiece *first, const BtfPiece *end)
{
    static const char plain[] = "0123456789+-()n";
    static const char subscripts[] = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙ", superscripts[] = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ";
    bool all_small = true;
    for (const BtfPiece *piece = first; piece < end; piece++)
        all_small = all_small && strchr(plain, *piece->tex);
    if (!all_small)
        g_string_append(out, first->script > 0 ? "^" : "_");
    for (const BtfPiece *piece = first; piece < end; piece++) {
        if (all_small) {
            const char *forms = first->script > 0 ? superscripts : subscripts;
            const char *form = g_utf8_offset_to_pointer(forms, strchr(plain, *piece->tex) - plain);
            g_string_append_unichar(out, g_utf8_get_char(form));
        } else {
            g_string_append(out, piece->plain);
        }
    }
}

char *btf_markup_plain(const char *text, bool markup)
{
    if (!markup || !strchr(text, '$'))
        return g_strdup(text);
    g_autoptr(GArray) pieces = btf_markup_pieces(text, markup);
    GString *out = g_string_new(NULL);
    const BtfPiece *piece = (void *)pieces->data, *end = pieces->len ? piece + pieces->len : piece;
    while (piece != end) {
        const BtfPiece *first = piece++;
        while (first->script && piece < end && piece->script == first->script)
            piece++;
        if (first->before > 0)
            g_string_append_c(out, ' ');
        if (first->script)
            append_script(out, first, piece);
        else
            g_string_append(out, first->plain);
    }
    return g_string_free(out, FALSE);
}

void btf_markup_append_literal(GString *markup, const char *text)
{
    for (; *text; text++) {
        if (*text == '$')
            g_string_append_c(markup, '\\');
        g_string_append_c(markup, *text);
    }
}
