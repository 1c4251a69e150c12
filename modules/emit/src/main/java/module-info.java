import org.jspecify.annotations.NullMarked;

/** What the story file back ends share. */
@NullMarked
module inform.emit {
    requires transitive inform.spi;
    requires static org.jspecify;

    exports inform.emit;
    exports inform.emit.abbreviations;
}
