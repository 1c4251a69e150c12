# The options that the launcher answers by itself.

run_errand() {
    . "$bin/support/resident-control.sh"
    case $errand in
        --server-status) describe_resident ;;
        --stop-server) stop_resident ;;
        --print-module-path) ensure_built && printf '%s\n' "$lib" ;;
        --prepare-cache)
            ensure_built
            . "$bin/support/startup-cache.sh"
            wants_startup_cache || return 0
            make_startup_cache || fail "cannot make a start-up cache in $cache"
            ;;
    esac
}
