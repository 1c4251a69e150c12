import org.jspecify.annotations.NullMarked;

/** The linear intermediate representation, and lowering to it from trees. */
@NullMarked
module inform.ir {
    requires transitive inform.model;
    requires transitive inform.options;
    requires static org.jspecify;
}
