#!/usr/bin/env bash
# The files themselves, read by other programs.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

outputs() { for format in svg pdf png tex dot txt html json; do printf -- '-o\n%s\n' "$1.$format"; done; }
mapfile -t first < <(outputs a)
mapfile -t second < <(outputs b)

btfig walkthrough "$KEYS" "${first[@]}"
sleep 1
LC_ALL=de_DE.UTF-8 LANGUAGE=ja TZ=Asia/Tokyo btfig walkthrough "$KEYS" "${second[@]}"
for file in a.*; do cmp "$file" "b.${file#a.}"; done

pdffonts a.pdf | tail -n +3 >fonts.txt
same "$(awk '$(NF-4) != "yes" || !/LMRoman|LatinModernMath/ || /Type 3/' fonts.txt)" ''
grep -q Italic fonts.txt
same "$(pdfimages -list a.pdf | wc -l)" 2
lacks '<text' a.svg
rsvg-convert a.svg >/dev/null
same "$(btfig btree 1 2 3 --svg-text 2>&1 | grep -c '<text\|^btfig')" 3
for format in pdf png tex dot txt json; do says 0 'svg-text.*no effect' btfig btree 1 --svg-text -f $format; done
says 0 'svg-text.*no effect' btfig bijection 1 --svg-text -f html

btfig dag "$KEYS" --width 8.5cm --dpi 254 -o w.pdf -o w.png -o w.svg
same "$(pdf_field 'Page size' w.pdf | cut -d' ' -f1)" 240.945
resolution_chunk=$(grep -abo pHYs w.png | head -n 1 | cut -d: -f1)
same "$(png_field 16 w.png) $(png_field $((resolution_chunk + 4)) w.png)" '850 10000'
grep -qE 'width="240.94[0-9]*pt"' w.svg
btfig dag "$KEYS" --transparent -o t.png
same "$(od -An -tu1 -j25 -N1 w.png t.png | tr -d ' ') $(od -An -tu1 -j25 -N1 t.png | tr -d ' ')" '3 6'

# neato -n puts each node where the scene has it, with y upwards.
btfig dag --random 20 -o g.dot -o g.json
dot -Tsvg g.dot >/dev/null
neato -n -Tjson g.dot | jq -e --slurpfile scene g.json '
    [[.objects[] | select(.pos).pos | split(",") | map(tonumber)], $scene[0].panels[0].nodes] | transpose
    | length == 20 and all((.[0][0] - .[1].x | fabs) + (.[0][1] + .[1].y - $scene[0].height | fabs) < 0.05)' >/dev/null

same "$(in_terminal 'btfig btree 1 2 3 4')" '  [2]
 ┌─┴──┐
[1] [3 4]'
same "$(btfig historic --leaves 1,1,1,1,1,2 --no-externals -f txt)" '  1
  │
  2
  │
 (3)
 ┌┘
 4
 │
(5)
 └┐
  6'
same "$(btfig btree 1 2 3 | head -c 5)" '<?xml'

# Users' text stays text.
awkward=('<b>' 'a&b' '"' '\input{x}' % "\$x\$" %s ../x '</script>' '&lt;' 'a|b')
btfig btree "${awkward[@]}" --caption "<i> & \\\$5 %d" "${first[@]}"
same "$(jq -r '.panels[0].nodes[].labels[]' a.json | sort)" "$(printf '%s\n' "${awkward[@]}" | sort)"
same "$(jq -r '.panels[0].caption' a.json)" "<i> & \$5 %d"
# Graphviz 14 doubles each backslash in -Tjson, and 2.42 does not. Its SVG has them as drawn.
dot_words() { dot -Tjson "$1" | jq -r '.. | objects | select(.op == "T").text' | sed 's/\\\\/\\/g' | sort -u; }
same "$(dot_words a.dot)" "$(printf '%s\n' "${awkward[@]}" "<i> & \$5 %d" | sort)"
dot -Tsvg a.dot | grep -F '>\input{x}<' >/dev/null
btfig history "${awkward[@]}" '\N' --highlight -o marked.dot
same "$(dot_words marked.dot | grep -v '^T')" "$(printf '%s\n' "${awkward[@]}" '\N' | sort)"
btfig btree "${awkward[@]}" 'url(#a)' ' id="a"' --set "font=a'\"<b>" --svg-text -o text.svg -o text.html 2>/dev/null
rsvg-convert text.svg >/dev/null
lacks '<b>' text.svg text.html
grep -qF '>url(#a)</text>' text.html
rsvg-convert a.svg >/dev/null
lacks '<b>' a.svg a.html
lacks '\input{x}' a.tex
pdftotext a.pdf - | grep -qF '\input{x}'
says 2 '--caption: mathematics cannot' btfig btree 1 --caption "\$\\input{x}\$"

