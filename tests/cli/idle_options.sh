#!/usr/bin/env bash
# An option is said to have no effect exactly where the output is the same without it.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# judge 'OPTION [VALUE]' COMMAND...: each COMMAND is one string.
judge() {
    local option command words changes noted
    read -ra option <<<"$1"
    for command in "${@:2}"; do
        read -ra words <<<"$command"
        btfig "${words[@]}" >without 2>/dev/null
        btfig "${words[@]}" "${option[@]}" >with 2>notes
        changes=yes noted=no
        cmp -s with without && changes=no
        grep -qF -- "${option[0]} has no effect" notes && noted=yes
        [[ $changes != "$noted" ]] || fail "$command $1: changes: $changes; noted: $noted"
    done
}

judge '--index 3' {list,sample}\ {labellings,histories,permutations,'permutations --of tree'}" $KEYS" \
    count\ {labellings,histories,'permutations --of tree'}" $KEYS" "info $KEYS" 'list histories -n 5' \
    {btree,bst,dag,'dag --ranges',historic,labellings,histories}" $KEYS -f json"
tree='--tree [[1],2,[3],4,[5]]'
judge '--pi1 2,1' {info,'list labellings','list histories','count permutations --of tree'}" $tree" \
    {btree,bst,histories,'histories --index 1'}" $tree -f json"
judge '--split upper' "info $KEYS --order "{3,4}
judge '--separator tab' "info $tree"
judge '--max-seconds 9' "list labellings $KEYS"
judge '--sample 3' "sample histories -n 9"{,' --limit 2'}
judge '--theme slides' "btree $KEYS -f "{txt,svg,json} "bijection $KEYS -f html" 'theme dark'
judge '--transparent' "btree $KEYS -f "{txt,json,svg,dot} "bijection $KEYS -f html" 'theme dark'
judge '--detail silhouette' "btree $KEYS -f "{txt,dot,svg} 'plot leaves' "bijection $KEYS -f html"
judge --match {bijection,'bijection --frames',walkthrough,history,historic,dag}" $KEYS -f json" "bijection $KEYS -f "{txt,html}
judge --legend {btree,'btree --mark T-1','history --highlight',labellings,'bijection --match'}" $KEYS -f "{json,txt}
judge '--mark H-3' "bijection $KEYS -f "{txt,dot,html}
judge '--no-captions' {btree,history,walkthrough,unfold,'dag --check 1(2(3(_,4(5(6(9),7(8))))))'}" $KEYS -f json"
judge '--match' "bijection $KEYS -f json --panels "{T3,T9}',H' "walkthrough $KEYS -f json --panels "{G,T}',H'
judge '--panels T' {btree,history,bijection,walkthrough}" $KEYS -f json"
judge '--no-externals' "walkthrough $KEYS -f json --panels "{G,H}
judge --slots {btree,history,bijection,walkthrough,'walkthrough --panels G',dag,labellings,'labellings --with-history'}" $KEYS -f json" \
    "bijection $KEYS -f html"
judge '--layout tidy' "historic $KEYS -f "{txt,json}

# What one of several outputs uses has an effect.
for outputs in 'a.txt a.dot' 'a.dot a.txt'; do
    same "$(btfig btree 1 2 3 --theme dark --layout tidy -o "${outputs% *}" -o "${outputs#* }" 2>&1)" ''
done
