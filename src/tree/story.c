#include "tree/story.h"

typedef struct {
    GPtrArray *moments;
    BtfOperation operation;
    bool has_found;
} Story;

static BtfMoment *add_moment(Story *story, const BtfLiveTree *tree, const BtfTreeEvent *event)
{
    BtfMoment *moment = btf_moment_new(tree);
    moment->event = *event;
    g_ptr_array_add(story->moments, moment);
    return moment;
}

/* The way down to the event's node. */
static BtfMoment *add_search(Story *story, const BtfLiveTree *tree, const BtfTreeEvent *event)
{
    BtfMoment *moment = add_moment(story, tree, event);
    btf_moment_trace_path(moment, event->node);
    if (event->kind == BTF_TREE_PUT)
        btf_moment_cast_key(moment, event->node, event->key, BTF_PLAYS_NEW_KEY);
    else if (event->kind == BTF_TREE_FOUND)
        btf_moment_cast_key(moment, event->node, event->key, BTF_PLAYS_SOUGHT);
    return moment;
}

/* A node that is out of bounds shows in the moment that left it so. */
static void add_trouble(Story *story, int node, BtfPlay trouble)
{
    BtfMoment *last = story->moments->pdata[story->moments->len - 1];
    last->trouble = trouble;
    btf_moment_cast_node(last, node, trouble);
}

static void add_put(Story *story, const BtfLiveTree *tree, const BtfTreeEvent *event)
{
    bool overfills =
        btf_live_tree_node(tree, event->node)->count == btf_live_tree_rules(tree).order;
    if (overfills)
        btf_moment_cast_key(add_moment(story, tree, event), event->node, event->key,
                            BTF_PLAYS_NEW_KEY);
    else
        add_search(story, tree, event);
}

/* Once the key is found, the way goes on down only to the key that will replace it. */
static void add_thin_node(Story *story, const BtfLiveTree *tree, const BtfTreeEvent *event)
{
    BtfMoment *moment = add_search(story, tree, event);
    btf_moment_cast_node(moment, event->node, BTF_PLAYS_UNDERFULL);
    if (story->has_found)
        moment->heads_for = btf_live_tree_node(tree, event->node)->keys[0] < event->key ? -1 : 1;
}

static void add_split(Story *story, const BtfLiveTree *tree, const BtfTreeEvent *event)
{
    BtfMoment *moment = add_moment(story, tree, event);
    int count;
    const BtfTreeEvent *record = btf_live_tree_record(tree, &count);
    moment->has_new_root = record[count - 2].kind == BTF_TREE_NEW_ROOT;
    const BtfTreeEvent *split = &record[count - (moment->has_new_root ? 3 : 2)];
    btf_moment_cast_node(moment, split->node, BTF_PLAYS_SPLIT);
    btf_moment_cast_node(moment, split->other, BTF_PLAYS_SPLIT);
    if (moment->has_new_root)
        btf_moment_cast_node(moment, event->node, BTF_PLAYS_NEW_ROOT);
    btf_moment_cast_key(moment, event->node, event->key, BTF_PLAYS_MOVED);
}

static void add_replacement(Story *story, const BtfLiveTree *tree, const BtfTreeEvent *event)
{
    BtfMoment *moment = add_moment(story, tree, event);
    btf_moment_trace_path(moment, event->other);
    btf_moment_cast_key(moment, event->node, event->second, BTF_PLAYS_MOVED);
}

static void add_borrow(Story *story, const BtfLiveTree *tree, const BtfTreeEvent *event)
{
    BtfMoment *moment = add_moment(story, tree, event);
    const BtfTreeNode *taker = btf_live_tree_node(tree, event->node);
    moment->is_among_leaves = !taker->children;
    moment->is_from_the_left = btf_live_tree_node(tree, event->other)->keys[0] < event->key;
    btf_moment_cast_node(moment, event->node, BTF_PLAYS_BORROWER);
    btf_moment_cast_node(moment, event->other, BTF_PLAYS_BORROWER);
    btf_moment_cast_key(moment, event->node, event->key, BTF_PLAYS_MOVED);
    btf_moment_cast_key(moment, taker->parent, event->second, BTF_PLAYS_MOVED);
}

static void add_merge(Story *story, const BtfLiveTree *tree, const BtfTreeEvent *event)
{
    BtfMoment *moment = add_moment(story, tree, event);
    moment->is_among_leaves = !btf_live_tree_node(tree, event->node)->children;
    btf_moment_cast_node(moment, event->node, BTF_PLAYS_MERGED);
    bool came_down = !moment->is_among_leaves || btf_live_tree_rules(tree).variant != BTF_B_PLUS;
    if (came_down)
        btf_moment_cast_key(moment, event->node, event->key, BTF_PLAYS_MOVED);
}

