package inform.testkit;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Calls the {@link ToolProvider} named {@code i6}. */
final class InProcessCompiler {
    private static final String NAME = "i6";
    private static final ToolProvider TOOL = ToolProvider.findFirst(NAME)
            .filter(tool -> tool.getClass().getModule().isNamed())
            .orElseGet(InProcessCompiler::loadInLayer);

    private InProcessCompiler() {}

    static Outcome run(List<String> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(TOOL.getClass().getClassLoader());
        try {
            int status = TOOL.run(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
            return new Outcome(status, out.toString(), err.toString());
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    /** Surefire puts test dependencies on the class path, where a module's services cannot be seen. */
    private static ToolProvider loadInLayer() {
        ModuleFinder finder = ModuleFinder.of(Stream.of("jdk.module.path", "java.class.path")
                .flatMap(property -> Stream.of(System.getProperty(property, "").split(File.pathSeparator)))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of)
                .toArray(Path[]::new));
        List<String> roots = finder.findAll().stream()
                .map(module -> module.descriptor().name())
                .filter(name -> name.startsWith("inform.") && !name.matches("inform\\.(analyzer|player|lsp)"))
                .toList();
        Configuration modules = ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), roots);
        ModuleLayer layer = ModuleLayer.boot().defineModulesWithOneLoader(modules, ClassLoader.getSystemClassLoader());
        return ServiceLoader.load(layer, ToolProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(tool -> tool.name().equals(NAME))
                .findFirst()
                .orElseThrow(() -> new AssertionError("this module's tests need a dependency on i6-compiler"));
    }
}
