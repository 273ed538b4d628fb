#!/usr/bin/env bash
# What each figure says, read from its scene.
# shellcheck disable=SC2016 # the $ of jq
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

labels='[.nodes[].labels | join(",")] | join(" ")'
red='. as $p | [.edges[] | select(.kind == "red") | "\($p.nodes[.from].labels[0])>\($p.nodes[.to].labels[0])"] | join(" ")'
marked='[.nodes[] | select(.mark) | .labels[0]] | join(" ")'

same "$(scene ".panels[0] | $labels" btree $KEYS)" '"6 2,4 1 3 5 8 7 9"'
same "$(scene ".panels[0] | $labels" btree $KEYS --trim 1)" '"6 2,4 8"'
same "$(scene ".panels[0] | $labels" btree E A S Y --labels ranks)" '"2 1 3,4"'
same "$(scene '[.panels[].caption]' history $KEYS --steps 7..9)" '["T₇","T₈","T₉"]'
same "$(scene '[.panels[8].nodes[].labels[]] | unique' bijection $KEYS)" '["•"]'
same "$(scene '[.panels[9].nodes[] | select(.kind == "external")] | length' bijection $KEYS)" 5
same "$(scene ".panels[0] | $labels" historic $KEYS --no-externals --reduced)" '"1 2 3 4 5 8 6 7"'
same "$(scene '[.panels[0].edges[].side]' bst $KEYS)" '["R","L","R"]'
same "$(scene ".panels[0] | $red" dag $KEYS)" '"1>3 3>4 4>2"'
same "$(scene ".panels[0] | $red" dag $KEYS --labels keys)" '"2>6 6>8 8>4"'
same "$(scene ".panels[0] | $red" dag $KEYS --index 1)" '"3>5 5>8 8>9"'
same "$(scene ".panels[0] | $labels" dag $KEYS --ranges)" '"1 2 3 4 5 6–8 9 6–7 7–8"'
same "$(scene '[.panels[].caption]' walkthrough $KEYS)" \
    '["(a) T","(b) search tree of π⁽¹⁾","(c) G(T, π⁽¹⁾)","(d) H","(e) H⁺"]'

# Step 8 inserts 8, which rises; the leaf and the root split, and 6 rises too.
same "$(scene '[.panels[0].nodes[] | [.labels[0], .mark // .cell_marks[0]]]' history $KEYS --steps 8 --highlight)" \
    '[["6","split"],["2","split"],["1",null],["4",null],["8","split"],["7","split"],["9","split"]]'
same "$(scene ".panels[-1] | $marked" bijection $KEYS --steps 8 --highlight)" '"8"'

same "$(scene "[.panels[] | [.caption, ($marked)]]" labellings $KEYS)" '[["1 of 3",""],["2 of 3","7 6"],["3 of 3","8 6 7"]]'
same "$(scene '[.panels[] | .nodes[0] as $r | [.nodes[] | (.x - $r.x) * 10 | round]] | unique | length' labellings $KEYS)" 1
says 0 'shows 24 of 109' btfig labellings --random 16
same "$(scene '.panels | length' labellings $KEYS --with-history)" 30
index=$(scene '.panels[0].caption | split(" ")[0] | tonumber' labellings --random 16 --sample 1)
same "$(scene ".panels[0] | $labels" labellings --random 16 --sample 1)" \
    "$(scene ".panels[0] | $labels" dag --random 16 --index "$index")"
same "$(scene '.panels[0] | [.nodes | sort_by(.y)[].labels[0]] | join("")' dag $KEYS --timeline --index 3)" '"123456789"'
same "$(scene ".panels[-1] | $labels" bijection $KEYS --index 2 --no-externals)" '"1 2 3 4 5 7 9 6 8"'

says 2 'red edge 9→8' btfig dag $KEYS --check '1(2(3(_,4(5(6(8),7(9))))))' -o wrong.json
same "$(jq -c '[.panels[0].edges[] | select(.mark).kind]' wrong.json)" '["red"]'
says 0 'is a topological labelling' btfig dag $KEYS --check '1(2(3(_,4(5(8(9),6(7))))))'
says 2 'shape' btfig dag $KEYS --check '1(2(3))'