/* A root that was a leaf looks the same once it has gone, so one moment tells both. */
static void add_dropped_root(Story *story, const BtfLiveTree *tree, const BtfTreeEvent *event)
{
    if (event->other == BTF_NONE)
        g_ptr_array_remove_index(story->moments, story->moments->len - 1);
    else
        btf_moment_cast_node(story->moments->pdata[story->moments->len - 1], event->node,
                             BTF_PLAYS_UNDERFULL);
    btf_moment_cast_node(add_moment(story, tree, event), event->other, BTF_PLAYS_NEW_ROOT);
}

static void watch(const BtfLiveTree *tree, const BtfTreeEvent *event, void *data)
{
    Story *story = data;
    switch (event->kind) {
    case BTF_TREE_FOUND:
    case BTF_TREE_MISSING:
        if (!story->has_found)
            add_search(story, tree, event);
        story->has_found = true;
        break;
    case BTF_TREE_FULL:
        btf_moment_cast_node(add_search(story, tree, event), event->node, BTF_PLAYS_OVERFULL);
        break;
    case BTF_TREE_THIN:
        add_thin_node(story, tree, event);
        break;
    case BTF_TREE_OVERFLOW:
        add_trouble(story, event->node, BTF_PLAYS_OVERFULL);
        break;
    case BTF_TREE_UNDERFLOW:
        add_trouble(story, event->node, BTF_PLAYS_UNDERFULL);
        break;
    case BTF_TREE_PUT:
        add_put(story, tree, event);
        break;
    case BTF_TREE_PROMOTE:
    case BTF_TREE_COPY_UP:
        add_split(story, tree, event);
        break;
    case BTF_TREE_REMOVE:
        add_moment(story, tree, event);
        break;
    case BTF_TREE_REPLACE:
    case BTF_TREE_RENEW:
        add_replacement(story, tree, event);
        break;
    case BTF_TREE_BORROW:
        add_borrow(story, tree, event);
        break;
    case BTF_TREE_MERGE:
        add_merge(story, tree, event);
        break;
    case BTF_TREE_DROP_ROOT:
        add_dropped_root(story, tree, event);
        break;
    default:
        break;
    }
}

static void add_search_of_full_leaf(Story *story, BtfLiveTree *tree)
{
    BtfTreeRules rules = btf_live_tree_rules(tree);
    btf_live_tree_find(tree, story->operation.key);
    int count;
    const BtfTreeEvent *end = btf_live_tree_record(tree, &count);
    end += count - 1;
    if (rules.variant != BTF_TOP_DOWN && end->node != BTF_NONE &&
        btf_live_tree_node(tree, end->node)->count == rules.order - 1)
        add_search(story, tree, end);
}

GPtrArray *btf_story_tell(BtfLiveTree *tree, BtfOperation operation)
{
    Story story = {.moments = g_ptr_array_new_with_free_func((GDestroyNotify)btf_moment_free),
                   .operation = operation};
    if (operation.verb == BTF_INSERT)
        add_search_of_full_leaf(&story, tree);
    btf_live_tree_watch(tree, watch, &story);
    btf_live_tree_apply(tree, operation);
    btf_live_tree_watch(tree, NULL, NULL);
    return story.moments;
}

static void cast_event(BtfMoment *moment, const BtfTreeEvent *event)
{
    switch (event->kind) {
    case BTF_TREE_SPLIT:
        btf_moment_cast_node(moment, event->node, BTF_PLAYS_SPLIT);
        btf_moment_cast_node(moment, event->other, BTF_PLAYS_SPLIT);
        btf_moment_cast_key(moment, BTF_NONE, event->key, BTF_PLAYS_SPLIT);
        break;
    case BTF_TREE_BORROW:
        btf_moment_cast_node(moment, event->node, BTF_PLAYS_BORROWER);
        btf_moment_cast_node(moment, event->other, BTF_PLAYS_BORROWER);
        break;
    case BTF_TREE_FOUND:
        btf_moment_cast_key(moment, event->node, event->key, BTF_PLAYS_SOUGHT);
        break;
    case BTF_TREE_MERGE:
        btf_moment_cast_node(moment, event->node, BTF_PLAYS_MERGED);
        break;
    case BTF_TREE_REPLACE:
    case BTF_TREE_RENEW:
        btf_moment_cast_key(moment, BTF_NONE, event->second, BTF_PLAYS_MOVED);
        break;
    default:
        break;
    }
}

BtfMoment *btf_story_sum_up(const BtfLiveTree *tree)
{
    BtfMoment *moment = btf_moment_new(tree);
    int count;
    const BtfTreeEvent *record = btf_live_tree_record(tree, &count);
    for (int i = 0; i < count; i++)
        cast_event(moment, &record[i]);

    /* The new key keeps its part when it goes up itself. */
    for (int i = 0; i < count; i++)
        if (record[i].kind == BTF_TREE_PUT)
            btf_moment_cast_key(moment, BTF_NONE, record[i].key, BTF_PLAYS_NEW_KEY);
    return moment;
}
