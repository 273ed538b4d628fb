# shellcheck shell=bash
# Part of cli/latex.sh, after pictures.sh: the hooks, and documents with active characters.

# word_width PDF PAGE WORD, to the nearest bp.
word_width() {
    pdftotext -f "$2" -l "$2" -bbox "$1" - | awk -F '"' -v word=">$3<" 'index($0, word) { printf "%.0f", $6 - $2 }'
}

# count_pixels PDF PAGE 'RED GREEN BLUE'
count_pixels() {
    pdftoppm -f "$2" -l "$2" "$1" | tail -n +4 | od -An -v -tu1 -w3 | tr -s ' ' | grep -cx " $3" || true
}

page_width() { pdfinfo -f "$2" -l "$2" "$1" | awk '/^Page .* size/ { printf "%.0f", $4 }'; }

btfig dag "$KEYS" -o g.tex -o g.pdf -o g.json
{
    printf '\\page{%s}\n' "$(sed -n '/^\\tikzset/,/^\\input/p' "$ROOT/docs/latex.md")"
    cat <<'END'
\page{\tikzset{btf annotations/.code={\begin{scope}[on background layer]
  \fill[green] (G-3) circle[radius=15bp];\end{scope}}}\input{g}}
\page{\tikzset{btf annotations/.code={\node[overlay] at (500,0) {far};}}\input{g}}
\page{\tikzset{btf custom/.style={btf node/.append style={font=\tiny}}}\input{words.tex}}
\page{\tikz\node[font=\tiny]{Wolfgang};}
\page{\tikzset{btf annotations/.code={
  \node[btf text=20] at (0,0) {00000};
  \node[btf text=5, align=center] at (0,30) {1111\\22222222};
  \node[btf text=10, text width=3cm] at (0,60) {333333};
  \node[btf text=20, execute at begin node=$, execute at end node=$] at (0,90) {444};
  \node[btf text=20] at (0,120) {\tikz\node{55};};
  \node[btf text=20, circle split] at (0,170) {66\nodepart{lower}777};}}\input{g}}
END
} | pages hooks '\usetikzlibrary{backgrounds,shapes.multipart}'

# The manual's annotation is whole, in a box that has grown; one with "overlay" leaves the box alone.
grep -q 'the first split' <(pdftotext -l 1 hooks.pdf -) || fail "the annotation is cut off"
(($(page_width hooks.pdf 1) > $(page_width g.pdf 1) + 20)) || fail "the box has not grown"
(($(count_pixels hooks.pdf 2 '0 255 0') > 1000)) || fail "the background layer is hidden"
compare hooks.pdf 3:g

# A user's font is not scaled. A digit is half an em wide.
same "$(word_width hooks.pdf 4 Wolfgang)" "$(word_width hooks.pdf 5 Wolfgang)"
for expected in 00000:50 22222222:20 333333:30 444:30 55:20 777:30; do
    same "${expected%:*}:$(word_width hooks.pdf 6 "${expected%:*}")" "$expected"
done

# in_language LANGUAGE PREAMBLE TEXT: figures are unchanged, hooks work, and TEXT, which has
# shorthands, is set in an annotation and after the figure as it is before.
in_language() {
    pages "$1" "\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\usepackage[$1]{babel}$2" <<END
\\page{\\input{check.tex}}\\page{\\input{words.tex}}
\\tikzset{btf custom/.style={btf red edge/.append style={btf-series-1, <->},
    btf vertex/.append style={minimum size=##1bp}},
  btf annotations/.code={\\draw[->, shorten >=1pt, red!50] (G-3.east) -- ++(-30:9) node[right] {$3};
    \\foreach \\i in {1,2} \\fill[green] (G-\\i) circle[radius=3bp];
    \\fill[blue] (G-3--G-5) circle[radius=3bp];}}
\\page{\\raisebox{5bp}{$3}}\\page{\\input{g}}
\\setbox0\\hbox{\\input{g}}\\page{\\raisebox{5bp}{$3}}
END
    compare "$1.pdf" 1:check 2:words
    local before page
    before=$(pdftotext -raw -f 3 -l 3 "$1.pdf" - | head -1)
    for page in 4 5; do
        grep -qF -- "$before" <(pdftotext -raw -f $page -l $page "$1.pdf" -) || fail "$1 loses '$before' on page $page"
    done
    (($(count_pixels "$1.pdf" 4 '0 255 0') > 100)) || fail "$1 loses an annotation"
    (($(count_pixels "$1.pdf" 4 '0 0 255') > 50)) || fail "$1 loses the point on an edge"
}

in_language czech '' 'je-li'
in_language slovak '\usetikzlibrary{babel}' 'm"aso'

# These languages are tried where their packages are installed.
for sample in 'french oui; non: quoi?' 'ngerman sch"on' 'spanish <<hola>>'; do
    if kpsewhich "${sample%% *}.ldf" >/dev/null; then in_language "${sample%% *}" '' "${sample#* }"; fi
done