same "$(scene '.panels[0,2].caption' unfold $KEYS)" \
    '"p = (ℓ, s, 2, ℓ, ℓ, ℓ, ℓ, ℓ, ℓ); p = (6, 1, 2, 4, 7, 5, 9, 8, 3); R = {1, …, 9}; K = (2, 6, 8, 4)"
"p = (6, s, ℓ, s, ℓ, ℓ, s); p = (6, 4, 7, 5, 9, 8, 3); R = {3, …, 9}; K = (6, 8, 4)"'
weights='[.panels[].caption | split(" ")[0] | tonumber] | [length, add]'
same "$(scene "$weights" histories -n 7)" '[30,5040]'
same "$(scene "$weights" histories $KEYS)" '[40,51840]'
says 0 '3 of 3 histories with this π' btfig histories $KEYS --index 1 --limit 40

# Every figure takes every input, and says when it has to choose.
for figure in btree history historic bijection bst dag walkthrough labellings unfold histories; do
    for input in 5 '--random 7 --order 4' '--tree [[*],*,[*,*]]' '--historic 1(2(3(4,5)))' '--leaves 1,1,1,2 --index 1'; do
        read -ra words <<<"$input"
        btfig $figure "${words[@]}" -o f.svg -o f.json -o f.txt -o f.dot -o f.html 2>/dev/null
        jq -e '.width > 0 and .height > 0' f.json >/dev/null
    done
done
says 0 'first that fits' btfig dag --tree '[[1],2,[3],4,[5]]'
says 0 'first permutation' btfig history --leaves 1,1,1,2

# Frames have one size, and H's vertices stay where they are.
btfig bijection $KEYS --frames -o frames.pdf -o frame.png
same "$(pdf_field Pages frames.pdf)" 9
same "$(for file in frame-?.png; do echo "$(png_field 16 "$file") $(png_field 20 "$file")"; done | uniq -c | awk '{print $1}')" 9
same "$(scene '[.panels[].nodes[] | select(.kind != "box" and .labels[0]) | [.labels, .x, .y]] | unique | length' bijection $KEYS --frames)" 9
btfig history $KEYS --frames --steps 4 -o single.svg -o single.pdf
same "$(echo single*)" 'single-1.svg single.pdf'
btfig history $KEYS --frames --steps 4 -f svg -o /dev/stdout | cmp - single-1.svg

# Frames that a rerun does not replace are named, and kept.
mkdir talk
touch talk/step-0.txt talk/step-2b.txt talk/step-7.svg talk/steps-7.txt
same "$(btfig history --random 5 --frames -o talk/step.txt 2>&1)" ''
says 0 'has 3 frames.*: step-4.txt, step-5.txt$' btfig history --random 3 --frames -o talk/step.txt
says 0 ': step-1.txt, .*, step-5.txt$' btfig history --random 10 --frames -o talk/step.txt
says 0 ': step-5.txt, step-01.txt, .*, step-10.txt$' btfig history --random 4 --frames -o talk/step.txt
says 0 'step-08.txt and 2 more, up to step-10.txt$' btfig history 1 --frames -o talk/step.txt
same "$(find talk -type f | wc -l)" 19

btfig labellings --random 16 --limit 60 -o sheet.pdf 2>/dev/null
(($(pdf_field Pages sheet.pdf) >= 3))

same "$(scene .engine historic --random 50)$(scene .engine historic --random 900)" '"dot""tidy"'
says 0 silhouette btfig dag --random 20000 -o large.svg
(($(wc -c <large.svg) < 1000000))
says 0 silhouette btfig historic --random 600 --width 8cm
# Text and DOT have every label, so they are no silhouettes.
btfig btree --random 6000 -o large.txt -o large.dot 2>notes
lacks silhouette large.txt large.dot notes
same "$(grep -oE '[0-9]+' large.txt | sort -n)" "$(seq 6000)"
