import org.jspecify.annotations.NullMarked;

/** Compiles and plays Inform programs for the tests of other modules, and of outside back ends. */
@NullMarked
module inform.testkit {
    requires static org.jspecify;

    exports inform.testkit;

    uses java.util.spi.ToolProvider;
}
