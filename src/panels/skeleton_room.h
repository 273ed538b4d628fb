/* The room that a skeleton gives to labels and names. */
#pragma once

#include "panels/skeleton.h"

/* Of the circle for a label, whose box is measured from the centre. */
double btf_diameter_round(const BtfTheme *theme, BtfBox label);

/* The same for the author's markup; 0 if that is NULL or empty. */
double btf_diameter_for_relabel(BtfCanvas *canvas, const char *markup);

/* Whether a place holds an external vertex while the first `shown` vertices are drawn. */
bool btf_skeleton_shows_external(const BtfSkeleton *skeleton, int place, int shown);

/* Before the layout: lets places grow for the author's labels, and sets the room for names. */
void btf_skeleton_make_room(BtfSkeleton *skeleton, BtfCanvas *canvas, BtfSkeletonUse use);

/* After it: a grown circle may reach an edge that passes its row. Tells whether any did, and now
   claims more of the row for the next layout. */
bool btf_skeleton_widen_where_touched(BtfSkeleton *skeleton, const BtfTheme *theme);
