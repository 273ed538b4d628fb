#include "text/tokens.h"

#include "text/words.h"

/* More words than a question has make a list of names, which is then not read to its end. */
enum { MOST_WORDS = 200 };

/* Where one spelling starts another, the longer comes first. */
static const struct {
    BtfTokenKind kind;
    const char *spellings;
} symbols[] = {
    {BTF_TOKEN_COMMA, ", ; ， 、 ； ､ ، {,}"},
    {BTF_TOKEN_DOTS, ".... ... ..= .. …… … ⋯ ‥ ···"},
    {BTF_TOKEN_LINK, "--> -> ==> => → ⇒ ⟶ ⟹ ➔ ➜ ↦ \\& & ＆ | ｜ / ／ · ・ ⋅ •"},
    {BTF_TOKEN_LABEL, ":= <- = : ："},
    {BTF_TOKEN_OPEN, "( [ { \\{ ⟨ 〈 〈 < （ ［ ｛ 【 「 «"},
    {BTF_TOKEN_CLOSE, ") ] } \\} ⟩ 〉 〉 > ） ］ ｝ 】 」 »"},
    {BTF_TOKEN_STOP, ". 。 ． ? !"},
    {BTF_TOKEN_MARK, "\\, \\; \\: \\! \\\\ \\( \\) \\[ \\] ~"},
};

static const struct {
    BtfTokenKind kind;
    const char *spellings;
} words[] = {
    {BTF_TOKEN_CONJUNCTION, "and then finally lastly followed und et"},
    {BTF_TOKEN_TO, "to through thru bis"},
    {BTF_TOKEN_DOTS, "\\dots \\ldots \\cdots \\dotsc \\dotso"},
    {BTF_TOKEN_LINK, "\\to \\rightarrow \\longrightarrow \\mapsto \\implies \\mid \\cdot"},
    {BTF_TOKEN_OPEN, "\\langle \\lbrace \\lbrack"},
    {BTF_TOKEN_CLOSE, "\\rangle \\rbrace \\rbrack"},
    {BTF_TOKEN_MARK, "\\quad \\qquad \\enspace \\thinspace \\left \\right \\big \\bigl \\bigr "
                     "\\item \\hline \\displaystyle"},
};

static const char tex_fonts[] = "\\text \\textbf \\textit \\texttt \\textsf \\textrm \\emph \\mbox "
                                "\\mathbf \\mathit \\mathtt \\mathsf \\mathrm \\boxed \\num";
static const char minus_signs[] = "- + − – ‐ ‑ ‒ －";
static const char paired_marks[] = "$*_`";

typedef struct {
    const char *first, *at, *end;
    bool starts_line;
    bool is_open[sizeof paired_marks];
    int tex_groups, brackets; /* that are open */
    bool bare_points;         /* whether a number was written as "7." */
    bool is_r;                /* whether R's c( came before, in which 7L is 7 and 1:7 a range */
} Lexer;

/* The length of the first of `choices` that the text starts with, or if `whole` is; else 0. */
static size_t match(const char *at, const char *end, const char *choices, bool whole)
{
    size_t room = (size_t)(end - at);
    while (*choices) {
        size_t length = strcspn(choices, " ");
        bool fits = whole ? length == room : length <= room;
        if (fits && g_ascii_strncasecmp(at, choices, length) == 0)
            return length;
        choices += length + (choices[length] == ' ');
    }
    return 0;
}

bool btf_token_is(const BtfToken *token, const char *choices)
{
    return match(token->at, token->end, choices, true) > 0;
}

bool btf_token_has_stem(const BtfToken *token, const char *stems)
{
    for (const char *at = token->at; at < token->end; at++)
        if ((at == token->at || !g_ascii_isalpha(at[-1])) && match(at, token->end, stems, false))
            return true;
    return false;
}

static gunichar peek(const Lexer *lexer, const char *at)
{
    return at < lexer->end ? g_utf8_get_char(at) : '\n';
}

static bool is_digit(gunichar c)
{
    return (c >= '0' && c <= '9') || (c >= 0xff10 && c <= 0xff19);
}

static const char *skip_digits(const Lexer *lexer, const char *at)
{
    while (is_digit(peek(lexer, at)))
        at = g_utf8_next_char(at);
    return at;
}

/* Scripts of wide characters put no space between a word and a number. */
static bool goes_on_in_word(gunichar c, bool wide)
{
    return (g_unichar_isalnum(c) || g_unichar_ismark(c)) && !!g_unichar_iswide(c) == wide &&
           !(wide && is_digit(c));
}

/* The end of a word, with any inner punctuation: np.array, B-tree, don't, 2-3, std::vector. */
static const char *end_of_word(const Lexer *lexer, const char *at, bool wide)
{
    for (;;) {
        while (goes_on_in_word(peek(lexer, at), wide))
            at = g_utf8_next_char(at);
        size_t inner = match(at, lexer->end, ":: . - – _ ' ’", false);
        if (inner == 0 || !goes_on_in_word(peek(lexer, at + inner), wide))
            return at;
        at += inner;
    }
}

