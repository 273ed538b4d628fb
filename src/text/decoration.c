#include "text/decoration.h"

#include "text/ranges.h"
#include "text/tokens.h"

enum { LONGEST_PASTE = 16 << 20, MOST_NAMED_DROPS = 8 };

/* Words that show a sentence to be about the keys, and not a part of one. */
static const char cues[] = "insert key tree sequence order letter number value element integer "
                           "add permutation following from given consider enter input";
/* Words and functions with which the list that is meant is not the list that is written. */
static const char changes[] = "delet remov except without revers backward sort shuffl rand sample "
                              "range arange xrange linspace between even odd prime multiple "
                              "twice cycle flip alphabetic etc";
static const char changing_calls[] = "seq rep rev";
/* Functions whose arguments are not keys at all. */
static const char generators[] = "range arange xrange linspace seq";
/* Functions that are written round each key. */
static const char wrappers[] = "int float insert add";

typedef struct {
    BtfToken *tokens;
    int count;
    int from, to; /* the first and the last key of the longest run */
    int keys;     /* in that run */
} Paste;

static BtfTokenKind kind_at(const Paste *paste, int i)
{
    return i >= 0 && i < paste->count ? paste->tokens[i].kind : BTF_TOKEN_STOP;
}

/* The kind of the nearest token on one side that is not a mark. */
static BtfTokenKind kind_beside(const Paste *paste, int i, int side)
{
    do
        i += side;
    while (kind_at(paste, i) == BTF_TOKEN_MARK);
    return kind_at(paste, i);
}

static bool is_range(BtfTokenKind kind)
{
    return kind == BTF_TOKEN_DOTS || kind == BTF_TOKEN_TO;
}

static bool parts_keys(BtfTokenKind kind)
{
    return kind == BTF_TOKEN_COMMA || kind == BTF_TOKEN_CONJUNCTION || kind == BTF_TOKEN_LINK ||
           kind == BTF_TOKEN_MARK || is_range(kind);
}

/* Whether "a" or "I" is a word here: a word follows, and no list leads up to it. */
static bool is_article(const Paste *paste, int i)
{
    BtfTokenKind before = kind_at(paste, i - 1);
    BtfTokenKind after = kind_at(paste, i + 1);
    bool before_word = after == BTF_TOKEN_WORD ||
                       (after == BTF_TOKEN_OTHER && g_ascii_isdigit(*paste->tokens[i + 1].at));
    return btf_token_is(&paste->tokens[i], "a I") && before_word &&
           (before == BTF_TOKEN_WORD || before == BTF_TOKEN_STOP ||
            (before == BTF_TOKEN_TO && btf_token_has_stem(&paste->tokens[i + 1], "tree new")));
}

/* Whether this is a name, as in "x = ", "Q3: " or "dtype=int64", or the size in "a[3] =". */
static bool is_name(const Paste *paste, int i)
{
    if (kind_at(paste, i) == BTF_TOKEN_NUMBER)
        return kind_at(paste, i - 2) == BTF_TOKEN_CALL &&
               kind_at(paste, i + 1) == BTF_TOKEN_CLOSE && kind_at(paste, i + 2) == BTF_TOKEN_LABEL;
    if (i >= 2 && btf_token_is(&paste->tokens[i - 2], "dtype"))
        return true;
    return kind_at(paste, i + 1) == BTF_TOKEN_LABEL && !parts_keys(kind_beside(paste, i, -1));
}

/* Tells, by their neighbours, the tokens that only look like keys or like brackets. */
static void settle_kinds(Paste *paste)
{
    for (int i = 0; i < paste->count; i++) {
        BtfToken *token = &paste->tokens[i];
        if (token->kind == BTF_TOKEN_CALL && kind_at(paste, i + 3) == BTF_TOKEN_CLOSE &&
            btf_token_is_key(token + 2) && *token[1].at == '(' &&
            btf_token_has_stem(token, wrappers))
            token[0].kind = token[1].kind = token[3].kind = BTF_TOKEN_MARK;
        else if ((btf_token_is_key(token) || token->kind == BTF_TOKEN_OTHER) &&
                 (is_name(paste, i) || is_article(paste, i)))
            token->kind = BTF_TOKEN_WORD;
    }
}

