import org.jspecify.annotations.NullMarked;

/** Switches, paths and settings, as written in ICL. */
@NullMarked
module inform.options {
    requires transitive inform.source;
    requires static org.jspecify;

    exports inform.options;
}
