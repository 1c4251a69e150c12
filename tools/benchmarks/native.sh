#!/bin/sh
# Counts the processor instructions that Glulxe and a native build take to play the same commands.
# Usage: native.sh COMMANDS [OPTION...] SOURCE. The commands must end the game. CFLAGS is -O2 unless it is set.
set -eu
fail() {
    echo "benchmark: $1" >&2
    exit 1
}
[ $# -ge 2 ] && [ -f "$1" ] || fail 'give a file of commands, any compiler options, and a source file'
PATH=$PATH:/usr/games
for tool in cc valgrind glulxe; do
    command -v $tool >/dev/null || fail "$tool is needed"
done
i6=$(dirname "$0")/../bin/i6
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Glulxe waits for a key before it exits.
{ cat "$1"; echo '    '; } >"$work/commands"
shift
"$i6" -G "$@" "$work/story.ulx" >"$work/log" && "$i6" --target=c "$@" "$work/story.c" >"$work/log" ||
    fail "$(cat "$work/log")"
cd "$work"
cc ${CFLAGS:--O2} story.c -o story -lm

count() {
    TERM=dumb LINES=200 COLUMNS=80 valgrind --tool=callgrind --callgrind-out-file=/dev/null "$@" \
        <commands 2>&1 >/dev/null | sed -n 's/.*refs: *//p' | tr -d ,
}
awk -v glulxe="$(count glulxe story.ulx)" -v native="$(count ./story)" 'BEGIN {
    printf "Glulxe %14.0f instructions\nNative %14.0f instructions\nRatio  %14.3f\n", glulxe, native, native / glulxe
}'
