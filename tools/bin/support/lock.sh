# Waits for the lock $1 and holds it until the calling subshell ends. Fails if its folder is not writable.
# With a second argument, it fails rather than wait.
# The lock is a symbolic link to the owner's process id: making one is atomic, and a dead owner can be told.
hold_lock() {
    lock=$1
    mkdir -p "${lock%/*}" 2>/dev/null && [ -w "${lock%/*}" ] || return 1
    misses=0
    until ln -s $$ "$lock" 2>/dev/null; do
        if ! owner=$(readlink "$lock"); then
            # Either it was released just now, or links cannot be made here.
            misses=$((misses + 1))
            [ $misses -lt 20 ] || return 1
        elif kill -0 "$owner" 2>/dev/null || [ -d "/proc/$owner" ]; then
            [ $# -eq 1 ] || return 1
            sleep 0.2
        elif [ "$(readlink "$lock")" = "$owner" ]; then
            rm -f "$lock"
        fi
    done
    trap 'rm -f "$lock"' EXIT
    trap 'exit 1' HUP INT TERM
}
