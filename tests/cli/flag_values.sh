#!/usr/bin/env bash
# A word after an option that takes no value.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

says 2 "highlight takes no value; leave out '5'" btfig historic "$KEYS" --highlight 5
says 2 'highlight takes no value' btfig historic --highlight 5 "$KEYS"
says 2 'highlight takes no value' btfig --highlight 5 historic "$KEYS"
says 2 'legend takes no value' btfig historic 6 1 2 --legend yes
says 2 "leave out both it and 'false'" btfig historic 6 1 2 --legend false
says 2 'frames takes no value' btfig history --random 9 --frames 3
says 2 'part 1: --names takes no value' btfig combine --part 'btree 1,2 --names 2' -f svg
says 2 'comes twice' btfig historic 1,2,2 --highlight 5
says 0 "takes no value, so '10' is read as a key" btfig historic "$KEYS" --highlight 10 -f txt

plain=$(btfig history 5 1 2 --highlight -f txt)
same "$(btfig history --highlight 5 1 2 -f txt 2>&1)" "$plain"
same "$(btfig history --highlight 5,1,2 -f txt 2>&1)" "$plain"
same "$(btfig history -f txt --highlight=yes 5 1 2 2>&1)" "$plain"
same "$(btfig history 5 1 --highlight 2 -f txt 2>/dev/null)" "$plain"
