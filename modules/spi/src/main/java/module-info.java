import org.jspecify.annotations.NullMarked;

/** The service interfaces that plugins implement. */
@NullMarked
module inform.spi {
    requires transitive inform.ir;
    requires static org.jspecify;

    exports inform.spi;
}
