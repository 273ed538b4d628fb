#!/usr/bin/env bash
# A count of histories that outgrows its first prediction refuses early, or says that it gave up.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# The low estimate is 4.6e+06 states, which these limits allow.
says 2 'is predicted to need [0-9.]+e\+08 states' btfig count histories --random 100 --order 9 --max-memory 2
says 2 'gave up .* after' btfig count histories --random 52 --order 9 --max-memory 0.003
# Here the correction overshoots the limit, but the count fits.
same "$(btfig count histories --random 60 --order 9 --max-memory 0.018)" 212178293681644151987049618750

# The states that a refusal names, against those that a full search was once seen to hold.
while read -r order keys states; do
    says 2 predicted btfig count histories --order "$order" --random "$keys" --seed 7 --max-seconds 0
    ratio=$(sed -E "s|.* need ([^ ]+) states.*|\\1 / $states|" "$SCRATCH/err")
    same "$(jq -n "$ratio | . > 1 / 3 and . < 3")" true
done <<END
3 44 273615
4 40 581899
5 56 703536
9 72 539170
31 140 421171
END

says 2 'takes a number of GiB' btfig count histories -n 5 --max-memory 512M
says 2 'takes a number of seconds' btfig count histories -n 5 --max-seconds 2min