static void find_longest_run(Paste *paste)
{
    for (int i = 0, from = 0, keys = 0; i < paste->count; i++) {
        if (!btf_token_is_key(&paste->tokens[i])) {
            keys = parts_keys(kind_at(paste, i)) ? keys : 0;
            continue;
        }
        if (keys++ == 0)
            from = i;
        if (keys > paste->keys) {
            paste->from = from;
            paste->to = i;
            paste->keys = keys;
        }
    }
}

/* What stands between two keys. */
typedef struct {
    const BtfToken *comma, *link, *range;
    bool conjunction, tight, breaks_line, marked;
} Gap;

/* False if a key is missing there, or a word or a sign may be one, as in "a, &, b". */
static bool read_gap(const BtfToken *left, const BtfToken *right, Gap *gap)
{
    size_t width = (size_t)(right->at - left->end);
    *gap = (Gap){.tight = !memchr(left->end, ' ', width),
                 .breaks_line = memchr(left->end, '\n', width) != NULL};
    for (const BtfToken *token = left + 1; token < right; token++) {
        if (token->kind == BTF_TOKEN_COMMA) {
            bool after_dots = gap->range && gap->range->kind == BTF_TOKEN_DOTS;
            if (gap->link || gap->conjunction || ((gap->comma || gap->range) && !after_dots))
                return false;
            gap->comma = token;
        } else if (is_range(token->kind)) {
            if (gap->range)
                return false;
            gap->range = token;
        } else if (token->kind == BTF_TOKEN_LINK) {
            if (gap->comma && btf_token_is(token, "- –"))
                return false; /* it may be a minus sign */
            gap->link = token;
        } else {
            gap->conjunction = gap->conjunction || token->kind == BTF_TOKEN_CONJUNCTION;
        }
        gap->marked = gap->marked || token->kind != BTF_TOKEN_COMMA || (guchar)*token->at >= 0x80;
    }
    return true;
}

static void append_gap(GString *list, const Gap *gap, const BtfToken *left, const BtfToken *right)
{
    if (gap->range) {
        bool spans = btf_token_is(gap->range, ".. ..=") || (gap->tight && !gap->link);
        const char *dots = spans && !gap->comma ? BTF_SPAN : BTF_AND_SO_ON;
        g_string_append_printf(list, "\t%s\t", gap->range->kind == BTF_TOKEN_TO ? BTF_UP_TO : dots);
    } else if (gap->comma) {
        bool alone = gap->comma->at == left->end && gap->comma->end == right->at && !gap->marked;
        g_string_append_c(list, *gap->comma->at == ';' ? ';' : ',');
        g_string_append(list, alone ? "" : " ");
    } else {
        g_string_append_c(list, gap->link || gap->conjunction || gap->breaks_line ? '\t' : ' ');
    }
}

/* Returns whether full-width digits had to become plain ones. */
static bool append_key(GString *list, const BtfToken *key)
{
    g_autofree char *plain = NULL;
    for (const char *at = key->at; key->kind == BTF_TOKEN_NUMBER && at < key->end && !plain; at++)
        if (g_str_has_prefix(at, "\xef\xbc"))
            plain = g_utf8_normalize(key->at, key->end - key->at, G_NORMALIZE_NFKC);
    if (plain)
        g_string_append(list, plain);
    else
        g_string_append_len(list, key->at, key->end - key->at);
    return plain != NULL;
}

/* How the keys of the run are parted. */
typedef struct {
    bool marked;    /* by more than commas and spaces */
    bool by_spaces; /* anywhere by nothing else */
    bool by_commas, by_lines;
} Parting;

/* Writes the run. False if its signs may belong to the keys, as in "1/2, 3/4" and "R&D". */
static bool write_run(const Paste *paste, GString *list, Parting *parting)
{
    const BtfToken *left = &paste->tokens[paste->from];
    bool linked = false, tightly = false, cells = false;
    parting->marked = append_key(list, left);
    for (const BtfToken *right = left + 1; right <= &paste->tokens[paste->to]; right++) {
        if (!btf_token_is_key(right))
            continue;
        Gap gap;
        if (right->kind != left->kind || !read_gap(left, right, &gap) || right->at == left->end)
            return false;
        if (gap.link && paste->keys == 2 &&
            (btf_token_is(gap.link, "- – / ·") || (gap.tight && *gap.link->at == '&')))
            return false;
        bool spaced = !gap.comma && !gap.link && !gap.conjunction && !gap.range;
        linked = linked || gap.link;
        tightly = tightly || (gap.link && gap.tight);
        cells = cells || (gap.link && btf_token_is(gap.link, "& | /"));
        parting->by_spaces = parting->by_spaces || (spaced && !gap.breaks_line);
        parting->by_commas = parting->by_commas || (gap.comma && !gap.link);
        parting->by_lines = parting->by_lines || (gap.breaks_line && !gap.comma);
        if (linked && gap.comma && !gap.link && !gap.tight)
            return false;
        append_gap(list, &gap, left, right);
        parting->marked = append_key(list, right) || gap.marked || parting->marked;
        left = right;
    }
    bool letters = left->kind == BTF_TOKEN_LETTER;
    return !(tightly && parting->by_commas && (cells || letters)) &&
           !(linked && parting->by_spaces) && !(cells && parting->by_lines);
}

