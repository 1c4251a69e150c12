import org.jspecify.annotations.NullMarked;

/** Turns tokens into the model. */
@NullMarked
module inform.parser {
    requires inform.inspect;
    requires transitive inform.lexer;
    requires transitive inform.spi;
    requires static org.jspecify;

    exports inform.parser;
    exports inform.parser.check to
            inform.driver;
    exports inform.parser.reuse to
            inform.driver;
}
