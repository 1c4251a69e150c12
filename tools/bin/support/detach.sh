# Starts background.sh with nothing of the caller's: no terminal, folder or open file. A caller that reads our output
# to its end would otherwise wait for it.

CLOSE_AND_RUN='for fd in /dev/fd/*; do
    fd=${fd##*/}
    [ "$fd" -gt 2 ] && (eval "exec $fd>&-") && eval "exec $fd>&-"
done
exec sh "$@"'

detach() {
    (
        job=$1
        shift
        caller_folder=$PWD
        resolve_folder "$bin"
        # Some shells cannot name a descriptor above 9.
        shell=sh
        command -v bash && shell='bash -p'
        session=
        command -v setsid && session=setsid
        trap '' HUP INT QUIT
        cd / && exec $session $shell -c "$CLOSE_AND_RUN" i6 \
            "$folder/support/background.sh" "$job" "$resident" $$ "$caller_folder" "$@"
    ) </dev/null >/dev/null 2>&1 &
}
