#!/usr/bin/env bash
# Every -o gets the whole answer in the format of its name, or nothing is written.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

btfig list histories -n 11 -o - -o l.txt -o l.json -o l.dat -o l.csv >printed
same "$(sort -u l.txt | wc -l)" 7400
cmp l.txt printed
cmp l.txt l.dat
jq -r '.items[]' l.json | cmp - l.txt
jq -r '.items[] | [.] | @csv' l.json | cmp - l.csv
same "$(jq -c '[.format, .what]' l.json)" '[1,"histories"]'
btfig list histories -n 11 --json | cmp - l.json
same "$(btfig list histories -n 3 --limit 0 -f json | jq -c .items)" '[]'

# A reader that leaves early does not cost the file.
same "$(btfig list histories -n 11 -o - -o whole.txt | head -n 1)" "$(head -n 1 l.txt)"
cmp whole.txt l.txt
# An endless list in JSON is streamed.
same "$({ btfig list labellings --random 1000 --json || true; } | head -n 3 | wc -l)" 3

btfig sample permutations '["a,b","say \"c\"",d,"e\\f"]' --limit 9 -o p.json -o p.csv
same "$(jq -c '[.items[] | sort] | unique' p.json)" '[["a,b","d","e\\f","say \"c\""]]'
jq -r '.items[] | @csv' p.json | sed -E 's/"(d|e\\f)"/\1/g' | cmp - p.csv
btfig list permutations 1 2 3 4 -o p.csv -o p.txt
cmp p.csv p.txt

btfig count labellings $KEYS -o n.json -o n.tex -o n.csv -o n.out
same "$(jq -c . n.json)" '{"format":1,"what":"labellings","count":"3"}'
same "$(cat n.tex n.csv n.out)" $'3\n3\n3'

btfig stats histories -n 7 -o s.csv -o s.json -o s.tex -o s.txt
for format in csv json tex txt; do
    btfig stats histories -n 7 -f $format | cmp - s.$format
done
same "$(jq -r '.counts[-1]' s.json) $(tail -n 1 s.csv)" '30 7,6,30'
btfig stats histories -n 7 -f csv -o table.dat -o table.txt
cmp table.dat s.csv
cmp table.txt s.csv

# Standard input can be read only once.
echo $KEYS | btfig info -i - -o i.txt -o i.json
btfig info $KEYS | cmp - i.txt
same "$(jq .n i.json)" 9

btfig theme dark -o one.ini -o two.theme
btfig theme dark | cmp - one.ini
cmp one.ini two.theme

mkdir refused && cd refused
refuses() {
    says 2 "$1" btfig "${@:2}"
    same "$(ls -A)$(cat "$SCRATCH/out")" ''
}
refuses "no format 'svg'" list histories -n 3 -o - -o a.txt -o a.svg
refuses "no format 'csv'" info 1 -o a.txt -o a.csv
refuses 'says json but the name a.csv' stats histories --json -o a.json -o a.csv
refuses 'plain text' theme dark -o a.ini -o a.json
refuses 'plain text' recipe paper -o a.pdf
refuses 'plain text' help -o a.html
refuses 'one folder' gallery paper -o a -o b
says 1 'folder does not exist' btfig list labellings --random 1000 -o absent/a.txt
says 0 '--format has no effect' btfig count histories -n 3 -f svg

# No output takes the place of the input.
echo 3 1 2 >keys.txt && echo '[1]' >tree.txt
says 2 'keys.txt is the input' btfig btree -i keys.txt -o ./keys.txt
says 2 'tree.txt is the input' btfig info --tree @tree.txt -o tree.txt
same "$(cat keys.txt tree.txt)" $'3 1 2\n[1]'
