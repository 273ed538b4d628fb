#!/usr/bin/env bash
# Manifests, reruns, crashes and shards.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

mkdir source
echo 6 1 2 4 7 >source/keys.txt
printf '# three inputs\n1 2 3\n\n[[1],2,[3]]\n1(2(3))\n' >source/lines.txt
printf 'extends = mono\n' >source/own.ini
cat >source/g.ini <<END
[defaults]
formats = svg, pdf
[figure-1]
figure = bijection
keys = $KEYS
[file]
figure = btree
input = keys.txt
formats = png
[themed]
figure = plot leaves
theme = own.ini
set = margin = 9, font-size=8
formats = tex
[seeds]
figure = dag
random = 12
seed = 1..3
order = 3..4
[all]
figure = historic
sweep = histories
n = 5
[each]
figure = bijection
keys = $KEYS
sweep = labellings
[line]
figure = btree
sweep = lines
input = lines.txt
[film]
figure = history
keys = 1 2 3
frames = yes
[../<b>]
figure = btree
keys = $(seq -s, 3000)
formats = json
END
says 0 '21 drawn' btfig gallery source/g.ini -o one -j 1
same "$(cd one && echo *.svg)" "$(echo all-{1..4}.svg each-{1..3}.svg figure-1.svg film-{1..3}.svg line-{1..3}.svg seeds-order{3,4}-seed{1..3}.svg)"
same "$(echo ./*)" './one ./source'
same "$(jq '[.panels[0].nodes[].labels[]] | length' 'one/___<b>.json')" 3000
grep -qF '../&lt;b&gt;' one/index.html
cmp one/each-2.pdf <(btfig bijection "$KEYS" --index 2 -f pdf)
cmp one/seeds-order4-seed2.svg <(btfig dag --random 12 --seed 2 --order 4)
grep -oE '(href|src)="[^":]*"' one/index.html | cut -d'"' -f2 | while read -r link; do
    [[ -s one/$(printf %b "${link//%/\\x}") ]]
done

says 0 '21 drawn' btfig gallery source/g.ini -o many -j 5
diff -r one many
HOME=$SCRATCH parallel btfig gallery source/g.ini -o shards --shard {}/4 ::: 1 2 3 4 2>shards.txt
diff -r one shards
same "$(awk '/drawn/ { sum += $2 } END { print sum }' shards.txt)" 21

rerun() { says 0 ": $1 drawn" btfig gallery source/g.ini -o one; }
touch mark
rerun 0
same "$(find one -type f -newer mark)" ''
echo 6 1 2 4 8 >source/keys.txt && rerun 1
echo 'margin = 1' >>source/own.ini && rerun 1
sed -i 's/seed = 1..3/seed = 1..4/' source/g.ini && rerun 2
truncate -s 100 one/figure-1.pdf && rm one/film-2.svg && rerun 2
cmp one/figure-1.pdf many/figure-1.pdf
cp "$(command -v btfig)" rebuilt && echo >>rebuilt
says 0 '23 drawn' ./rebuilt gallery source/g.ini -o one
in_terminal 'btfig gallery source/g.ini -o one' | grep -q '█] 23/23'

printf '[good]\nfigure=btree\nkeys=1\n[twice]\nfigure=btree\nkeys=1 1\n[typo]\nfigure=btree\nkyes=1\n' >bad.ini
says 2 "\[typo\] bad.ini:9: .*did you mean 'keys'" btfig gallery bad.ini -o bad
grep -q '\[twice\] .*comes twice' "$SCRATCH/err"
same "$(ls bad)" $'good.svg\nindex.html'
printf '[a]\nfigure=btree\n[A]\n' >bad.ini
says 2 'bad.ini:3' btfig gallery bad.ini -o bad

# A worker that waits on a pipe for its input is sure to be at that entry when it is killed.
mkfifo slow.txt
printf '[defaults]\nfigure=dag\n[a]\nrandom=9\n[stuck]\ninput=slow.txt\n[z]\nrandom=9\nseed=1..9\n' >crash.ini
start_and_hang() {
    btfig gallery crash.ini -o "$1" -j 1 2>crash.txt &
    exec 3>slow.txt
}
start_and_hang crashed
pkill -KILL -P $!
wait $! && fail 'a crash must not exit with 0'
exec 3>&-
grep -q '\[stuck\] .*crashed' crash.txt
[[ -s crashed/z-seed9.svg ]]

start_and_hang killed
{ kill -KILL $! "$(pgrep -P $!)" && wait $!; } 2>/dev/null || true
exec 3>&-
rm slow.txt && echo 1 2 3 >slow.txt
says 0 '10 drawn, 1 up to date' btfig gallery crash.ini -o killed

for recipe in $(btfig recipe | cut -d' ' -f1); do
    btfig recipe "$recipe" >recipe.ini
    says 0 '[1-9][0-9]* drawn' btfig gallery recipe.ini -o "$recipe"
done

# The project's own gallery shows everything, and is small.
says 0 drawn btfig gallery "$ROOT/gallery/gallery.ini" -o own
same "$(ls own)" "$(find "$ROOT/gallery" -mindepth 1 -maxdepth 1 ! -name gallery.ini ! -name '.*' -printf '%f\n' | sort)"
(($(du -sb --exclude=.btfig "$ROOT/gallery" | cut -f1) < 3000000))
btfig --help | sed -n '/^Figures:/,/^Other/ { /^Other/q; s/^  \([a-z]*\( [a-z]*\)\?\)  .*/\1/p }' | while read -r figure; do
    grep -q "<code>btfig $figure " own/index.html
done
for theme in $(btfig theme | cut -d' ' -f1); do grep -q -- "--theme $theme " own/index.html; done
