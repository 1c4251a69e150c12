# Finds the start-up cache for this build of the compiler on this JDK. Each lies in a slot of $cache:
#   jdk, lib   links to what it was made from
#   id         the build's id, written last
#   image/     a linked runtime, if one could be made, with a class-data archive or
#   i6.aot     an ahead-of-time cache, on a JDK that has them

# The quick JIT alone, on one thread, and starting sooner than it would ahead of the optimising one.
SHORT_JOB_FLAGS='-XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -XX:Tier3BackEdgeThreshold=4000'
SHORT_JOB_FLAGS="$SHORT_JOB_FLAGS -XX:Tier0InvokeNotifyFreqLog=5 -XX:Tier3InvocationThreshold=100"
SHORT_JOB_FLAGS="$SHORT_JOB_FLAGS -XX:Tier3MinInvocationThreshold=50 -XX:Tier3CompileThreshold=1000"
# What survives one collection lasts to the end.
SHORT_JOB_FLAGS="$SHORT_JOB_FLAGS -XX:+UseSerialGC -XX:MaxTenuringThreshold=0"

# Most compiles end before the first collection, and a 24 MB source before the heap must grow, which costs a full one.
# Unlike -Xms, these yield to a user's -Xmx.
HEAP_FLAGS='-Xmn128m -XX:OldSize=320m'
# Inform 7's Inter is held as a tree until its story is made, and a collection before then would copy all of it.
INTER_HEAP_FLAGS='-Xmn256m -XX:OldSize=320m'
# A JDK with ahead-of-time caches has no OldSize, and refuses to start if -Xmn leaves no room for the cached objects.
AOT_HEAP_FLAGS=-XX:InitialRAMPercentage=3

find_slot() {
    for slot in "$cache"/*/; do
        [ "$slot/jdk" -ef "$java" ] && [ "$slot/lib" -ef "$lib" ] && [ -f "$slot/id" ] || continue
        read -r slot_id <"$slot/id"
        [ "$slot_id" = "$build_id" ] && ! [ "$java" -nt "$slot/id" ] && return
    done
    return 1
}

wants_startup_cache() {
    [ -z "$I6_NO_CACHE" ] && [ -f "$lib.id" ] && read -r build_id <"$lib.id"
}

# Fails, in silence, if there is nowhere to keep it. An argument makes it give way to a process that is at work on one.
make_startup_cache() {
    (
        . "$bin/support/lock.sh"
        . "$bin/support/make-startup-cache.sh"
        hold_lock "$cache/lock" "$@" && { find_slot || make_slot; }
    )
}

# Sets $slot. If there is none yet, this run goes without, and has it made for the next.
open_startup_cache() {
    wants_startup_cache || return 1
    find_slot && return
    mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ] || return 1
    case $("$java" -version 2>&1) in
        *'version "1.'* | *'version "9'* | *'version "1'[0-6]*) fail "$java is too old: Java 17 or later is needed" ;;
    esac
    # Whoever has waited for a build, and wants nothing left running, can wait for this too.
    if $just_built && ! $resident_allowed; then
        make_startup_cache && find_slot
        return
    fi
    . "$bin/support/detach.sh"
    detach cache
    return 1
}
