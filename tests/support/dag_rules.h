/* What makes G readable, judged by the geometry of its panel alone. */
#pragma once

#include "render/scene.h"

typedef enum {
    /* Only G in layers must keep these. */
    EDGES_DESCEND,
    CROSSINGS_HAVE_GAPS,
    /* Every G must keep these, unless rows of depth were asked for. */
    RED_DOES_NOT_CLIMB,
    RED_AVOIDS_RED,
    RED_AVOIDS_VERTICES,
    RED_CROSSES_STEEPLY,
    HEADS_ARE_APART,
    EDGES_AVOID_HEADS,
    GAPS_HAVE_CROSSINGS,
    GAPS_ARE_IN_ORDER,
    LEFT_STAYS_LEFT,
    STEMS_ARE_VERTICAL,
    BLACK_AVOIDS_BLACK,
    BLACK_AVOIDS_VERTICES,
    VERTICES_ARE_APART,
    SMALL_IS_NOT_EXTERNAL,
    DAG_RULES,
} DagRule;

enum { FIRST_COMMON_RULE = RED_DOES_NOT_CLIMB };

/* For each rule, where it is first broken as a sentence, or "". */
typedef struct {
    char of[DAG_RULES][200];
} DagFaults;

bool is_dag(const BtfPanel *panel);

/* Whether the vertices of each depth have one height. */
bool has_rows_of_depth(const BtfPanel *panel);

DagFaults dag_faults(const BtfScene *scene, const BtfPanel *panel);

/* Prints what is wrong with each G of the scene, after `command`, and returns the number of faults.
   Unless `layers` are demanded, a G in rows of depth need keep only the common rules. */
int report_dag_faults(const BtfScene *scene, const char *command, bool layers);
