#!/usr/bin/env bash
# Sweeps show the user's keys, and report the options that do nothing.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

printf 'id;name\n1;pear\n2;"fig, dried"\n3;it'\''s\n4;-x\n5;"a ""b"""\n' >table.csv
printf 'pear fig kiwi\n[[ant],bee,[cat]]\n' >lines.txt
cat >keys.ini <<'END'
[defaults]
figure = history
formats = json
sweep = histories
[named]
keys = pear fig kiwi apple lime
[table]
input = table.csv
column = name
separator = semicolon
[commas]
keys = 1,5; 2,5; 10; 0,25; 7
decimal = comma
[points]
keys = 1.5 2.5 10 0.25 7
decimal = point
[text]
keys = 10 9 100 8 11
compare = text
[tree]
tree = [[ant],bee,[cat],dog,[eel]]
[ranks]
keys = 4 2 3 1 5
[each]
sweep = labellings
keys = pear fig kiwi apple lime
[line]
sweep = lines
input = lines.txt
END
says 0 drawn btfig gallery keys.ini -o keys
lacks 'no effect' "$SCRATCH/err"

# ends_as NAME ARGUMENT...: each figure of the sweep ends in the B-tree of that input.
ends_as() {
    local last='[.panels[-1].nodes[].labels]' file
    for file in keys/"$1"*.json; do same "$(jq -c "$last" "$file")" "$(scene "$last" btree "${@:2}")"; done
}
ends_as named pear fig kiwi apple lime
ends_as table -i table.csv --column name --separator semicolon
ends_as commas '1,5; 2,5; 10; 0,25; 7' --decimal comma
ends_as points 1.5 2.5 10 0.25 7
ends_as text 10 9 100 8 11 --compare text
ends_as tree --tree '[[ant],bee,[cat],dog,[eel]]'
ends_as each pear fig kiwi apple lime
ends_as line-1 pear fig kiwi
ends_as line-2 ant bee cat

# The names do not change which histories there are, nor their order.
printf '[defaults]\nfigure=historic\nformats=json\nsweep=histories\n[named]\nkeys=f a b d g e i h c\n[ranks]\nkeys=%s\n' "$KEYS" >order.ini
says 0 drawn btfig gallery order.ini -o order
count=$(btfig count histories "$KEYS")
same "$(find order -name 'named-*.json' | wc -l)" "$count"
for i in $(seq "$count"); do cmp "order/named-$i.json" "order/ranks-$i.json"; done

# Each card's command draws its file.
sed -n 's/.*<code>\(.*\)<.code>.*/\1/p' keys/index.html | sed "s/&apos;/'/g; s/&quot;/\"/g" >commands.sh
bash -e commands.sh 2>/dev/null
for file in keys/*.json; do cmp "$file" "${file#keys/}"; done

printf '1(2(3))\n10 9 8\n' >mixed.txt
cat >idle.ini <<'END'
[defaults]
figure = btree
timeline = yes
seed = 1..2
[seeds]
random = 5
ranges = yes
[unseeded]
keys = 1 2 3
seed = 3..4
[default-seeds]
keys = 1 2 3
[all]
sweep = histories
random = 5
seed = 7
limit = 2
max-seconds = 9
index = 1
dpi = 90
[each]
sweep = labellings
keys = 1 2 3 4 5
n = 3
[line]
sweep = lines
input = mixed.txt
encoding = latin2
compare = text
random = 4
[plain]
keys = 1
limit = 1
END
says 0 drawn btfig gallery idle.ini -o idle
same "$(sed -n 's/.*\[\(.*\)\] note: \(.*\) has no effect here/\1 \2/p' "$SCRATCH/err" | paste -sd,)" \
    'seeds --ranges,unseeded --seed,all --index,all --dpi,each -n,line --random,plain --limit'
