#!/usr/bin/env bash
# Runs every btfig command that the docs and --help show, and follows their links.
#
# In a block of sh, each line that mentions btfig must succeed, or exit as its comment says. In a
# block of console, the lines below a command are its output. A block whose first line is
# "# NAME.EXT" is saved as that file.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"
export HOME=$SCRATCH
ran=0

run() {
    local wanted=0 status=0
    [[ $1 =~ \#\ exits\ with\ ([0-9]) ]] && wanted=${BASH_REMATCH[1]}
    bash -c "$1" >"$SCRATCH/shown" 2>&1 </dev/null || status=$?
    ((status == wanted)) || fail "$page: '$1' exits with $status: $(head -c 1000 "$SCRATCH/shown")"
    ran=$((ran + 1))
}

finish_block() {
    local line
    if [[ ${block[0]} =~ ^#\ ([a-z-]+\.[a-z]+)$ ]]; then
        printf '%s\n' "${block[@]}" >"${BASH_REMATCH[1]}"
    elif [[ $language == console ]]; then
        run "${block[0]#$ }"
        same "$(cat "$SCRATCH/shown")" "$(printf '%s\n' "${block[@]:1}")"
    elif [[ $language == sh ]]; then
        for line in "${block[@]}"; do
            if [[ $line == 'btfig '* || $line == *' btfig '* && $line != *pkg-config* ]]; then run "$line"; fi
        done
    fi
}

for page in "$ROOT/README.md" "$ROOT"/docs/*.md; do
    language=
    while IFS= read -r line; do
        if [[ $line == '```'* && -z $language ]]; then
            language=${line#'```'} block=()
        elif [[ $line == '```' ]]; then
            finish_block
            language=
        else
            block+=("$line")
        fi
    done <"$page"
    while read -r link; do
        [[ -e $(dirname "$page")/$link ]] || fail "$page links to $link"
    done < <(grep -oP '(\]\(|src=")\K[^):"#]+(?=[)"#])' "$page" || true)
done

page=--help
while read -r line; do run "$line"; done < <(btfig --help | grep '^  btfig ')
((ran > 60))

# Every option and every key of a theme is in the docs.
for word in $(btfig --help | grep -oP '^  (-., )?\K--[a-z0-9-]+') $(btfig theme paper | grep -oP '^[a-z-]+(?= =)'); do
    grep -qF -- "$word" "$ROOT"/docs/*.md || fail "no page mentions $word"
done
