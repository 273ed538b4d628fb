#!/usr/bin/env bash
# Prints what a program may rely on of the btfig on PATH, one fact a line. A release's facts are
# kept as VERSION/facts.txt, and tests/cli/release.sh holds every later btfig to them.
# No fact is about geometry or bytes of a picture, as those may improve.
# shellcheck disable=SC2016 # the $ of jq
set -euo pipefail
export LC_ALL=C.UTF-8
keys=6,1,2,4,7,5,9,8,3

figures=(
    "btree $keys" "btree $keys --trim 1" "history $keys --highlight --steps 7..9" "historic $keys"
    "historic $keys --reduced --no-externals" "bijection $keys --caption Both" "bst $keys" "dag $keys"
    "dag $keys --ranges" "dag $keys --timeline --index 2" "dag $keys --check 1(2(3(_,4(5(6(8),7(9))))))"
    "dag --random 30 --labels keys" "walkthrough $keys" "walkthrough --random 16 --order 4 --split upper"
    "labellings $keys --with-history --steps 9" "labellings --random 16 --sample 2 --seed 3"
    "unfold $keys" "histories -n 5"
    "btree -t 2 $keys --delete 6"
    "btree $keys --variant bplus --order 4 --slots" "dag --random 16 --rows layers" "bijection $keys --match --panels T9,H"
    "walkthrough $keys --panels G,T --mark key:6 --mark edge:G-3,G-5=gold --relabel G-1=a --note G-3=first"
)
# The captions of these are sentences, whose wording may improve.
worded=("history $keys --delete 4,7 --steps 9..11 --explain" "probabilities $keys" "exercises --seed 7 -n 3" "solutions --seed 7 -n 1")
plots=("plot histories" "plot growth" "plot leaves --simulate 10" "plot constants" "historic --random 6000")
reports=(
    "info $keys --of tree" "info --tree [[1],2,[3,4]]" "info --historic 1(2(3(_,4)))" "info --leaves 1,1,1,2"
    "info --tree [[*],*,[*],*,[*]] --pi1 2,1" "info --random 20" "info --random 20 --seed 18446744073709551615"
    "count labellings --random 40 --seed 2" "count permutations $keys --of tree" "count histories -n 12"
    "list labellings $keys" "list histories -n 5" "list permutations $keys --limit 4"
    "list labellings --random 60 --index 1000000000000000"
    "sample labellings --random 30 --seed 5 --limit 3" "sample histories -n 20 --seed 5 --limit 3"
    "sample histories $keys --seed 5 --limit 3" "sample permutations $keys --seed 5 --limit 3"
    "sample permutations $keys --of tree --seed 5 --limit 3"
    "stats histories -n 8 -f csv" "stats leaves -n 12 --simulate 100 --seed 5 -f csv" "stats constants -m 1..2 -f csv"
    "info $keys --delete 4,7 --variant top-down" "info $keys --delete 4,7 --variant bplus"
    "stats probabilities $keys -f csv" "stats growth --order 3..6 -f csv"
)
tables=("info $keys --of tree" "stats histories -n 8" "stats leaves -n 12 --simulate 100" "stats constants -m 1..2"
    "info $keys --delete 4" "stats probabilities $keys" "count labellings $keys" "list permutations $keys --limit 1")

# ask COMMAND OPTION...: its output. A violated --check exits with 2, and is still drawn.
ask() {
    local words
    read -ra words <<<"$1"
    btfig "${words[@]}" "${@:2}" 2>/dev/null || [[ $1 == *--check* ]]
}

about() { awk -v subject="$1" '{ print subject ": " $0 }'; }

members='paths as $path | "\($path | map(if type == "number" then "[]" else "." + . end) | add) is \(getpath($path) | type)"'
values='paths(scalars) as $path | "\($path | map(tostring) | join(".")) = \(getpath($path) | tojson)"'
meaning='.panels[] | "\(.name) \(.caption | tojson)",
    "\(.name) nodes \([.nodes[] | [.id, .kind, .labels, .mark, .cell_marks] | map(values)] | tojson)",
    "\(.name) edges \([.edges[] | [.from, .to, .kind, .side, .mark] | map(values)] | tojson)"'

btfig --help | grep -oP '^  (-., )?\K--?[a-z0-9-]+' | about option
btfig --help | grep -oP '^  \K-.(?=, )' | about option
btfig --help | grep -oP '^  \K--[a-z]+ [a-z|]+\|[a-z]+' |
    while read -r option words; do tr '|' '\n' <<<"$words" | about "$option takes"; done
btfig theme | cut -d' ' -f1 | about theme
btfig recipe | cut -d' ' -f1 | about recipe

for figure in "${figures[@]}" "${worded[@]}" "${plots[@]}"; do ask "$figure" -f json; done | jq -r "$members" | sort -u | about scene
for figure in "${figures[@]}"; do
    ask "$figure" -f json | jq -r "$meaning" | about "$figure"
    ask "$figure" -f tex | grep -oP '\\node\[btf \w+[^]]*\] \([^)]+\)' |
        sed -E 's/.*\[btf (\w+).*\((.*)\)/\2=\1/' | sort | paste -sd' ' | about "$figure in TikZ"
    ask "$figure" -f dot | grep -oP '^ *"\K[^"]+(?=" \[label)' | sort | paste -sd' ' | about "$figure in DOT"
done
for figure in "${worded[@]}"; do
    ask "$figure" -f json | jq -r "$meaning" | grep -E '^[^ ]+ (nodes|edges) \[\[' | about "$figure"
done
ask "dag $keys" -f tex | grep -oP 'btf [a-z ]+(?=/\.(style|try))|(?<=definecolor\{)[^}]+' | sort -u | about 'TikZ has'

for report in "${reports[@]}"; do
    if [[ $report == info* ]]; then ask "$report"; else ask "$report" | nl -w1 -s' '; fi | about "$report"
done
for table in "${tables[@]}"; do ask "$table" --json | jq -r "$values" | about "$table --json"; done
ask 'stats growth -m 1..2' --json | jq -r "$members" | sort -u | about 'stats growth --json'
