import org.jspecify.annotations.NullMarked;

/** Shows the compiler at work: dumps, traces and the explanation page. An ordinary compile runs none of it. */
@NullMarked
module inform.inspect {
    requires transitive inform.lexer;
    requires transitive inform.spi;
    requires static org.jspecify;

    exports inform.inspect to
            inform.parser,
            inform.driver;
}