/* What stands before and after the run. */
typedef struct {
    int words;
    bool cued, inserts, has_phrase, labelled, has_call, has_dots, is_generated;
    const BtfToken *doubt;
    int direction;
} Frame;

static void read_frame_word(Frame *frame, const BtfToken *token)
{
    frame->cued = frame->cued || btf_token_has_stem(token, cues);
    frame->inserts = frame->inserts || btf_token_has_stem(token, "insert");
    if (btf_token_has_stem(token, "increasing ascending"))
        frame->direction = 1;
    if (btf_token_has_stem(token, "decreasing descending"))
        frame->direction = -1;
}

static bool may_change_keys(const Paste *paste, int i)
{
    const BtfToken *token = &paste->tokens[i];
    if (btf_token_is_key(token) || token->kind == BTF_TOKEN_OTHER ||
        btf_token_has_stem(token, changes))
        return true;
    /* SymPy's Permutation(2, 1, 3), with no inner brackets, is a cycle. */
    bool is_cycle = btf_token_is(token, "permutation") && i + 2 == paste->from;
    return token->kind == BTF_TOKEN_CALL && (is_cycle || btf_token_is(token, changing_calls));
}

static Frame read_frame(const Paste *paste)
{
    Frame frame = {0};
    for (int i = 0; i < paste->count; i = i == paste->from ? paste->to + 1 : i + 1) {
        const BtfToken *token = &paste->tokens[i];
        BtfTokenKind kind = token->kind;
        if (i == paste->from || kind == BTF_TOKEN_MARK)
            continue;
        bool is_word = kind == BTF_TOKEN_WORD || kind == BTF_TOKEN_CONJUNCTION ||
                       kind == BTF_TOKEN_TO || (kind == BTF_TOKEN_LINK && *token->at != '|');
        frame.words += is_word;
        frame.has_phrase = frame.has_phrase || (is_word && kind_at(paste, i + 1) == BTF_TOKEN_WORD);
        frame.labelled = frame.labelled || (kind == BTF_TOKEN_LABEL && i < paste->from);
        frame.has_call = frame.has_call || (kind == BTF_TOKEN_CALL && i < paste->from);
        frame.has_dots = frame.has_dots || kind == BTF_TOKEN_DOTS;
        frame.is_generated =
            frame.is_generated || (kind == BTF_TOKEN_CALL && btf_token_has_stem(token, generators));
        read_frame_word(&frame, token);
        if (!frame.doubt && may_change_keys(paste, i))
            frame.doubt = token;
    }
    return frame;
}

/* Whether the words round the run are a sentence or code, and not more keys, as they are in
   "apple, B, C", "Vitamin A, B, C" and "7 2 eleven". */
static bool is_decoration(const Paste *paste, const Frame *frame, const Parting *parting)
{
    bool numbers = kind_at(paste, paste->from) == BTF_TOKEN_NUMBER;
    if (paste->keys == 1)
        return numbers && frame->words == 0 && !frame->has_call && !frame->doubt &&
               !frame->labelled && !frame->has_dots &&
               kind_beside(paste, paste->from, -1) != BTF_TOKEN_OPEN;
    if (frame->doubt)
        return frame->inserts || frame->has_call || (numbers && frame->cued);
    if (frame->words == 0)
        return true;
    BtfTokenKind before = kind_beside(paste, paste->from, -1);
    BtfTokenKind after = kind_beside(paste, paste->to, 1);
    if (before == BTF_TOKEN_COMMA || after == BTF_TOKEN_COMMA || after == BTF_TOKEN_CONJUNCTION)
        return frame->has_phrase && (frame->inserts || (numbers && frame->cued));
    if (frame->labelled || frame->has_call || frame->inserts)
        return true;
    if (numbers)
        return frame->cued || !parting->by_spaces;
    return frame->cued && (frame->has_phrase || !parting->by_spaces);
}

