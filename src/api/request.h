/* The inside of a btf_request. */
#pragma once

#include "btfig/btfig.h"
#include "command/options.h"

struct btf_request {
    BtfOptions *options;
    BtfNotes *notes;
    GError *error;
    GPtrArray *rejections; /* of btf_request_set and not yet put right, oldest first */
};

/* False, with the error as an object words it, while a rejected option has not been put right. */
bool btf_request_check(const btf_request *request, GError **error);

/* Forgets the error and the notes of the call before, and which options it read. */
void btf_request_begin(btf_request *request);

/* After a call that worked from the options: notes those that had no effect on it. */
void btf_request_end(btf_request *request);

/* Fills the out-parameters of a _render function with a copy. Each argument may be NULL. */
void btf_give_bytes(const GString *content, char **bytes, size_t *size);
