#!/usr/bin/env bash
# A document written against the first release's TikZ names, styles and hooks still compiles.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

btfig walkthrough "$KEYS" -o walkthrough.tex
says 2 'red edge' btfig dag "$KEYS" --check '1(2(3(_,4(5(6(8),7(9))))))' -o check.tex
pdflatex -interaction=nonstopmode -halt-on-error "$ROOT/tests/release/1.0.0/hooks.tex" >/dev/null ||
    fail "$(grep -A8 '^!' hooks.log)"
pdftotext -raw hooks.pdf
same "$(grep -o seenname hooks.txt | wc -l) $(grep -o seenstyle hooks.txt | wc -l)" '7 11'
