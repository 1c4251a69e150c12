# Keeps $lib up to date with the checkout at $root. An installation does not have this file.

stamp=$home/$tool.stamp
watch_list=$home/$tool.inputs

# The list names folders too, so that an added or deleted file counts as a change.
is_fresh() {
    [ -f "$stamp" ] && [ -f "$watch_list" ] || return 1
    . "$watch_list"
    for input; do
        [ "$root/$input" -nt "$stamp" ] && return 1
    done
    return 0
}

list_inputs() {
    echo 'set -- pom.xml \'
    # The player reads debug files with the analyzer's code.
    if [ "$tool" = player ]; then borrowed=tools/analyzer; else borrowed=; fi
    for module in modules/* plugins/* "tools/$tool" $borrowed; do
        find "$module/pom.xml" "$module/src/main" 2>/dev/null
    done | sed "s/'/'\\\\''/g; s/.*/'&' \\\\/"
    echo
}

build() {
    cd "$root" || return 1
    command -v mvn >/dev/null || fail 'Maven (mvn) is needed to build from a checkout'
    printf '%s: building...\n' "${self##*/}" >&2
    # Dated before the build, so that an edit made during it is not missed.
    rm -f "$stamp"
    touch "$stamp.new"
    list_inputs >"$watch_list.new"
    rm -rf "tools/$tool/target/lib"
    if ! log=$(mvn -B -q -Dmaven.test.skip -pl "tools/$tool" -am package 2>&1 </dev/null); then
        printf '%s\n' "$log" >&2
        fail 'the build failed'
    fi
    rm -rf "$lib"
    mkdir -p "$home/lib"
    cp -R "tools/$tool/target/lib" "$lib" &&
        echo "$(date +%s)-$$" >"$lib.id" &&
        mv "$watch_list.new" "$watch_list" &&
        mv "$stamp.new" "$stamp"
}

build_under_lock() {
    (
        . "$bin/support/lock.sh"
        hold_lock "$home/build.lock" || fail "cannot build: $home is not writable"
        is_fresh || build
    ) || exit 1
    just_built=true
}
