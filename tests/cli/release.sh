#!/usr/bin/env bash
# What each release in tests/release promised still holds, and what users stored with it opens.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# all_of OLD NEW: every line of the first file is in the second.
all_of() { same "$({ grep -vxFf "$2" "$1" || true; } | head -c 3000)" ''; }

files_in() { (cd "$1" && find . -type f ! -path '*/.btfig/*' | sort); }

check_themes() {
    for theme in "$release"/themes/*.ini; do
        all_of <(grep ' = ' "$theme" | grep -v '^format') <(btfig theme "$theme")
        btfig walkthrough "$KEYS" --theme "$theme" -o themed.pdf
    done
}

check_recipes() {
    for recipe in "$release"/recipes/*.ini; do
        says 0 drawn btfig gallery "$recipe" -o "recipes/$(basename "$recipe" .ini)"
    done
    all_of "$release/recipes/files.txt" <(files_in recipes)
}

# The release drew this folder. A rerun keeps every file, and its index shows what the old one did.
check_gallery() {
    cp -r "$release/course" .
    says 0 drawn btfig gallery course/course.ini -o course/drawn
    says 0 ': 0 drawn' btfig gallery course/course.ini -o course/drawn
    same "$(files_in course/drawn)" "$(files_in "$release/course/drawn")"
    for text in "$release"/course/drawn/*.txt; do cmp "$text" "course/drawn/${text##*/}"; done
    all_of <(grep -o 'href="[^"]*"' "$release/course/drawn/index.html") <(grep -o 'href="[^"]*"' course/drawn/index.html)
}

check_program() {
    local library
    library=$(dirname "$(command -v btfig)")
    cc -std=c99 -Wall -Wextra -Werror ${BTFIG_SANITIZE:+"-fsanitize=$BTFIG_SANITIZE"} \
        -I"$release/include" "$release/program.c" "$library/libbtfig.so.1" -o program
    same "$(LD_LIBRARY_PATH=$library ./program)" "$(cat "$release/program.txt")"
    [[ -s walkthrough.png && -s bijection.svg ]]

    # Its source also still compiles against today's header.
    cc -std=c99 -Wall -Wextra -Werror -fsyntax-only -I"$ROOT/src/include" "$release/program.c"
}

"$ROOT/tests/release/facts.sh" >"$SCRATCH/facts.txt"
for release in "$ROOT"/tests/release/[0-9]*; do
    cd "$(mktemp -dp "$SCRATCH")"
    all_of "$release/facts.txt" "$SCRATCH/facts.txt"
    check_themes
    check_recipes
    check_gallery
    check_program
done
