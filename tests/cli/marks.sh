#!/usr/bin/env bash
# --mark, --match and --legend as a user gives them.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

ask() { btfig "${@:2}" -f json 2>/dev/null | jq -r "$1" | paste -sd ' '; }
marked() { ask '.panels[] | .nodes[], .edges[] | select(.mark).name' "$@"; }
# shellcheck disable=SC2016 # $box is jq's
marked_cells() { ask '.panels[].nodes[] | . as $box | .cell_marks // [] | to_entries[] | select(.value != "") | "\($box.name)-\(.key + 1)"' "$@"; }
legend() { ask '.panels[] | select(.name == "legend").texts[].text' "$@" --legend; }

same "$(marked historic "$KEYS" --mark H-5 --mark H-x2)" 'H-5 H-x2'
same "$(marked historic "$KEYS" --mark path:H-3)" 'H-1 H-2 H-3 H-1--H-2 H-2--H-3'
same "$(marked dag "$KEYS" --mark edge:G-5,G-3)" 'G-3--G-5'
same "$(marked historic "$KEYS" --frames --mark key:6)" 'H-5 H-5 H-5 H-5 H-5'
same "$(marked historic "$KEYS" --reduced --steps 6 --mark key:6)" 'H-4'
same "$(marked btree "$KEYS" --mark subtree:key:8)" 'T-6 T-7 T-8'

# Keys as they were typed, whatever stands for them.
for labels in keys ranks dots; do
    same "$(marked_cells btree "$KEYS" --labels $labels --trim 1 --mark key:4.0)" T-2-2
done
for key in 'a=b' '"a=b"' 'a=b=red' '"a=b"=red'; do
    same "$(marked_cells btree '["A","a=b","c,d"]' --mark "key:$key")" T-1-1
done
same "$(marked_cells btree '["A","a=b","c,d"]' --mark key:c,d=red)" T-3-1

# An earlier mark still shows, and so does a mark on a solid dot.
same "$(ask '.panels[].nodes[] | select(.name == "H-9").style | .fill, .halo.paint' \
    historic "$KEYS" --highlight --mark H-9=red)" '#FF0000 split-fill'
same "$(ask '.panels[].nodes[0].style.halo.paint' dag "$KEYS" --rows layers --mark G-1=red)" '#FF0000'
wrong=(dag "$KEYS" --check '1(2(3(_,4(5(6(8),7(9))))))')
same "$(ask '.panels[] | (.edges[].mark // empty), .shapes[].behind' "${wrong[@]}" --mark edge:G-9,G-7 || true)" 'marked true'

says 2 'there is no H-10; the names are H-1 to H-9, H-x1 to H-x5' btfig historic "$KEYS" --mark H-10
says 2 'T1-1, T2-1, …, T5-1 to T5-4, …, T9-1 to T9-8, H-1' btfig bijection "$KEYS" --mark T5-9
says 2 'that node has T-2-1 to T-2-2' btfig btree "$KEYS" --mark T-2-3
says 2 'H-3 is joined to H-2, H-x1, H-4' btfig historic "$KEYS" --mark edge:H-3,H-9
says 2 "there is no key '10'; the keys run from 1 to 9" btfig btree "$KEYS" --mark key:10
says 2 'no branching stands for it' btfig historic "$KEYS" --mark key:1
says 2 'silhouette' btfig btree "$KEYS" --detail silhouette --mark T-1
says 2 "'reddish' is no colour" btfig btree "$KEYS" --mark T-1=reddish
says 2 'give a name such as' btfig btree "$KEYS" --mark tree:T-1
says 2 'this figure has no nodes' btfig plot growth -n 20 --mark T-1

same "$(legend btree "$KEYS" --mark key:6 --mark 'T-2=:50% of {T}' --mark T-3=red:)" 'key 6 50% of {T}'
same "$(legend history 1,2 --highlight)" 'new key'
same "$(legend labellings "$KEYS")" 'label that differs from labelling 1'
same "$(legend "${wrong[@]}" || true)" 'edge that leads to a lower label'

# The legend wraps, and its room is kept on every page, so that nothing is scaled.
same "$(ask '.width <= 142 and ([.panels[].texts[].size] | min >= 7)' \
    bijection "$KEYS" --match --highlight --legend --fit 5cm)" true
btfig history --random 14 --highlight --legend --fit 7x6cm -o pages.pdf 2>notes.txt
grep -q 'pages' notes.txt
lacks scale notes.txt

printf '%s\n' '[a]' 'figure = historic' 'formats = json' "keys = $KEYS" 'mark = H-5=red:one; two; key:2;' >marks.ini
btfig gallery marks.ini -o drawn >/dev/null 2>&1
same "$(jq -r '.panels[].nodes[].mark // empty' drawn/a.json | paste -sd ' ')" 'user-2 user-1'

# Colours run on through parts, one meaning has one colour, and the whole explains them all.
parts=(combine --part 'bst 1,2,3 --mark S-1=:root --legend' --part 'historic 1,2 --mark H-2'
    --part "combine --part 'historic 1 --mark H-1=:root' --part 'historic 1,2 --mark H-2'" --mark b-H-1)
same "$(legend "${parts[@]}")" 'b-H-1 root b-H-2 c-ii-H-2'
# shellcheck disable=SC2016 # $fills is jq's
same "$(ask '[.panels[].nodes[] | select(.mark).style.fill] | . as $fills | .[] | . as $own | $fills | index($own)' \
    "${parts[@]}")" '0 1 2 0 4'
same "$(legend combine --part 'btree 1,2 --mark key:2' --part 'btree 2,3 --mark key:2')" 'key 2'

says 0 'H is not among the panels' btfig walkthrough "$KEYS" --panels G,T --match
says 0 'last B-tree is not among the panels' btfig bijection "$KEYS" --panels T3,H --match
sed -i 's/^mark = .*/mark = H-1=red; c-subtree:H-3/' marks.ini
says 2 "'c-subtree:H-3' after the semicolon.*subtree:c-H-3" btfig gallery marks.ini -o drawn
