#include "figures/narration.h"

#include "render/markup.h"

/* A sentence in the making, and the keys that it may name. */
typedef struct {
    GString *text;
    BtfKeyLabels labels;
    BtfTreeEvent event;
} Sentence;

static void append_key(const Sentence *sentence, BtfKey key)
{
    BtfLabelRoom room;
    if (sentence->labels.dots)
        g_string_append(sentence->text, "a key");
    else
        btf_markup_append_literal(sentence->text,
                                  btf_rank_label(sentence->labels.names, (int)key, &room));
}

/* Appends `words`, with the event's key for each # and its second key for each @. */
static void say(const Sentence *sentence, const char *words)
{
    for (const char *at = words; *at; at++) {
        if (*at == '#')
            append_key(sentence, sentence->event.key);
        else if (*at == '@')
            append_key(sentence, sentence->event.second);
        else
            g_string_append_c(sentence->text, *at);
    }
}

char *btf_narrate_operation(BtfOperation operation, BtfKeyLabels labels)
{
    Sentence sentence = {.text = g_string_new(btf_verbs[operation.verb]),
                         .labels = labels,
                         .event = {.key = operation.key}};
    say(&sentence, " #");
    return g_string_free(sentence.text, FALSE);
}

static const char *words_of_borrow(const BtfMoment *moment, bool keeps_keys)
{
    if (keeps_keys)
        return moment->is_from_the_left ? "borrow # from the left" : "borrow # from the right";
    return "borrow: @ goes up, # comes down";
}

/* NULL where the operation's name says it all. */
static const char *words_of(const BtfMoment *moment, BtfVerb verb, bool opens, BtfTreeRules rules)
{
    const BtfTreeEvent *event = &moment->event;
    bool keeps_keys = rules.variant == BTF_B_PLUS && moment->is_among_leaves;
    switch (event->kind) {
    case BTF_TREE_FOUND:
        if (verb == BTF_FIND)
            return "found";
        return opens ? NULL : "# is found";
    case BTF_TREE_MISSING:
        return verb == BTF_FIND ? "not there" : NULL;
    case BTF_TREE_PUT:
        if (moment->trouble)
            return "# overfills the leaf";
        return opens ? NULL : "# goes into the leaf";
    case BTF_TREE_FULL:
        return "a full node";
    case BTF_TREE_THIN:
        if (moment->heads_for)
            return moment->heads_for < 0 ? "towards the predecessor: no key to spare"
                                         : "towards the successor: no key to spare";
        return "no key to spare";
    case BTF_TREE_PROMOTE:
        return moment->has_new_root ? "split: # goes up to a new root" : "split: # goes up";
    case BTF_TREE_COPY_UP:
        return moment->has_new_root ? "split: # is copied to a new root" : "split: # is copied up";
    case BTF_TREE_REMOVE:
        return "remove #";
    case BTF_TREE_REPLACE:
        return event->second < event->key ? "predecessor @ replaces #" : "successor @ replaces #";
    case BTF_TREE_BORROW:
        return words_of_borrow(moment, keeps_keys);
    case BTF_TREE_MERGE:
        return keeps_keys ? "merge: separator # goes" : "merge: # comes down";
    case BTF_TREE_DROP_ROOT:
        return event->other == BTF_NONE ? "the tree is empty" : "the empty root goes";
    case BTF_TREE_RENEW:
        return "separator # becomes @";
    default:
        return NULL;
    }
}

char *btf_narrate_moment(const BtfMoment *moment, BtfOperation operation, bool opens,
                         BtfTreeRules rules, BtfKeyLabels labels)
{
    Sentence sentence = {.text = g_string_new(NULL), .labels = labels, .event = moment->event};
    const char *words = words_of(moment, operation.verb, opens, rules);
    if (opens) {
        g_autofree char *name = btf_narrate_operation(operation, labels);
        g_string_append(sentence.text, name);
        say(&sentence, words ? ": " : "");
    }
    say(&sentence, words ? words : "");
    if (moment->trouble == BTF_PLAYS_UNDERFULL)
        say(&sentence,
            moment->event.kind == BTF_TREE_MERGE ? "; parent underfull" : "; leaf underfull");
    else if (moment->trouble == BTF_PLAYS_OVERFULL && moment->event.kind != BTF_TREE_PUT)
        say(&sentence, "; parent overfull");
    return g_string_free(sentence.text, FALSE);
}
