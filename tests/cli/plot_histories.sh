#!/usr/bin/env bash
# The plot of Conjecture 10 suggests nothing that its numbers do not bear out.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# At n = 100 this curve seems to level off at 1.7.
btfig plot histories -m 9 -n 500 -f json | cmp - <(btfig plot histories -m 9 -f json)
btfig plot histories -m 4 -n 100 -f json | cmp - <(btfig plot histories -m 4 -f json)

# The peaks at m = 29 fall here, though the roots say that they grow in the end.
says 0 'at m = 29 these lengths are too short' btfig plot histories -m 29 -o fit.svg
for m in 10 20 40; do same "$(btfig plot histories -m $m -o fit.svg 2>&1)" ''; done

same "$(scene '[.panels[0].texts[].text | select(test("order|="))]' plot histories --order 3..4)" '["order 3","order 4"]'
