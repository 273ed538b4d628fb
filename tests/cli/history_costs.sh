#!/usr/bin/env bash
# A count of histories that outgrows its first prediction refuses early, or says that it gave up.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# The first prediction is 4.6e+06 states, which these limits allow.
says 2 'is predicted to need [0-9.]+e\+07 states' btfig count histories --random 100 --order 9 --max-memory 2
says 2 'gave up .* after' btfig count histories --random 52 --order 9 --max-memory 0.003
# Here the correction overshoots the limit, but the count fits.
same "$(btfig count histories --random 60 --order 9 --max-memory 0.018)" 212178293681644151987049618750
