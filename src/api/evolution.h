/* The inside of a btf_evolution. */
#pragma once

#include "btfig/btfig.h"
#include "core/historic.h"

enum { BTF_SEQUENCES = BTF_PI_IOTA + 1 };

typedef struct {
    int *values;
    int count;
} BtfSequence;

struct btf_evolution {
    BtfHistoric *historic;
    GString *tree_text;
    GString *historic_text;
    BtfSequence sequences[BTF_SEQUENCES];
    GError *rejection; /* the request's, for the graphs that are made from this */
};
