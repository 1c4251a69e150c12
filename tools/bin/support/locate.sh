# Given $bin and $tool, sets:
#   java      the JVM to run
#   home      the folder that holds lib/ and plugins/
#   lib       the tool's jars, built first if this is a checkout, unless $build_later is set
#   examples  programs to rehearse on
#   cache     a folder for start-up caches, which may not exist or be writable
#   resident  the folder through which the resident compiler is reached, likewise

# The JVM's own warnings, about a cache that it cannot use for instance, would go to standard output.
JVM_FLAGS='-XX:+IgnoreUnrecognizedVMOptions -Xlog:disable -XX:-UsePerfData'
# By default the class-data archive is moved to a random address, which rewrites most of its pages.
JVM_FLAGS="$JVM_FLAGS -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
# Touching a fresh heap page by page is much of a short run.
JVM_FLAGS="$JVM_FLAGS -XX:+UseTransparentHugePages"

fail() {
    printf '%s: %s\n' "${self##*/}" "$1" >&2
    exit 1
}

# Sets $folder to the real name of folder $1, without the subshell that $(cd ...) would cost.
resolve_folder() {
    start=$PWD
    CDPATH='' cd -P -- "$1" || exit 1
    folder=$PWD
    cd -- "$start" || exit 1
}

find_java() {
    java=$JAVA_HOME/bin/java
    [ -n "$JAVA_HOME" ] && [ -x "$java" ] && return
    rest=$PATH:
    while [ -n "$rest" ]; do
        java=${rest%%:*}/java
        [ -f "$java" ] && [ -x "$java" ] && return
        rest=${rest#*:}
    done
    fail 'no java found: install a JDK, version 17 or later, or set JAVA_HOME'
}

# Java cannot name a file with an accent in the C locale, which is also what a missing locale becomes.
case ${LC_ALL:-${LC_CTYPE:-$LANG}} in
    *.[Ii][Ss][Oo]* | *.[Ee][Uu][Cc]* | *.KOI* | *.GB*) ;;
    *) export LC_ALL=C.UTF-8 ;;
esac

ensure_built() {
    [ -n "$root" ] || return 0
    . "$bin/support/checkout.sh"
    is_fresh || build_under_lock
}

find_java
root=
if [ -f "$bin/support/checkout.sh" ]; then
    resolve_folder "$bin/../.."
    root=$folder
    home=$root/.tools/launcher
    lib=$home/lib/$tool
    examples=$root/docs/examples
    cache=$home/cache
    resident=$home/resident
else
    resolve_folder "$bin/.."
    home=$folder
    lib=$home/lib/$tool
    examples=$home/docs/examples
    cache=${XDG_CACHE_HOME:-$HOME/.cache}/i6
    resident=$cache/resident$home
fi
[ -n "$build_later" ] || ensure_built
