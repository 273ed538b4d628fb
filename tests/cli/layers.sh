#!/usr/bin/env bash
# Each folder includes only the layers that docs/architecture.md allows it.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"
cd "$ROOT"

# only FOLDER LAYER...
only() {
    local IFS='|'
    local allowed="base|${1##*/}|${*:2}"
    same "$(grep -rE '^#include "' "$1" | { grep -vE "#include \"(${allowed// /|})/" || true; })" ''
}

only src/base
only src/tree
only src/core
only layout
only render
only src/count core
only src/text core tree
only src/panels core tree layout render
only src/compose layout render
only src/figures core tree count layout render panels compose
only src/command core tree count text layout render panels compose figures

# The layers that draw do not even name an option in a message.
same "$(grep -rnE '"([^"]*[ (])?--[a-z]+[a-z-]*[ ",;]' src/figures src/panels src/compose layout || true)" ''
