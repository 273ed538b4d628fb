/* A scene's trees in Unicode, for terminals. They are laid out anew, on a grid of characters. */
#pragma once

#include "render/writers.h"

BtfWriter btf_write_txt;
