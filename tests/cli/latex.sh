#!/usr/bin/env bash
# pdflatex compiles the TikZ and the tables, and includes the PDFs.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

compile() {
    pdflatex -interaction=nonstopmode -halt-on-error "$1.tex" >/dev/null || fail "$(grep -A8 '^!' "$1.log")"
    lacks 'Missing character' "$1.log"
}

# pages NAME PREAMBLE: compiles standard input, in which \page{...} is a page of its contents' size.
pages() {
    {
        printf '%s\n' '\documentclass{article}\usepackage{tikz}' "$2" '\hoffset-1in \voffset-1in' \
            '\newcommand\page[1]{\setbox0\hbox{#1\unskip}\pdfpagewidth\wd0 \pdfpageheight\ht0 \shipout\box0}' \
            '\begin{document}'
        cat
        printf '%s\n' '\end{document}'
    } >"$1.tex"
    compile "$1"
}

compare() { node "$ROOT/tests/latex/compare.js" "$@"; }

standalone() {
    btfig --standalone -o figure.tex -o cairo.pdf "$@" 2>/dev/null
    compile figure
    same "$(pdf_field Pages figure.pdf)" 1
    same "$(pdf_field 'Page size' figure.pdf | awk '{ printf "%.0f %.0f", $1, $3 }')" \
        "$(pdf_field 'Page size' cairo.pdf | awk '{ printf "%.0f %.0f", $1, $3 }')"
}

# shellcheck source=tests/latex/pictures.sh
source "$ROOT/tests/latex/pictures.sh"
# shellcheck source=tests/latex/hooks.sh
source "$ROOT/tests/latex/hooks.sh"

standalone walkthrough "$KEYS" --width 8.5cm
standalone bijection "$KEYS" --highlight --theme slides --caption "\$x_1^2'\\le\\mathcal{R}\\,\\rho a\$, 100% & \\\$5"
standalone historic "$KEYS" --relabel "H-5=\$v_{i+1}^2\$" --note "H-3=\$\\pi_1\$ & 5%" --theme slides
standalone dag --random 6000

standalone btree '<b>' 'a&b' '"' '\input{x}' % "\$x\$" %s ../x '#x' '^^M' '~' a_b -- --y é Я 日本
pdftotext figure.pdf text.txt
for key in '<b>' 'a&b' '\input{x}' "\$x\$" %s ../x --y; do grep -qF -- "$key" text.txt; done

# Several figures and tables in one document, restyled and annotated through their names.
btfig dag "$KEYS" -o g.tex
btfig btree "$KEYS" -o t.tex
for table in histories growth leaves constants; do btfig stats $table -m 2 -n 50 -f tex; done >tables.tex
cat >document.tex <<'END'
\documentclass{article}\usepackage{tikz,booktabs}\begin{document}
\begin{figure}\input{g}\end{figure}
\begin{figure}
\tikzset{btf custom/.style={btf red edge/.append style=blue},
  btf annotations/.code={\node[right] at (G-3.east) {firstsplit};}}
\input{g}\end{figure}
\tikzset{btf annotations/.code={\node[left] at (T-2-1.west) {smallest};}}\input{t}
\input{tables}\end{document}
END
compile document
same "$(pdftotext document.pdf - | grep -cE 'rstsplit|smallest|10/37')" 3

# PDFs share a page without a warning, and are still sound.
btfig dag "$KEYS" -o first.pdf
btfig bijection "$KEYS" --frames --transparent -o second.pdf
pages shared '' <<<'\page{\includegraphics{first}\includegraphics{second}\includegraphics[page=9]{second}}'
lacks 'pdfTeX warning' shared.log
same "$(pdftotext second.pdf text.txt 2>&1)" ''

# Shaped text can still be searched for.
btfig btree $'q\u0323\u0307' -o shaped.pdf
same "$(pdf_field 'PDF version' shaped.pdf)" 1.5

# The manual's overlays.
btfig bijection "$KEYS" --frames --theme slides --fit slide -o steps.pdf
{
    printf '%s\n' '\documentclass[aspectratio=169]{beamer}\usepackage{pgffor}\begin{document}'
    sed -n '/begin{frame}/,/end{frame}/p' "$ROOT/docs/latex.md"
    printf '%s\n' '\end{document}'
} >talk.tex
compile talk
same "$(pdf_field Pages talk.pdf)" 9
