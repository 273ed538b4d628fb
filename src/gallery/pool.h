/* Worker processes that share out numbered tasks. A crash costs only the task at hand. */
#pragma once

#include "gallery/entry.h"

typedef struct {
    int task;
    int status;
    BtfUpdate update;
    char text[3000];
} BtfResult;

typedef struct {
    int tasks, workers;
    void (*work)(BtfResult *result, void *data);          /* in a worker */
    void (*receive)(const BtfResult *result, void *data); /* here, once for each task */
    int crashed; /* the status of a task whose worker died */
    void *data;
} BtfPool;

/* It forks, so this process must not have used Pango, which starts threads. */
bool btf_pool_run(const BtfPool *pool, GError **error);
