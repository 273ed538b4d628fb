/* Arcs that only ever go down, and so stay in the band between the centres of their two discs. */
#pragma once

#include "layout/clearance.h"

/* The plainest arc that is clear of its surroundings, and its price; or HUGE_VAL if there is none
   below the price `most`. */
double btf_descent_route(BtfArc *arc, BtfDisc from, BtfDisc to, const BtfSurroundings *surroundings,
                         double most);

/* The last resort: straight down, then round a bend and across to the side of `to`. */
BtfArc btf_descent_hook(BtfDisc from, BtfDisc to, double head);

/* For discs that cannot move: looks for a clear way down any lane between or beside them. */
bool btf_descent_detour(BtfArc *arc, BtfDisc from, BtfDisc to, const BtfSurroundings *surroundings);