says 0 "font 'Nonesuch' is not installed" btfig bijection "$KEYS" --set font=Nonesuch
same "$(wc -l <"$SCRATCH/err")" 1
says 0 'no installed font has the character U\+10FFFD' btfig btree $'\U10FFFD'
same "$(btfig btree Привет 日本語 é 2>&1 >/dev/null)" ''

# A printed theme gives the same figure, and a user's file may extend another.
for theme in $(btfig theme | cut -d' ' -f1); do
    btfig theme "$theme" >printed.ini
    cmp <(btfig dag "$KEYS" --theme "$theme") <(btfig dag "$KEYS" --theme printed.ini)
done
mkdir themes
printf '[theme]\nextends = dark\nmargin = 1cm\n' >themes/base.ini
printf '\xef\xbb\xbf[Theme]\r\n  Red_Edge=blue\r\nEXTENDS = base.ini\r\n' >themes/own.ini
cmp <(btfig dag "$KEYS" --theme themes/own.ini) <(btfig dag "$KEYS" --theme dark --set margin=10mm --set red-edge='#00f')
printf '[theme]\n\nred-egde = blue\n' >bad.ini
says 2 "bad.ini:3: .*did you mean 'red-edge'" btfig dag "$KEYS" --theme bad.ini
printf 'extends = loop.ini\n' >loop.ini
says 2 'extends itself' btfig dag "$KEYS" --theme loop.ini
echo 'margin = 1' >chain0.ini
for i in {1..16}; do echo "extends = chain$((i - 1)).ini" >"chain$i.ini"; done
btfig dag "$KEYS" --theme chain15.ini >/dev/null
says 2 'more than 15 others' btfig dag "$KEYS" --theme chain16.ini

same "$(btfig stats leaves -n 12 --json | jq -c '[.mean, .variance, .distribution]')" '["39/7","12/49",{"5":"3/7","6":"4/7"}]'
same "$(btfig stats constants -m 1..2 --json | jq -c '[.rows[] | [.m, .constant]]')" '[[1,"3/7"],[2,"10/37"]]'
same "$(btfig stats growth -m 2..6 --json | jq -c '[.rows[].rho * 1e4 | round]')" '[37746,51792,65857,79928,93999]'
says 0 'up to the limit of order 202' btfig stats growth -m 101
says 0 '-n has no effect' btfig plot growth -m 29..30 -n 50 -o p.svg
says 2 'computing ρ is predicted' btfig stats growth -m 1..28 -n 100000 --max-seconds 5
says 2 'computing ρ is predicted' btfig plot growth -n 100000 --max-seconds 1 -o p.svg
says 2 'computing ρ is predicted' btfig plot histories -m 29..31 -n 100000 --max-seconds 1 -o p.svg
btfig plot histories -m 29 -n 300 -f svg | grep -q 'conjectured pole'
same "$(btfig stats histories -n 6 --json | jq -c .counts)" '["1","1","1","2","4","10"]'
same "$(btfig stats leaves -n 10000 --json 2>/dev/null | jq -r .mean)" 30003/7
for plot in histories growth leaves constants; do
    for order in 3 4; do
        btfig plot $plot --order $order -n 40 -o p.svg -o p.dot -o p.json 2>/dev/null
        jq -e '.panels[0].shapes | length > 5' p.json >/dev/null
        neato -n -Tsvg p.dot >/dev/null
    done
done
