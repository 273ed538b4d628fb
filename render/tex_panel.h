/* The TikZ commands that draw one panel, in the styles of templates/tex/picture.tex. */
#pragma once

#include "render/scene.h"

void btf_append_tex_panel(GString *out, const BtfScene *scene, const BtfPanel *panel);
