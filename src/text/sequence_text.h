/* Sequences of whole numbers from 1: the leaves that a history enters, and π⁽¹⁾. */
#pragma once

#include "base/json.h"
#include "core/historic.h"

BtfHistoric *btf_leaves_read(const char *text, BtfOrder order, int most, GError **error);

/* Reads a permutation of 1 to `n1`, and returns it from 0. */
int *btf_pi1_read(const char *text, int n1, GError **error);

/* Appends values that count from 0 as they are shown, from 1. */
void btf_append_sequence(GString *out, const int *values, int count, const char *separator);

/* The same numbers as an array. */
void btf_json_sequence(BtfJson *json, const char *name, const int *values, int count);
