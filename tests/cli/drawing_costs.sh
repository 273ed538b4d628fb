#!/usr/bin/env bash
# A large drawing is spared Graphviz where that cannot show, and keeps to limits that are given.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

for keys in 4000 9000; do
    seq "$keys" >sorted
    says 0 'silhouette, so the layout is tidy' btfig historic --input sorted --layout dot -o dot.svg
    says 0 silhouette btfig historic --input sorted --layout tidy -o tidy.svg
    cmp dot.svg tidy.svg
done
same "$(scene .engine btree --random 6000 --layout dot)" '"tidy"'
same "$(scene .engine historic --random 450 --layout dot --max-seconds 9)" '"dot"'
same "$(scene .engine historic "$KEYS" --layout dot --detail silhouette --max-seconds 0)" '"dot"'

says 2 'Graphviz is predicted .*--layout tidy' btfig historic --input sorted --layout dot --detail full --max-seconds 2
says 2 'predicted .* s, past .*--max-seconds' btfig historic --random 100000 --detail full --max-seconds 1
says 2 'predicted .* GiB, past .*--max-memory' btfig historic --random 100000 --detail full --max-memory 0.1
btfig historic --random 6000 --detail full --max-seconds 9 --max-memory 1 -o full.json 2>notes
lacks 'no effect' notes

# G in layers takes quadratic time for random keys, but not for sorted ones or in rows of depth.
says 2 'predicted to need 2[0-9.]* s' btfig dag --random 6000 --detail full --max-seconds 1
btfig dag --random 6000 --detail full --max-seconds 1 --rows depth -o depth.json
btfig dag --input sorted --detail full --max-seconds 1 -o sorted.json
