# The launcher's work that no compile should wait for. The arguments are the job, the resident compiler's folder
# (there to show in the list of processes), the launcher's process id, its folder and its arguments.
self=$0
bin=${self%/support/*}
tool=compiler
build_later=true
job=$1
caller=$3
shift 3
. "$bin/support/locate.sh"

# A starting JVM needs two cores to itself.
let_caller_finish() {
    tries=0
    while kill -0 "$caller" && [ $((tries += 1)) -le 30 ]; do
        sleep 0.1
    done
}

case $job in
    cache)
        . "$bin/support/startup-cache.sh"
        renice -n 10 -p $$
        wants_startup_cache && make_startup_cache or-fail
        ;;
    resident)
        . "$bin/support/resident-client.sh"
        . "$bin/support/resident-control.sh"
        start_resident "$@"
        ;;
esac
