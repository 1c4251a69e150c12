import org.jspecify.annotations.NullMarked;

/** Symbols, objects, classes, dictionary, grammar and routine trees. */
@NullMarked
module inform.model {
    requires transitive inform.source;
    requires static org.jspecify;

    exports inform.model;
    exports inform.model.tree;
}
