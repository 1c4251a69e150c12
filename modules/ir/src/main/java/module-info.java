import org.jspecify.annotations.NullMarked;

/** The linear intermediate representation, and lowering to it from trees. */
@NullMarked
@SuppressWarnings("module") // The driver is built after this module.
module inform.ir {
    requires transitive inform.model;
    requires transitive inform.options;
    requires static org.jspecify;

    exports inform.ir;
    exports inform.ir.lowering to
            inform.driver;
}
