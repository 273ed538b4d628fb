#!/usr/bin/env bash
# The chain of a B⁺-tree and --slots, on the tree of Silberschatz, Korth and Sudarshan.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

bplus() { btfig btree 2,3,5,7,11,17,19,23,29,31 --variant bplus --order 4 "$@"; }
panel() { bplus -f json "${@:2}" | jq -c ".panels[0] | $1"; }
description() { bplus -f svg "$@" | sed -nE 's/.*<desc>([^.]*)\..*/\1/p'; }

same "$(bplus -f txt | tail -1)" '[2 3]→[5 7]→[11 17]→[19 23]→[29 31]'
same "$(bplus -f txt --slots | tail -1 | sed 's/─//g')" '[2 3 _]→[5 7 _]→[11 17 _]→[19 23 _]→[29 31 _]'
same "$(btfig btree _ --order 4 --slots -f txt)" '["_" _ _]'

chain='[.edges[] | select(.kind == "chain" and .arrow).name]'
same "$(panel "$chain")" '["T-3--T-4","T-4--T-5","T-5--T-7","T-7--T-8"]'
same "$(panel "$chain" --trim 1)" '[]'

# Separators are not keys.
same "$(description)" 'A B⁺-tree of 10 keys in 5 leaves that are chained from left to right, under 3 nodes of separators'
same "$(description --trim 1)" 'The top of a B⁺-tree, with 4 separators in 3 nodes'
same "$(description --slots --relabel T-3=rest | cut -d' ' -f4)" 10
same "$(panel .caption --detail silhouette --slots)" '"silhouette, 10 keys in chained leaves"'
same "$(panel '[.nodes[] | select(.cell_marks).name]' --mark key:19 --slots)" '["T-7"]'

# Paths and subtrees do not follow the chain.
same "$(panel '[.edges[] | select(.mark).name]' --mark path:T-7)" '["T-1--T-6","T-6--T-7"]'
same "$(panel '[.nodes[] | select(.mark).name]' --mark subtree:T-2)" '["T-2","T-3","T-4","T-5"]'

same "$(panel '.nodes[0].labels' --slots --relabel T-1-3=x)" '["19","","x"]'
same "$(bplus --slots -f tex | grep -oE '\(T-1-p?[0-9]\)' | tr -d '\n')" \
    '(T-1-p1)(T-1-p2)(T-1-p3)(T-1-p4)(T-1-1)(T-1-2)(T-1-3)'
same "$(bplus --slots -f dot | sed -nE 's/.*"T-2" -> .*tailport="(p.):s".*/\1/p' | xargs)" 'p1 p2 p3'
same "$(bplus --slots -f dot | dot -Tsvg 2>&1 >/dev/null)" ''

same "$(btfig btree 1 --order 102 --slots 2>&1 || echo $?)" \
    $'btfig: slots are drawn up to order 101, and a node of order 102 would have 101\n2'
