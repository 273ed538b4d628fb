# shellcheck shell=bash
# Sourced by each command-line test, which then runs in an empty folder with btfig on its PATH.
set -euo pipefail
export LC_ALL=C.UTF-8
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
PATH=$(dirname "${BTFIG:-$ROOT/build/btfig}"):$PATH
export KEYS=6,1,2,4,7,5,9,8,3
SCRATCH=$(mktemp -d)
trap 'rm -rf "$SCRATCH"' EXIT
trap 'echo "FAILED at line $LINENO: $BASH_COMMAND" >&2' ERR
set -E
mkdir "$SCRATCH/work"
cd "$SCRATCH/work"

fail() {
    echo "FAILED at line ${BASH_LINENO[-2]}: $*" >&2
    exit 1
}

same() { [[ $1 == "$2" ]] || fail "'$1' is not '$2'"; }

# says STATUS PATTERN COMMAND...: it exits with STATUS, and its standard error has PATTERN.
says() {
    local status=0
    "${@:3}" >"$SCRATCH/out" 2>"$SCRATCH/err" || status=$?
    ((status == $1)) || fail "'${*:3}' exits with $status: $(head -c 2000 "$SCRATCH/err")"
    grep -qE -- "$2" "$SCRATCH/err" || fail "'${*:3}' does not say '$2' but: $(cat "$SCRATCH/err")"
}

lacks() { ! grep -qF -- "$1" "${@:2}" || fail "'$1' is in ${*:2}"; }
pdf_field() { pdfinfo "$2" | sed -n "s/^$1: *//p"; }
png_field() { od -An -tu4 --endian=big -j "$1" -N 4 "$2" | tr -d ' '; }

# scene FILTER ARGUMENT...: jq on the scene of a figure.
scene() { btfig "${@:2}" -f json 2>/dev/null | jq -c "$1"; }

# in_terminal COMMAND: what a terminal shows.
in_terminal() { script -qec "$1" /dev/null </dev/null | tr -d '\r'; }