/* The end of the number at `at`, or `at` if there is none. */
static const char *end_of_number(Lexer *lexer, const char *start)
{
    const char *digits = start;
    if (!g_ascii_isdigit(*start))
        digits += match(start, lexer->end, minus_signs, false);
    const char *at = skip_digits(lexer, digits);
    gunichar point = peek(lexer, at);
    if (point == '.' || point == 0xff0e) {
        const char *after = g_utf8_next_char(at);
        gunichar next = peek(lexer, after);
        bool bare = at > digits && point == '.' && next != '.' &&
                    (next == ',' || lexer->brackets > 0 || lexer->bare_points);
        lexer->bare_points = lexer->bare_points || (bare && !is_digit(next));
        if (is_digit(next) || bare)
            at = skip_digits(lexer, after);
    }
    if (at == digits)
        return start;
    if (g_unichar_tolower(peek(lexer, at)) == 'e') {
        const char *exponent = at + 1 + match(at + 1, lexer->end, minus_signs, false);
        if (is_digit(peek(lexer, exponent)))
            at = skip_digits(lexer, exponent);
    }
    return at;
}

static BtfToken take(Lexer *lexer, BtfTokenKind kind, const char *end)
{
    BtfToken token = {kind, lexer->at, end};
    lexer->at = end;
    return token;
}

/* The length of a fence, a bullet or R's "[13]" at the start of a line, or 0. */
static size_t margin_length(const Lexer *lexer)
{
    const char *at = lexer->at, *end = lexer->end;
    if (match(at, end, "``` ~~~", false)) {
        const char *after = at + 3;
        while (after < end && (g_ascii_isalnum(*after) || *after == '+'))
            after++;
        return peek(lexer, after) == '\n' ? (size_t)(after - at) : 0;
    }
    size_t length = match(at, end, "- * + • ◦ – > ##", false);
    if (length > 0 && !memchr(lexer->first, '\n', (size_t)(end - lexer->first)) && *at != '>' &&
        (guchar)*at < 0x80 && !is_digit(peek(lexer, at + length + 1)))
        return 0; /* "+ a b" may have an operator for a key */
    const char *index_end = *at == '[' ? skip_digits(lexer, at + 1) : at;
    if (index_end > at + 1 && peek(lexer, index_end) == ']' &&
        (at > lexer->first || match(at, end, "[1]", false)))
        length = (size_t)(index_end + 1 - at);
    return peek(lexer, at + length) == ' ' ? length : 0;
}

/* $, *, _ and ` are marks only in pairs round something: not in "$5, $10" or "A*, B*". */
static BtfToken read_paired_mark(Lexer *lexer)
{
    const char *at = lexer->at, *after = at;
    while (after < lexer->end && *after == *at)
        after++;
    bool *is_open = &lexer->is_open[strchr(paired_marks, *at) - paired_marks];
    gunichar next = peek(lexer, after);
    bool follows_key = at > lexer->first && g_ascii_isalnum(at[-1]);
    bool fits = false;
    if (*is_open)
        fits = follows_key || !g_unichar_isalnum(next);
    else
        fits = (!follows_key || next == '\\') && next != ',' && (next != ' ' || *at == '$');
    *is_open = *is_open != fits;
    return take(lexer, fits ? BTF_TOKEN_MARK : BTF_TOKEN_OTHER, after);
}

static BtfToken read_quoted(Lexer *lexer, const char *closing_mark)
{
    const char *inner = g_utf8_next_char(lexer->at);
    const char *close = g_strstr_len(inner, lexer->end - inner, closing_mark);
    if (!close)
        return take(lexer, BTF_TOKEN_OTHER, inner);
    BtfToken token = take(lexer, BTF_TOKEN_OTHER, close + strlen(closing_mark));
    if (close > inner && end_of_number(lexer, inner) == close)
        return (BtfToken){BTF_TOKEN_NUMBER, inner, close};
    if (g_unichar_isalpha(peek(lexer, inner)) && g_utf8_next_char(inner) == close)
        return (BtfToken){BTF_TOKEN_LETTER, inner, close};
    return token;
}

static BtfTokenKind kind_of_word(const BtfToken *word)
{
    int characters = 0;
    for (const char *at = word->at; at < word->end; at = g_utf8_next_char(at)) {
        if (is_digit(g_utf8_get_char(at)))
            return BTF_TOKEN_OTHER;
        characters += !g_unichar_ismark(g_utf8_get_char(at));
    }
    for (int i = 0; i < BTF_COUNT(words); i++)
        if (btf_token_is(word, words[i].spellings))
            return words[i].kind;
    return characters == 1 ? BTF_TOKEN_LETTER : BTF_TOKEN_WORD;
}

