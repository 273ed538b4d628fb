#!/usr/bin/env bash
# What differs between systems: a Graphviz without its plugins, and a Pango with a thread.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

same "$(scene .engine dag "$KEYS")" '"dot"'
mkdir no-plugins
says 0 'no dot engine registered .*package graphviz.*so the layout is tidy' \
    env GVBINDIR=no-plugins btfig walkthrough "$KEYS" -f json
same "$(jq .engine "$SCRATCH/out") $(wc -l <"$SCRATCH/err")" '"tidy" 1'
says 1 'no dot engine registered .*--layout tidy' env GVBINDIR=no-plugins btfig dag "$KEYS" --layout dot
