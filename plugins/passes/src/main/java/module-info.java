import org.jspecify.annotations.NullMarked;

/** The optimisation passes. */
@NullMarked
module inform.passes {
    requires inform.spi;
    requires static org.jspecify;
}
