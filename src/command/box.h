/* The value of --fit. */
#pragma once

#include "base/geometry.h"

/* Reads WIDTH, WIDTHxHEIGHT or the name of a box, into PostScript points. A free height is
   HUGE_VAL. Lengths in pt are taken as TeX's, which are the smaller. */
bool btf_parse_box(const char *text, BtfPoint *box);
