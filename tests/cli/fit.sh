#!/usr/bin/env bash
# --fit and the note of --width, in the files that they give.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

at_most() { awk "BEGIN { exit !($1 <= $2) }" || fail "$1 is more than $2"; }
quiet() { same "$("$@" 2>&1)" ''; }

# Rounding stays within the box.
for width in 101 137.3 200; do
    btfig btree --random 40 --fit "${width}pt" --dpi 50 -o a.pdf -o a.png -o a.json 2>/dev/null
    most="$width * 72 / 72.27"
    at_most "$(pdf_field 'Page size' a.pdf | cut -d' ' -f1)" "$most"
    at_most "$(jq .width a.json)" "$most"
    at_most "$(png_field 16 a.png) * 72 / 50" "$most"
done

# Further pages hold each step once, and stay within the box.
for figure in history bijection; do
    says 0 'the PDF has [2-9] pages' btfig "$figure" --random 30 --fit 8.5x12cm -o long.pdf
    lacks scaled "$SCRATCH/err"
    at_most 2 "$(pdf_field Pages long.pdf)"
    at_most "$(pdf_field 'Page size' long.pdf | cut -d' ' -f3)" '12 * 72 / 2.54'
    same "$(pdftotext long.pdf - | grep -o T | wc -l)" 30
done
says 0 'the PDF has [2-3] pages' btfig walkthrough "$KEYS" --fit 4x6cm -o long.pdf
says 0 'the PDF has [2-9] pages' btfig histories -n 7 --fit column -o long.pdf
says 0 'labels are [2-6](\.[0-9])? pt; try PDF' btfig history --random 30 --fit 8.5x12cm -o a.svg
says 0 'labels are [2-6](\.[0-9])? pt; try --labels dots' btfig btree --random 60 --fit column -o a.pdf
quiet btfig btree --random 60 --fit column --min-font 3 -o a.pdf
says 0 silhouette btfig historic --random 6000 --fit slide -o a.pdf
lacks scaled "$SCRATCH/err"

# What was worked out in the first trial is still reported.
says 0 'shows 2 of 3 labellings' btfig labellings "$KEYS" --limit 2 --fit 3x5cm -o a.svg
says 0 'counts themselves are plotted' btfig plot histories --order 4 -n 20 --fit 5cm -o a.svg
says 2 'no step 12' btfig history "$KEYS" --steps 12 --fit column -o a.svg

same "$(scene .engine bijection --random 20 --fit page)" '"dot"'
same "$(scene .engine historic --random 40 --fit 4cm --layout dot)" '"dot"'
same "$(scene .engine historic "$KEYS" --fit page --layout tidy)" '"tidy"'

says 0 'labels are 3[0-9](\.[0-9])? pt; --fit' btfig dag "$KEYS" --width 8cm -o a.pdf
says 0 'labels are [2-5](\.[0-9])? pt; --fit' btfig bijection --random 30 --width 14cm -o a.pdf
quiet btfig bijection "$KEYS" --width 10cm -o a.pdf

says 2 'give only one' btfig btree "$KEYS" --fit column --width 8cm
says 2 'takes column, page, slide' btfig btree "$KEYS" --fit colunm
says 0 '--min-font has no effect' btfig btree "$KEYS" --min-font 8
says 0 '--fit has no effect' btfig bijection "$KEYS" --fit column -f html
says 0 '--fit has no effect' btfig history "$KEYS" --fit 2x2cm -f txt
same "$(cat "$SCRATCH/out")" "$(btfig history "$KEYS" -f txt)"

printf '[tree]\nfigure = btree\nrandom = 40\nfit = column\nmin-font = 5\nformat = json\n' >fit.ini
btfig gallery fit.ini -o gallery 2>/dev/null
cmp gallery/tree.json <(btfig btree --random 40 --fit column --min-font 5 -f json)

# G of sorted keys takes layers where rows of depth are too high, and advice suits what is too wide.
same "$(btfig dag "$(seq -s, 40)" --fit column -o sorted.pdf 2>&1)" ''
words=pear,fig,apple,quince,lime,mango,date,kiwi,cherry,plum,banana,olive,grape,melon,lemon,peach,guava,orange,papaya,walnut
says 0 'try --labels dots, fewer keys' btfig walkthrough $words --fit column -o words.tex
same "$(btfig walkthrough $words --fit column --labels dots -o words.tex 2>&1)" ''
