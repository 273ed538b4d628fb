/* The rules of layout, checked on the geometry that every format draws. */
#pragma once

#include "render/scene.h"

/* Fails the test at the first rule that a page breaks. `command` is the figure and its options: the
   failure names it, and the words "unfold" and "timeline" in it lift the rules that those figures
   need not keep. With "--rows depth" G must have rows, else it may be in layers. Red edges are
   checked up to 40 `keys`. Panels are measured again. */
void check_rules(const BtfScene *scene, const char *command, int keys);
