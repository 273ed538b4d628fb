#!/usr/bin/env bash
# --relabel, --note and --names from the command line and in a manifest.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# shows TEXT ARGUMENT...
shows() { grep -qF -- "$1" <(btfig "${@:2}" 2>&1) || fail "no '$1' from btfig ${*:2}"; }

shows 'G-3:(1)' dag "$KEYS" --names -f txt
shows '[x₁ 4]' btree "$KEYS" --relabel "T-2-1=\$x_1\$" -f txt
shows 'note on the path to H-8: far' historic "$KEYS" --note path:H-8=far -f txt
shows 'A B-tree of 9 keys' btree "$KEYS" --relabel T-2=both -f svg
shows 'A note on T-2-2 reads “&lt;b&gt;”' btree "$KEYS" --note 'key:4=<b>' -f svg
shows "[\$a\$ b]" btree "\$a\$" z --relabel T-1-2=b -f txt --compare text

shows 'the names are H-1 to H-9' historic "$KEYS" --relabel H-10=x
shows 'the names are H-1 to H-9' historic "$KEYS" --note H-10=x
shows '--relabel H-1: ' historic "$KEYS" --relabel "H-1=\$\\nosuch\$"
shows 'give the label after =' historic "$KEYS" --relabel H-1
shows 'give the text after =' historic "$KEYS" --note H-1=
shows 'only a node or a cell' historic "$KEYS" --relabel edge:H-1,H-2=x
shows 'give only one of the two' btree "$KEYS" --relabel T-2=a --relabel T-2-1=b

btfig btree --random 20 --fit 6cm --note 'T-4=a long note that must wrap to stay within the box' -o fit.json
same "$(jq '.width <= 170.1 and all(.panels[].texts[]; .size >= 7)' fit.json)" true

cat >notes.ini <<END
[one]
figure = historic
keys = $KEYS
formats = json
relabel = H-1=a, b; H-2=
note = H-3=splits, at last; H-4 follows; H-5=x;; H-6=y
END
btfig gallery notes.ini -o drawn 2>/dev/null
same "$(jq -c '.panels[0] | [.nodes[0, 1].labels, .notes[].text]' drawn/one.json)" \
    '[["a, b"],[],"splits, at last; H-4 follows","x; H-6=y"]'

# A note that has room beside its edge gets no leader.
# shellcheck disable=SC2016
same "$(scene '[.panels[].shapes[]?] | length' btree 40,10,25,70,55,5,90,30,60,80,20 --theme slides \
    --note 'edge:T-1,T-2=$<k$')" 0
same "$(scene '[.panels[].shapes[]?] | length' historic 1,2,3 --note edge:H-1,H-2=e)" 0
