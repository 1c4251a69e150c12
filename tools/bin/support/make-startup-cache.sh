# Makes a slot for startup-cache.sh, by rehearsing a few compiles and keeping the classes that they load.

FIRST_JDK_WITH_AOT=25

# Runs the rehearsal with the JVM and options given.
rehearse() {
    "$@" $SHORT_JOB_FLAGS -m inform.compiler/inform.compiler.Rehearsal "$examples" "$slot/scratch"
}

link_image() {
    modules=$(cd "$lib" && ls i6-*.jar | sed 's/^i6-\([a-z0-9]*\).*/inform.\1/' | paste -s -d , -)
    # Woodstox and the rarer character sets are service providers, which nothing requires by name.
    "$jdk/bin/jlink" -J-XX:TieredStopAtLevel=1 -p "$lib" --add-modules "$modules,com.ctc.wstx,jdk.charsets" \
        --no-header-files --no-man-pages --output "$slot/image"
}

make_aot_cache() {
    rehearse "$slot/image/bin/java" "-XX:AOTCacheOutput=$slot/i6.aot" && [ -f "$slot/i6.aot" ]
}

# No rehearsal reaches every class, and loading even one from outside the archive costs milliseconds.
list_own_classes() {
    "$jdk/bin/jimage" list "$slot/image/lib/modules" | sed -n 's/^ *\(inform\/.*\)\.class$/\1/p'
}

make_class_archive() {
    rehearse "$slot/image/bin/java" "-XX:DumpLoadedClassList=$slot/scratch/classes" &&
        cat "$slot/image/lib/classlist" >>"$slot/scratch/classes" &&
        list_own_classes >>"$slot/scratch/classes" &&
        "$slot/image/bin/java" -Xshare:dump -XX:+UseG1GC "-XX:SharedClassListFile=$slot/scratch/classes"
}

make_image() {
    link_image && if [ "${version:-17}" -ge $FIRST_JDK_WITH_AOT ]; then make_aot_cache; else make_class_archive; fi ||
        rm -rf "$slot/image" "$slot/i6.aot"
}

remove_outdated_slots() {
    for slot in "$cache"/slot.*; do
        if [ ! -f "$slot/id" ] || [ ! -e "$slot/lib" ] || [ ! -e "$slot/jdk" ]; then
            rm -rf "$slot"
        elif [ "$slot/lib" -ef "$lib" ] && [ "$slot/jdk" -ef "$java" ]; then
            rm -rf "$slot"
        fi
    done
}

make_slot() {
    remove_outdated_slots
    slot=$(mktemp -d "$cache/slot.XXXXXX") && chmod go+rx "$slot" && mkdir "$slot/scratch" || return 1
    # Asked of the JVM, because $java may be a version manager's wrapper.
    settings=$("$java" -XshowSettings:properties -version 2>&1)
    jdk=$(printf '%s\n' "$settings" | sed -n 's/^ *java.home = //p')
    version=$(printf '%s\n' "$settings" | sed -n 's/^ *java.specification.version = \([0-9]*\).*/\1/p')
    make_image >"$slot/log" 2>&1 </dev/null
    rm -rf "$slot/scratch"
    ln -s "$(readlink -f "$java")" "$slot/jdk" && ln -s "$lib" "$slot/lib" && echo "$build_id" >"$slot/id"
}