static BtfToken read_command(Lexer *lexer)
{
    const char *end = lexer->at + 1;
    while (end < lexer->end && g_ascii_isalpha(*end))
        end++;
    if (match(lexer->at, end, tex_fonts, true) && peek(lexer, end) == '{') {
        lexer->tex_groups++;
        return take(lexer, BTF_TOKEN_MARK, end + 1);
    }
    BtfToken token = take(lexer, BTF_TOKEN_WORD, end);
    token.kind = kind_of_word(&token);
    return token;
}

static BtfToken read_word(Lexer *lexer)
{
    const char *at = lexer->at;
    if (*at == 'B') {
        const char *rest = at + 1 + strspn(at + 1, "+*- ");
        if (rest < lexer->end && match(rest, lexer->end, "tree", false))
            at = rest;
    }
    const char *end = end_of_word(lexer, at, g_unichar_iswide(peek(lexer, at)));
    if (match(lexer->at, end, "followed", true) &&
        match(end + 1, MAX(lexer->end, end + 1), "by", false))
        return take(lexer, BTF_TOKEN_CONJUNCTION, end + strlen(" by"));
    lexer->is_r = lexer->is_r || match(lexer->at, lexer->end, "c(", false);
    if (match(end, lexer->end, "( [ { ![ !(", false))
        return take(lexer, BTF_TOKEN_CALL, end + (*end == '!'));
    BtfToken token = take(lexer, BTF_TOKEN_WORD, end);
    token.kind = kind_of_word(&token);
    return token;
}

static BtfToken read_symbol(Lexer *lexer)
{
    const char *at = lexer->at;
    if ((*at == '}' && lexer->tex_groups > 0) || (*at == '\\' && peek(lexer, at + 1) == ' ')) {
        lexer->tex_groups -= *at == '}';
        return take(lexer, BTF_TOKEN_MARK, at + 1);
    }
    for (int i = 0; i < BTF_COUNT(symbols); i++) {
        size_t length = match(at, lexer->end, symbols[i].spellings, false);
        if (length == 0)
            continue;
        lexer->brackets += symbols[i].kind == BTF_TOKEN_OPEN;
        lexer->brackets -= symbols[i].kind == BTF_TOKEN_CLOSE;
        return take(lexer, symbols[i].kind, at + length);
    }
    size_t dash = match(at, lexer->end, "-- - – —", false);
    if (dash > 0 && peek(lexer, at + dash) == ' ')
        return take(lexer, BTF_TOKEN_LINK, at + dash);
    return take(lexer, BTF_TOKEN_OTHER, g_utf8_next_char(at));
}

static BtfToken read_token(Lexer *lexer)
{
    const char *at = lexer->at;
    size_t margin = lexer->starts_line ? margin_length(lexer) : 0;
    if (margin > 0)
        return take(lexer, BTF_TOKEN_MARK, at + margin);
    if (lexer->is_r && *at == 'L' && g_ascii_isdigit(at[-1]))
        return take(lexer, BTF_TOKEN_MARK, at + 1);
    if (lexer->is_r && *at == ':' && lexer->brackets > 0)
        return take(lexer, BTF_TOKEN_TO, at + 1);
    const char *number_end = end_of_number(lexer, at);
    if (number_end > at) {
        if (lexer->is_r && peek(lexer, number_end) == 'L')
            return take(lexer, BTF_TOKEN_NUMBER, number_end);
        const char *word_end = end_of_word(lexer, number_end, false);
        return take(lexer, word_end == number_end ? BTF_TOKEN_NUMBER : BTF_TOKEN_OTHER, word_end);
    }
    if (g_unichar_isalpha(peek(lexer, at)))
        return read_word(lexer);
    if (*at == '\\' && at + 1 < lexer->end && g_ascii_isalpha(at[1]))
        return read_command(lexer);
    if (btf_closing_mark(at))
        return read_quoted(lexer, btf_closing_mark(at));
    return strchr(paired_marks, *at) ? read_paired_mark(lexer) : read_symbol(lexer);
}

GArray *btf_tokens_read(const char *first, const char *end)
{
    g_autoptr(GArray) tokens = g_array_new(FALSE, FALSE, sizeof(BtfToken));
    Lexer lexer = {.first = first, .at = first, .end = end, .starts_line = true};
    for (int word_count = 0; lexer.at < end;) {
        if (g_unichar_isspace(peek(&lexer, lexer.at))) {
            lexer.starts_line = lexer.starts_line || *lexer.at == '\n';
            lexer.at = g_utf8_next_char(lexer.at);
            continue;
        }
        BtfToken token = read_token(&lexer);
        g_array_append_val(tokens, token);
        lexer.starts_line = false;
        word_count += token.kind == BTF_TOKEN_WORD || token.kind == BTF_TOKEN_OTHER;
        if (word_count > MOST_WORDS)
            return NULL;
    }
    bool left_open = lexer.brackets != 0 || memchr(lexer.is_open, true, sizeof lexer.is_open);
    return left_open ? NULL : g_steal_pointer(&tokens);
}
