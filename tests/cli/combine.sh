#!/usr/bin/env bash
# Combined figures in manifests and on the command line, and the errors of --panels.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

says 2 "'X' is not there; this figure has T, S, G, H, Hplus$" btfig walkthrough "$KEYS" --panels G,X
says 2 "'T3' is chosen twice; this figure has T1 to T9 .*, H$" btfig bijection "$KEYS" --panels T3,T
says 2 'has T, H$' btfig bijection "$KEYS" --frames --panels T3 -o a.pdf
says 2 'at least one name' btfig history "$KEYS" --panels ,

says 2 'figure = combine and parts = a, b' btfig combine
says 2 'part 2: .*no step 4' btfig combine --part 'btree 1' --part 'history 1,2 --steps 4'
says 2 'part 1: it has frames' btfig combine --part 'history 1,2 --frames'
says 2 'part 1: --mark T-9' btfig combine --part 'btree 1 --mark T-9'
says 2 'a plot has no text form' btfig combine --part 'plot leaves -n 9' -f txt
says 0 'part 1: --theme has no effect' btfig combine --part 'btree 1 --theme dark'
# shellcheck disable=SC2016
same "$(scene '[.panels[] | .name as $panel | .nodes[] | select(.mark) | $panel]' combine \
    --part 'historic 1,2 --mark H-1' --part 'bst 1,2,3' --part 'historic 1,2' --mark c-H-2)" '["a-H","c-H"]'
btfig combine --part 'dag 1,2' --part "combine --part 'dag 1,2 --note G-1=own'" --names -f json \
    --relabel b-i-G-2=label --note edge:a-G-1,a-G-2=along --note b-i-G-2=beside >words.json
same "$(jq -c '[.panels[] | [.nodes[].labels[], .texts[].text | select(test("^[a-z]+$"))] | sort]' words.json)" \
    '[["along"],[],["beside","label","own"]]'
grep -qF '"text": "b-i-G-1"' words.json

# A combination's names mean the same nodes however deep it lies.
nested="combine --part 'dag 1,2' --part 'dag 1,2' --mark edge:b-G-1,b-G-2 --note a-G-1=own --relabel b-G-2=label"
annotated='[.panels[] | select(.nodes != []) | [(.nodes[], .edges[] | select(.mark).name),
    (.nodes[].labels[], .texts[].text | select(test("^[a-z]+$")))]]'
same "$(scene "$annotated" combine --part "$nested")" '[["own"],["a-ii-G-1--a-ii-G-2","label"]]'
same "$(scene "$annotated" combine --part "combine --part ${nested@Q} --mark a-i-G-2")" \
    '[["a-i-1-G-2","own"],["a-i-2-G-1--a-i-2-G-2","label"]]'

echo 1,2,3 >keys.txt
says 2 'would be lost' btfig combine --part 'btree -i keys.txt' -o keys.txt

printf 'extends = paper\n' >own.ini
cat >m.ini <<'END'
[defaults]
formats = json, tex
keys = 6,1,2,4
[a]
figure = btree
input = keys.txt
theme = own.ini
caption = Tom's $T_3$ "first"
[b]
figure = historic
formats = none
trim = 1
[inner]
figure = combine
parts = a, b
between = $\to$
formats = none
[whole]
figure = combine
parts = inner, b
END
says 0 '\[whole\] note: .*part b: --trim has no effect' btfig gallery m.ini -o out
same "$(cd out && echo *.json)" 'a.json whole.json'
same "$(jq -c '[.panels[] | select(.nodes != []).name]' out/whole.json)" '["a-i-T","a-ii-H","b-H"]'
grep -qF '(a-ii-H-4)' out/whole.tex

# The card's command draws the same file.
card=$(grep -oP '<code>\Kbtfig combine.*(?=</code>)' out/index.html |
    sed "s/&apos;/'/g; s/&quot;/\"/g; s/&amp;/\&/g")
bash -c "$card" 2>/dev/null
cmp whole.json out/whole.json

says 0 '0 drawn' btfig gallery m.ini -o out
echo 1,2,3,4 >keys.txt
says 0 '2 drawn' btfig gallery m.ini -o out
echo 'font-size = 12' >>own.ini
says 0 '2 drawn' btfig gallery m.ini -o out
sed -i 's/^trim = 1/no-externals = yes/' m.ini
says 0 '1 drawn' btfig gallery m.ini -o out

# refuses PATTERN LINE...: with these lines from the fourth on, after a whole whose part is a.
refuses() {
    printf '%s\n' '[whole]' 'figure = combine' 'parts = a' "${@:2}" >bad.ini
    says 2 "\[whole\] bad.ini:$1" btfig gallery bad.ini -o bad
}
refuses "3: unknown part 'a'" '[other]' 'figure = btree' 'keys = 1'
refuses '6: .* itself: whole has a has whole' '[a]' 'figure = combine' 'parts = whole'
refuses '4: .*needs the names' '[a]' 'figure = combine'
refuses '6: only a section with figure = combine' '[a]' 'figure = btree' 'parts = whole'
refuses "3: the part 'a' has frames" '[a]' 'figure = history' 'keys = 1' 'frames = yes'
refuses '1: .*cannot be a sweep' 'seed = 1..3' '[a]' 'figure = btree' 'keys = 1'
for sweep in 'seed = 1..2' 'order = 3..4' 'sweep = labellings'; do
    refuses "3: the part 'a' is a sweep" '[a]' 'figure = dag' 'random = 4' "$sweep"
done

# The recipe's two permutations give one tree by different histories.
mapfile -t pair < <(btfig recipe paper | sed -n '/^\[ascending\]/,$s/^keys = //p')
same "${#pair[@]}" 2
same "$(btfig recipe paper | grep -o 'subtree:.-T5-1' | paste -sd ' ')" 'subtree:a-T5-1 subtree:b-T5-1'
fact() { btfig info "$2" --json | jq -ce ".$1"; }
same "$(fact tree "${pair[0]}")" "$(fact tree "${pair[1]}")"
[[ $(fact historic "${pair[0]}") != "$(fact historic "${pair[1]}")" ]] || fail 'one history'

for sign in rightarrow:→ leftarrow:← leftrightarrow:↔ Rightarrow:⇒ Leftarrow:⇐ Leftrightarrow:⇔ mapsto:↦ cong:≅ equiv:≡ neq:≠; do
    btfig combine --part 'btree 1' --part 'btree 2' --between "\$\\${sign%:*}\$" -f txt | grep -F "${sign#*:}" >/dev/null
done
# shellcheck disable=SC2016
says 2 "--between: mathematics cannot have '.nosuch';" btfig combine --part 'btree 1' --part 'btree 2' --between '$\nosuch$'
says 2 'mark a key in its part' btfig combine --part 'btree 1,2' --mark key:2
