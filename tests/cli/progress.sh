#!/usr/bin/env bash
# A slow command shows one line on a terminal, and clears it before its output.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

export TERM=xterm
clear_line=$'\033[K'
# Input that comes late makes a command slow on any machine.
slow="(sleep 3; echo $KEYS) | btfig count labellings --input -"
answer=$(btfig count labellings "$KEYS")

in_terminal "$slow" >shown &
in_terminal "$slow 2>errors" >redirected &
wait
[[ $(<shown) == "${clear_line}btfig: working, "*" s$clear_line$answer" ]] || fail "it shows $(cat -v shown)"
same "$(cat errors redirected)" "$answer"
same "$(in_terminal "btfig count labellings $KEYS")" "$answer"
