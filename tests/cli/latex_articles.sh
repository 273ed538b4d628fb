#!/usr/bin/env bash
# Figures drawn with --fit go into articles and a talk as they are, as PDF and as TikZ.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# typeset_document NAME PREAMBLE: standard input is the body. BTFIG_KEEP names a folder for the PDF.
typeset_document() {
    {
        printf '%s\n' "$2" '\usepackage{tikz,pgffor}\begin{document}'
        cat
        printf '%s\n' '\end{document}'
    } >"$1.tex"
    pdflatex -interaction=nonstopmode -halt-on-error "$1.tex" >/dev/null || fail "$(grep -A8 '^!' "$1.log")"
    if [[ -n ${BTFIG_KEEP:-} ]]; then cp "$1.pdf" "$BTFIG_KEEP"; fi
}

overflows() { grep -E '^Overfull|Float too large' "$1.log" || true; }

# The text is as wide as the box, and higher only by a caption.
declare -A preamble=(
    [column]='\documentclass[twocolumn]{article}
        \usepackage[a4paper, textwidth=17.6cm, columnsep=0.6cm, textheight=23.2cm]{geometry}\hfuzz=0pt'
    [page]='\documentclass{article}
        \usepackage[a4paper, textwidth=14cm, textheight=21.2cm]{geometry}\hfuzz=0pt'
)

# floats NAME...: each figure as PDF, and then as TikZ.
floats() {
    local name
    for name in "$@"; do
        printf '\\begin{figure}[tp]\\centering\\includegraphics{%s.pdf}\\caption{PDF}\\end{figure}\n' "$name"
        printf '\\begin{figure}[tp]\\centering\\input{%s.tex}\\caption{TikZ}\\end{figure}\n' "$name"
        printf '%s\n' '\foreach \i in {1,...,20}{A leaf that overflows splits, and pushes a key up. }\clearpage'
    done
}

# article BOX FIGURE:KEYS...
article() {
    local box=$1 entry name names=()
    for entry in "${@:2}"; do
        name=$box-${entry%:*}
        btfig "${entry%:*}" --random "${entry#*:}" --fit "$box" -o "$name.pdf" -o "$name.tex" 2>notes.txt
        same "$name: $(cat notes.txt)" "$name: "
        same "$name: $(pdf_field Pages "$name.pdf")" "$name: 1"
        names+=("$name")
    done
    btfig plot leaves -n 100 --fit "$box" -o "$box-plot.pdf" -o "$box-plot.tex"
    floats "${names[@]}" "$box-plot" | typeset_document "$box" "${preamble[$box]}"
    same "$(overflows "$box")" ''
    same "$(pdftotext "$box.pdf" - | grep -cE 'Figure [0-9]+:')" $((2 * ${#names[@]} + 2))
}

article column bijection:20 history:20 walkthrough:20 btree:30 dag:40
article page bijection:30 history:25 walkthrough:25 btree:50 dag:70

# The check notices a figure that is a little too wide, and one that is too tall, in both forms.
btfig btree --random 30 --width 8.52cm -o wide.pdf -o wide.tex 2>/dev/null
btfig dag "$(seq -s, 40)" --width 8cm -o tall.pdf -o tall.tex 2>/dev/null
floats wide tall | typeset_document spoilt "${preamble[column]}"
same "$(overflows spoilt | grep -c '^Overfull .hbox')" 2
same "$(overflows spoilt | grep -c 'Float too large')" 2

btfig history "$KEYS" --frames --highlight --theme slides --fit slide -o steps.pdf
btfig bijection "$KEYS" --theme slides --fit slide -o slide.pdf -o slide.tex
typeset_document talk '\documentclass[aspectratio=169]{beamer}\hfuzz=0pt' <<'END'
\begin{frame}{Overlays}\centering\foreach \step in {1,...,9}{\includegraphics<\step>[page=\step]{steps}}\end{frame}
\begin{frame}{PDF}\centering\includegraphics{slide.pdf}\end{frame}
\begin{frame}{TikZ}\centering\input{slide.tex}\end{frame}
END
same "$(overflows talk)" ''
same "$(pdf_field Pages talk.pdf)" 11
