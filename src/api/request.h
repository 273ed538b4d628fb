/* The inside of a btf_request. */
#pragma once

#include "btfig/btfig.h"
#include "request/options.h"

struct btf_request {
    BtfOptions *options;
    BtfNotes *notes;
    GError *error;
};

/* Forgets the error and the notes of the call before. */
void btf_request_begin(btf_request *request);