static bool is_dropped(const Paste *paste, int i)
{
    const BtfToken *token = &paste->tokens[i];
    if (i >= paste->from && i <= paste->to)
        return !btf_token_is_key(token) && !is_range(token->kind) && !btf_token_is(token, ", ;");
    bool trails = i == paste->to + 1 && i == paste->count - 1;
    return !trails || !btf_token_is(token, ", ;");
}

static char *excerpt_of(const char *at, const char *end)
{
    g_autofree char *text = g_strndup(at, (gsize)(end - at));
    return btf_excerpt(text);
}

/* Names each stretch of decoration once. */
static char *describe_dropped(const Paste *paste)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0, named = 0; i < paste->count && named <= MOST_NAMED_DROPS; i++) {
        if (!is_dropped(paste, i))
            continue;
        const char *at = paste->tokens[i].at;
        while (i + 1 < paste->count && is_dropped(paste, i + 1))
            i++;
        g_autofree char *shown = excerpt_of(at, paste->tokens[i].end);
        g_autofree char *name = g_strdup_printf("'%s'", shown);
        if (!strstr(names->str, name))
            g_string_append_printf(names, "%s%s", names->len ? ", " : "",
                                   named++ < MOST_NAMED_DROPS ? name : "and more");
    }
    return names->len > 0 ? g_strdup(names->str) : NULL;
}

BtfBareList *btf_decoration_strip(const char *first, const char *end)
{
    g_autoptr(GArray) tokens = end - first <= LONGEST_PASTE ? btf_tokens_read(first, end) : NULL;
    if (!tokens)
        return NULL;
    Paste paste = {.tokens = (BtfToken *)(void *)tokens->data, .count = BTF_LEN(tokens)};
    settle_kinds(&paste);
    find_longest_run(&paste);
    g_autoptr(BtfBareList) bare = g_new0(BtfBareList, 1);
    bare->list = g_string_new(NULL);
    Parting parting = {0};
    if (paste.keys == 0 || !write_run(&paste, bare->list, &parting))
        return NULL;
    Frame frame = read_frame(&paste);
    if (!is_decoration(&paste, &frame, &parting))
        return NULL;
    if (frame.has_dots && !frame.doubt)
        g_string_append(bare->list, "\t" BTF_AND_SO_ON); /* which is refused: it has no end */
    bare->numbers = kind_at(&paste, paste.from) == BTF_TOKEN_NUMBER;
    bare->dropped = describe_dropped(&paste);
    bare->doubt = frame.doubt ? excerpt_of(frame.doubt->at, frame.doubt->end) : NULL;
    bare->is_generated = frame.is_generated;
    bare->direction = frame.direction;

    bool enclosed = frame.has_call || kind_at(&paste, 0) == BTF_TOKEN_MARK;
    bool has_rows = parting.by_lines && parting.by_commas;
    bool in_sentence =
        frame.inserts && !memchr(first, '\n', (size_t)(paste.tokens[paste.from].at - first));
    bool in_brackets = kind_beside(&paste, paste.from, -1) == BTF_TOKEN_OPEN;
    bare->is_no_table =
        in_brackets || in_sentence || (!frame.doubt && !has_rows && (parting.marked || enclosed));
    return bare->dropped || parting.marked ? g_steal_pointer(&bare) : NULL;
}

void btf_bare_list_free(BtfBareList *bare)
{
    g_string_free(bare->list, TRUE);
    g_free(bare->dropped);
    g_free(bare->doubt);
    g_free(bare);
}

bool btf_looks_decorated(const char *word)
{
    g_autoptr(GArray) tokens = btf_tokens_read(word, word + strlen(word));
    for (int i = 0; tokens && i < BTF_LEN(tokens); i++) {
        const BtfToken *token = &g_array_index(tokens, BtfToken, i);
        bool is_text = btf_token_is_key(token) || token->kind == BTF_TOKEN_OTHER ||
                       token->kind == BTF_TOKEN_WORD;
        if (!is_text || btf_token_has_stem(token, "insert") || btf_token_is(token, "or etc - –"))
            return true;
    }
    return !tokens;
}
