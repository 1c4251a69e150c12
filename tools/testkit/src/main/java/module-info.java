import org.jspecify.annotations.NullMarked;

/** Compiles and plays Inform programs for the tests of other modules. */
@NullMarked
module inform.testkit {
    requires static org.jspecify;

    exports inform.testkit;

    uses java.util.spi.ToolProvider;
}
