import org.jspecify.annotations.NullMarked;

/** The i6 command. */
@NullMarked
module inform.compiler {
    requires inform.driver;
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires static org.jspecify;

    provides java.util.spi.ToolProvider with
            inform.compiler.CompilerTool;
}
