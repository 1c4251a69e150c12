# Starts, describes and stops the resident compiler. It builds on resident-client.sh.

LINES_TO_MAKE=16
RECENT_MINUTES=5
# Seconds without a sign of life after which it is taken to be hung.
PATIENCE=5

# A steady young generation that holds a whole Inform 7 compile, and an old one that shrinks as soon as it can.
RESIDENT_FLAGS='-XX:+UseSerialGC -Xmn160m -XX:OldSize=64m -XX:-ShrinkHeapInSteps -XX:MaxHeapFreeRatio=50'
RESIDENT_FLAGS="$RESIDENT_FLAGS -XX:MinHeapFreeRatio=25 -XX:InitialRAMPercentage=0"
# Much of the compiler runs once in a compile, and would otherwise need hundreds of them to be optimised.
RESIDENT_FLAGS="$RESIDENT_FLAGS -XX:Tier3InvocationThreshold=50 -XX:Tier3MinInvocationThreshold=5"
RESIDENT_FLAGS="$RESIDENT_FLAGS -XX:Tier4MinInvocationThreshold=30 -XX:Tier0InvokeNotifyFreqLog=4"
# Linux ignores Java's priorities unless asked. Rehearsals and the JIT are to give way, and nothing is to push ahead.
RESIDENT_FLAGS="$RESIDENT_FLAGS -XX:ThreadPriorityPolicy=1 -XX:JavaPriority1_To_OSPriority=10"
RESIDENT_FLAGS="$RESIDENT_FLAGS -XX:CompilerThreadPriority=10 -XX:VMThreadPriority=0"
for priority in 8 9 10; do
    RESIDENT_FLAGS="$RESIDENT_FLAGS -XX:JavaPriority${priority}_To_OSPriority=0"
done

# Process ids are used again, so the process must also name this installation's folder.
is_running() {
    if [ -d /proc/self ]; then
        tr '\0' ' ' <"/proc/$server/cmdline"
    else
        ps -ww -o args= -p "$server"
    fi 2>/dev/null | grep -qF -- "$resident"
}

kill_resident() {
    # It leads a process group, which holds its watchdog too, wherever there is a setsid.
    is_running && { kill -s KILL -- "-$server" || kill -s KILL "$server"; } 2>/dev/null
}

# The watchdog. The server removes the probe twice a second, and a launcher stops waiting as soon as it is killed.
watch_resident() {
    silence=0
    while [ $silence -lt $PATIENCE ]; do
        [ -e "$pipes/probe" ] || silence=0
        silence=$((silence + 1))
        true >"$pipes/probe" && kill -0 "$server" && sleep 1 || return
    done
    kill_resident
}

# Succeeds if there was another compile a little before this one.
note_compile() {
    recent=$(find "$resident/last-compile" -mmin -$RECENT_MINUTES 2>/dev/null)
    touch "$resident/last-compile"
    [ -n "$recent" ]
}

make_pipes() {
    mkdir "$pipes" && cd "$pipes" || return 1
    set --
    while [ $# -lt $((LINES_TO_MAKE * 2)) ]; do
        set -- "$@" $(($# / 2)).request $(($# / 2)).reply
    done
    mkfifo -m 600 "$@"
}

# Makes this process the one that launchers look for, unless there is one.
take_office() {
    (
        . "$bin/support/lock.sh"
        hold_lock "$resident/lock" or-fail || exit 1
        find_resident && is_running && exit 1
        rm -rf "$resident"/[0-9]*
        pipes=$resident/$$
        make_pipes && echo $$ >"$resident/pid.new" && mv "$resident/pid.new" "$resident/pid"
    )
}

# Becomes the resident compiler, if this is the time for one. The arguments are the caller's folder and command.
start_resident() {
    mkdir -p "$resident" && [ -O "$resident" ] && chmod 700 "$resident" || return 1
    note_compile && describe_settings && take_office || return 1
    let_caller_finish
    find_resident || return 1
    watch_resident &
    echo $! >"$pipes/watchdog"
    set -f
    # The C library would otherwise keep a pool of freed memory for each thread.
    export MALLOC_ARENA_MAX=2
    exec "$java" $JVM_FLAGS $RESIDENT_FLAGS $I6_JAVA_OPTS "-Di6.home=$home" "-Di6.checkout=$root" \
        -p "$lib" -m inform.compiler/inform.compiler.resident.Server "$resident/$$" "$settings" "$(umask)" "$@"
}

describe_resident() {
    if ! find_resident || ! is_running; then
        echo 'The resident compiler is not running'
    elif [ -f "$pipes/status" ]; then
        echo "The resident compiler is running (pid $server)"
        cat "$pipes/status"
    else
        echo "The resident compiler is starting (pid $server)"
    fi
}

stop_resident() {
    if find_resident && is_running; then
        # Asked first, so that it can finish a file that it is writing.
        kill "$server"
        tries=0
        while is_running && [ $((tries += 1)) -le 100 ]; do
            [ $tries -eq 40 ] && kill_resident
            sleep 0.05
        done
        echo "Stopped the resident compiler (pid $server)"
    else
        echo 'The resident compiler is not running'
    fi
    [ ! -O "$resident" ] || rm -rf "$resident/pid" "$resident/last-compile" "$resident"/[0-9]*
}
