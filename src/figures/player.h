/* A web page that steps through the frames of a scene, by setting the clock of their animation. */
#pragma once

#include "render/writers.h"

BtfWriter btf_write_player;
