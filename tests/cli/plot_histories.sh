#!/usr/bin/env bash
# The plot of Conjecture 10 suggests nothing that its numbers do not bear out.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# At n = 100 this curve seems to level off at 1.7.
btfig plot histories -m 9 -n 500 -f json | cmp - <(btfig plot histories -m 9 -f json)
btfig plot histories -m 4 -n 100 -f json | cmp - <(btfig plot histories -m 4 -f json)
