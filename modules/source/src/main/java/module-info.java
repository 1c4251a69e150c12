import org.jspecify.annotations.NullMarked;

/** Source files, encodings, positions and diagnostics. */
@NullMarked
module inform.source {
    requires static org.jspecify;

    exports inform.source;
}
