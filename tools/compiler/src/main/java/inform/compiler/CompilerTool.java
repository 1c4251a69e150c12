package inform.compiler;

import java.io.PrintWriter;
import java.util.List;
import java.util.spi.ToolProvider;

/** The {@code i6} command for build tools that stay in one JVM. Any number of runs may overlap. */
public final class CompilerTool implements ToolProvider {
    /** For {@link java.util.ServiceLoader}. */
    public CompilerTool() {}

    @Override
    public String name() {
        return "i6";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new Command(new Terminal(out, err, false), List.of(arguments), new Host()).run();
    }
}
