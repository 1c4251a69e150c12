# Hands a command to the resident compiler. docs/resident.md describes the folder and the messages.

# A longer request might not fit in the pipe, and writing it could then block for ever.
LONGEST_ARGUMENTS=3000

# How many bytes of standard output it has shown of a compile that it did not finish.
shown=0

resident_allowed=true
case $I6_NO_SERVER in '' | 0) ;; *) resident_allowed=false ;; esac
case $CI in '' | 0 | false) ;; *) resident_allowed=false ;; esac
# Other options, such as a log or an agent, are meant for a JVM of this command's own.
[ -z "$JAVA_TOOL_OPTIONS$JDK_JAVA_OPTIONS$_JAVA_OPTIONS" ] || resident_allowed=false
for option in $I6_JAVA_OPTS; do
    case $option in -Xmx* | -Di6.*) ;; *) resident_allowed=false ;; esac
done

# Sets $settings to all that a JVM takes from its surroundings once and for all.
describe_settings() {
    [ -f "$lib.id" ] && read -r build_id <"$lib.id" || return 1
    settings="$build_id|$java|$I6_JAVA_OPTS|${LC_ALL:-${LC_CTYPE:-$LANG}}|${TZ-none}"
    settings="$settings|${SOURCE_DATE_EPOCH-none}|${I6_STACK_TRACE-none}"
}

# Sets $server to its process id, and $pipes to its folder. It may have died since.
find_resident() {
    [ -O "$resident" ] && [ -f "$resident/pid" ] && read -r server 2>/dev/null <"$resident/pid" || return 1
    pipes=$resident/$server
}

claim_line() {
    set -C
    for line in 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15; do
        line=$pipes/$line
        [ -p "$line.reply" ] && true 2>/dev/null >"$line.claim" && set +C && return
    done
    set +C
    return 1
}

# The shell's read has no time limit, so a launcher waits only for a server whose watchdog is at work.
is_watched() {
    [ -f "$pipes/watchdog" ] && read -r watchdog 2>/dev/null <"$pipes/watchdog" || return 1
    state=S
    [ ! -d /proc/self ] || while read -r field state _ && [ "$field" != State: ]; do :; done 2>/dev/null \
        <"/proc/$watchdog/status"
    case $state in [RSD]) kill -0 "$watchdog" 2>/dev/null && return ;; esac
    . "$bin/support/resident-control.sh"
    kill_resident
    return 1
}

# Sets $status if the command was carried out.
follow_replies() {
    while IFS= read -r reply <&8; do
        text=${reply#* }
        case $reply in
            'out '*) printf %b "$text" 2>/dev/null ;;
            'err '*) printf %b "$text" >&2 ;;
            *-file\ *)
                # A server that is stopped takes its files with it.
                [ -f "$line.$text" ] || return
                case $reply in out*) cat "$line.$text" 2>/dev/null ;; *) cat "$line.$text" >&2 ;; esac
                ;;
            'shown '*) shown=$text ;;
            'exit '*) status=$text && return ;;
            *) return ;;
        esac
    done
}

converse() {
    terminal=no
    [ -t 0 ] && [ -t 1 ] && terminal=yes
    {
        printf '%s\0' "$settings" "$PWD" $terminal "$NO_COLOR" "$TERM" $# "$@"
        umask
    } >&9
    # The same statuses as a JVM's, which also outlives a reader that has gone.
    trap 'exit 129' HUP
    trap 'exit 130' INT
    trap 'exit 143' TERM
    trap '' PIPE
    follow_replies
    trap - HUP INT TERM PIPE
}

# Exits with the command's status, or returns if the launcher must compile by itself.
ask_resident() {
    all_arguments=$*
    [ ${#all_arguments} -le $LONGEST_ARGUMENTS ] && find_resident && describe_settings || return 1
    # In a container or sandbox, the same names may mean other files.
    [ ! -e /proc/self/ns/mnt ] || [ /proc/self/ns/mnt -ef "/proc/$server/ns/mnt" ] || return 1
    is_watched && claim_line || return 1
    status=
    # Opening a pipe both ways never blocks. With 7 closed again, reading ends as soon as the server does.
    converse "$@" 7<>"$line.reply" 8<"$line.reply" 7>&- 9<>"$line.request"
    [ -z "$status" ] || exit "$status"
}
