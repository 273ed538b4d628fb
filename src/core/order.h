/* The order of a B-tree together with its split rule. */
#pragma once

#include "base/base.h"

typedef enum { BTF_LEFT, BTF_RIGHT } BtfSide;

typedef struct {
    int order;   /* D: the most children of a node, and the number of keys at which it splits */
    int kept[2]; /* the keys that a split leaves on each side; both are m at order 2m+1 */
} BtfOrder;

static inline BtfOrder btf_order(int order, bool upper)
{
    int left = upper ? order / 2 : (order - 1) / 2;
    return (BtfOrder){order, {left, order - 1 - left}};
}

static inline bool btf_order_is_odd(BtfOrder order)
{
    return order.order % 2 == 1;
}

/* The fewest keys of a node other than the root: the paper's m. */
static inline int btf_order_least(BtfOrder order)
{
    return (order.order - 1) / 2;
}
