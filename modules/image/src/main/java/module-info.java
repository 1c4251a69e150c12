import org.jspecify.annotations.NullMarked;

/**
 * All that a back end for a 32-bit machine needs, but for its code: the tables that libraries read, the strings, and the
 * veneer that knows their layout. Start at {@link inform.image.ImageTarget}.
 */
@NullMarked
module inform.image {
    requires transitive inform.emit;
    requires transitive inform.opcodes;
    requires static org.jspecify;

    exports inform.image;
}
