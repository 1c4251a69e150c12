import org.jspecify.annotations.NullMarked;

/** Turns source bytes into tokens. */
@NullMarked
module inform.lexer {
    requires transitive inform.source;
    requires static org.jspecify;

    exports inform.lexer;
}
