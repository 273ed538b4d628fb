#!/usr/bin/env bash
# Exercise sheets, read as a student would: from their wording and their pictures alone.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# One line for each ordinary question of a scene: number|given tree|insertions|deletions|answer.
# shellcheck disable=SC2016 # the $ of jq
READ='
def tree: . as $panel | def node($id):
        [$panel.edges[] | select(.from == $id and .kind == "black") | .to | select(. > $id)] as $below
        | ($panel.nodes[$id].labels | map(tonumber)) as $keys
        | if $below == [] then $keys else [$below | keys[] as $i | node(.[$i]), ($keys[$i] // empty)] end;
    node(0) | tojson;
def keys_after($verb): (capture($verb + " (?<keys>[0-9]+(, [0-9]+)*)"; "i").keys | gsub(" "; "")) // "";
INDEX(.panels[]; .name) as $panels
| .panels[] | select((.name | test("^Q[0-9]+$")) and (.caption | test("^[0-9]+. (Insert|Delete)")))
| [.name, (($panels[.name + "-T0"] | values | tree) // ""), (.caption | keys_after("insert"), keys_after("delete")),
   (($panels[.name + "-answer"] | values | tree) // "")] | join("|")'

# Keys become their ranks within a line, so that renaming them makes no new question.
as_ranks() {
    jq -Rr '([scan("[0-9]+")] | unique) as $keys | gsub("(?<key>[0-9]+)"; .key as $key | $keys | index($key) | tostring)'
}

# check_sheet "SHEET OPTIONS" RULES...
check_sheet() {
    local sheet given inserted deleted answer worked
    read -ra sheet <<<"$1"
    btfig exercises "${sheet[@]}" "${@:2}" -f json | jq -r "$READ" >asked
    btfig solutions "${sheet[@]}" "${@:2}" -f json | jq -r "$READ" >solved
    (($(wc -l <asked) >= 6))
    same "$(cut -d'|' -f1-4 solved)" "$(cut -d'|' -f1-4 asked)"
    same "$(cut -d'|' -f2-4 asked | as_ranks | sort | uniq -d)" ''
    while IFS='|' read -r _ given inserted deleted answer; do
        btfig info "${@:2}" ${given:+--tree "$given"} ${inserted:+--insert "$inserted"} \
            ${deleted:+--delete "$deleted"} --json 2>/dev/null >info.json
        worked=$(jq -c '.tree | walk(if type == "string" then tonumber else . end)' info.json)
        same "$answer" "$worked"
        # A plain history reports no splits, but each of them adds a leaf.
        jq -e --arg inserted "$inserted" --arg deleted "$deleted" '
            (.splits // (.leaf_sizes | length - 1)) as $splits
            | if $deleted == "" then $splits >= 2
              elif $inserted == "" then .borrows > 0 and .merges > 0
              else $splits > 0 and .borrows + .merges > 0 end' info.json >/dev/null ||
            fail "trivial: $* $given $inserted $deleted"
    done <solved
}

for seed in $(seq $((4 * ${BTFIG_TEST_SCALE:-1}))); do
    check_sheet "--seed $seed"
done
check_sheet '--seed 5' --order 4 --split upper --replace successor --borrow right --merge right
check_sheet '--seed 6' -t 2
check_sheet '--seed 7' --variant bplus --order 4

# The stated conventions are those that the solutions follow.
btfig exercises --order 4 --split upper --replace successor --borrow right -f txt >rules.txt
grep -q 'reaches 4 keys splits, and its third key goes up' rules.txt
grep -q 'by its successor.*from its right sibling.*merges with its left' rules.txt
btfig exercises -t 3 -f txt >rules.txt
grep -q 'split every node of 5 keys' rules.txt
grep -q 'merges with its right' rules.txt
lacks historic rules.txt
same "$(scene '[.panels[].edges[].kind] | unique' exercises --variant bplus)" '["black","chain"]'

# The longest sheets: every order has enough questions, and no picture on the paper comes twice.
for rules in '--order '{3..8} '--split upper --order '{4,6,8} '-t '{2..4} '--variant bplus --order '{3..8}; do
    # shellcheck disable=SC2086 # several words
    btfig exercises -n 40 $rules --layout tidy -f json >long.json
    same "$(jq '[.panels[] | select(.name | test("^Q[0-9]+$"))] | length' long.json)" 40
    jq -e '[.panels[] | select(.name | test("-[GH]$")) | [.nodes[].labels, (.edges[] | [.from, .to, .side])]]
        | length == (unique | length)' long.json >/dev/null
done

# The solutions on the paper, against the other commands.
for seed in 1 2 3; do
    btfig solutions --seed "$seed" -f json >paper.json
    # shellcheck disable=SC2016 # the $ of jq
    historic='.panels[] | select(.name == $name) | . as $panel | def vertex($id):
        [$panel.edges[] | select(.from == $id and .kind == "black")] as $edges
        | def child($side): ($edges[] | select(.side == $side) | vertex(.to)) // "_";
        $panel.nodes[$id].labels[0] + if $edges == [] then ""
            elif $edges[0].side == "" then "(\(child("")))" else "(\(child("L")),\(child("R")))" end;
        vertex(0)'
    tree_in() { jq -r --arg name "$1" "$historic" paper.json; }
    reasoning() { jq -r --arg name "$1-reasoning" '.panels[] | select(.name == $name).caption' paper.json | tr -d ' '; }
    shapes='[.panels[] | select(.name | test("^(Q7-)?T[0-9]+$")) | [(.nodes[].labels | length), .edges[].from]]'
    same "$(btfig exercises --seed "$seed" -f json | jq -c "$shapes")" "$(scene "$shapes" history --historic "$(tree_in Q7-H)")"
    sizes=$(btfig info --historic "$(tree_in Q8-H)" --json | jq -r '.leaf_sizes | join(",")')
    [[ $(reasoning Q8) == *"have${sizes}keys." ]] || fail "the leaves are $sizes"
    labellings='[.panels[] | select(.name | test("^(Q9-)?G[0-9]+$")) | [.nodes[].labels]]'
    same "$(jq -c "$labellings" paper.json)" "$(scene "$labellings" labellings --historic "$(tree_in Q9-G1)")"
done

# Pages print unscaled on A4 and on letter, and a question's panels are all on one.
for rules in '--order 3' '--order 8' '--variant bplus --order 8'; do
    for figure in exercises solutions; do
        # shellcheck disable=SC2086 # several words
        btfig "$figure" $rules -o "$figure.pdf"
        same "$(pdf_field 'Page size' "$figure.pdf")" '595 x 792 pts'
    done
    for page in $(seq 2 "$(pdf_field Pages exercises.pdf)"); do
        top=$(pdftotext -layout -f "$page" -l "$page" exercises.pdf - | sed -n 1p)
        [[ $top =~ ^\ *([0-9]+|Historic\ trees)\.\  ]] || fail "page $page opens with '$top'"
    done
done

# The recipe, by seed.
says 0 '2 drawn' btfig gallery exercises --seed 7
lacks 'no effect' "$SCRATCH/err"
btfig solutions --seed 7 --theme colourblind --legend -o seven.pdf
same "$(pdftotext exercises/solutions.pdf -)" "$(pdftotext seven.pdf -)"
same "$(pdf_field 'Page size' exercises/solutions.pdf)" '595 x 792 pts'
says 0 ': 0 drawn' btfig gallery exercises --seed 7
says 0 '2 drawn' btfig gallery exercises --seed 8
[[ $(btfig exercises --seed 7 -f json | jq -r "$READ") != "$(btfig exercises --seed 8 -f json | jq -r "$READ")" ]]
# Teachers keep a sheet as its seed.
btfig exercises --seed 7 -f txt >seven.txt
grep -q '^4. Delete 82, 98, 35 from' seven.txt
same "$(grep -o '^6\. \|^Historic trees\.\|^7\. ' seven.txt | xargs)" '6. Historic trees. 7.'
# Each tree that is asked for is captioned as such.
same "$(btfig solutions --seed 7 -f json | jq -r '[.panels[] | select(.name | test("^Q4-"))
    | .caption | scan("after deleting [0-9]+$")] | join(", ")')" 'after deleting 82, after deleting 98, after deleting 35'

# A range of seeds names files, so it stays; and a folder of single figures loses none to the sheets.
says 0 'seed has no effect' btfig gallery quiz-figures --seed 7 -o exercises
same "$(cksum exercises/exercise-*.svg | cut -d' ' -f1 | sort | uniq -d)" ''
says 0 drawn btfig gallery exercises
sed -n 's|^\./exercises/|exercises/|p' "$ROOT/tests/release/1.0.0/recipes/files.txt" | xargs ls >/dev/null

says 2 'limit is order 8' btfig exercises --order 9 -o no.pdf
says 2 'number of questions' btfig solutions -n 41 -o no.pdf
says 0 'no effect' btfig exercises --random 9 -o idle.pdf
