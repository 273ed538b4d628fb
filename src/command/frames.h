/* The files that --frames gives in a format without pages: NAME-1.EXT, NAME-2.EXT and so on. */
#pragma once

#include "base/base.h"

/* The name of the file for one of the frames, counted from 0. */
char *btf_frame_path(const char *path, int frame, int frames);

/* Notes the files that are named like frames of `path` but are not among these `frames`, as an
   earlier, longer run leaves them. They may be the user's own, so none is removed. */
void btf_note_old_frames(const char *path, int frames, BtfNotes *notes);
