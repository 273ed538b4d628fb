#!/usr/bin/env bash
# A gallery's index tells the truth about its folder, and the user's files there are safe.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

manifest() { printf '[defaults]\nfigure=btree\n[a]\nkeys=%s\n[b]\nkeys=%s\n' "$1" "$2" >g.ini; }
shard() { says "$3" drawn btfig gallery g.ini -o "$1" --shard "$2/2"; }

# shows FOLDER NAMES: just these cards have a picture, and each is what its command draws.
shows() {
    local picture name command names=()
    while read -r picture name command; do
        [[ -e $1/$picture ]] || continue
        read -ra words <<<"$command"
        cmp "$1/$picture" <("${words[@]}" -f svg)
        names+=("$name")
    done < <(sed -n 's/.* src="\([^"]*\)".*<h2>\(.*\)<.h2>.*<code>\(.*\) -o .*/\1 \2 \3/p' "$1/index.html")
    same "${names[*]}" "$2"
}

# Shards in one folder, in either order: b fails and keeps its old file, and is then put right.
for order in '1 2' '2 1'; do
    rm -rf shared
    manifest 1,2 3,4 && says 0 '2 drawn' btfig gallery g.ini -o shared
    manifest 1,2 5,5
    for i in $order; do shard shared "$i" $((2 * i - 2)) && shows shared a; done
    lacks 5,5 shared/index.html
    cmp shared/b.svg <(btfig btree 3,4 -f svg)
    manifest 7,8 5,6
    for i in $order; do shard shared "$i" 0; done
    shows shared 'a b'
    same "$(ls shared)" $'a.svg\nb.svg\nindex.html'
done

# Shards in folders of their own, copied over old pictures in either order.
for order in '1 2' '2 1'; do
    rm -rf part1 part2 all
    mkdir all
    manifest 1,2 3,4 && shard part1 1 0 && shard part2 2 0
    for i in $order; do cp -r "part$i/." all; done
    shows all 'a b'
    manifest 7,8 5,5 && shard part1 1 0 && shard part2 2 2
    for i in $order; do cp -r "part$i/." all; done
    shows all a
    manifest 7,8 5,6 && shard part1 1 0 && shard part2 2 0
    for i in $order; do cp -r "part$i/." all; done
    shows all 'a b'
    says 0 ': 0 drawn' btfig gallery g.ini -o all
    same "$(ls all)" $'a.svg\nb.svg\nindex.html'
done
printf '[a]\nfigure=btree\nkeys=1,2\n' >g.ini
shard only 1 0 && shard idle 2 0 && cp -r idle/. only
shows only a

# A run that is killed after it has replaced a.svg, while it waits for the input of b.
mkfifo slow.txt
printf '[defaults]\nfigure=btree\n[a]\nkeys=4,5,6\n[b]\ninput=slow.txt\n' >g.ini
btfig gallery g.ini -o all -j 1 2>/dev/null &
exec 3>slow.txt
{ kill -KILL $! "$(pgrep -P $!)" && wait $!; } 2>/dev/null || true
exec 3>&-
shows all ''

# Other bytes of the same size and age.
manifest 1,2 3,4 && says 0 drawn btfig gallery g.ini -o bytes
cp -p bytes/b.svg before.svg
for place in 0 100 $(($(stat -c %s before.svg) - 1)); do
    printf '\1' | dd of=bytes/b.svg bs=1 seek="$place" conv=notrunc status=none
    touch -r before.svg bytes/b.svg
    shard bytes 1 0 && shows bytes a
    says 0 '\[b\] note: changed since it was drawn.*: b.svg' btfig gallery g.ini -o bytes
    cmp before.svg bytes/b.svg
done

# The user's files stop every shard before it writes anything.
printf '[a]\nfigure=btree\nkeys=1\nformats=pdf\n[film]\nfigure=history\nkeys=1,2,3\nframes=yes\n' >g.ini
for file in index.html a.pdf thumbnails/a.png film-2.svg; do
    rm -rf mine && mkdir -p mine/thumbnails && echo mine >"mine/$file"
    says 2 "would overwrite .*: $file;" btfig gallery g.ini -o mine --shard 1/2 --force
    same "$(find mine -type f)" "mine/$file"
    same "$(cat "mine/$file")" mine
done

# A folder that was copied without its records is still the gallery's.
says 0 '2 drawn' btfig gallery g.ini -o film
rm -r film/.btfig
says 0 'no record, and drawn again: a.pdf and 4 more' btfig gallery g.ini -o film

# Frames that are left over stay, and can be drawn again; a file beside them is not one of them.
sed -i 's/keys=1,2,3/keys=1/' g.ini
says 0 '\[film\] note: left over .*: film-2.svg and 1 more' btfig gallery g.ini -o film
same "$(cd film && echo film*)" 'film-1.svg film-2.svg film-3.svg'
grep -q 'src="film-1.svg"' film/index.html
echo mine >film/film-4.svg
sed -i '$a keys=1,2,3,4' g.ini && sed -i '7d' g.ini
says 2 'would overwrite .*: film-4.svg;' btfig gallery g.ini -o film
rm film/film-4.svg
says 0 '1 drawn' btfig gallery g.ini -o film
lacks note "$SCRATCH/err"
