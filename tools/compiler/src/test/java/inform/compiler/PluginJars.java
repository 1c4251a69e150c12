package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.testkit.Checkout;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds plugin jars from the classes in {@code samples}. */
final class PluginJars {
    static final Path FROZEN = Checkout.root().resolve("tools/compiler/src/test/resources/version-1");

    private static final String PACKAGE = "inform.compiler.samples";
    private static final Path SOURCES = Checkout.root().resolve("tools/compiler/src/test/java/inform/compiler/samples");

    private PluginJars() {}

    static String descriptor(String services) {
        return "<plugin format='1' interface='1' name='samples' version='1.2'>\n" + services + "\n</plugin>";
    }

    /** The plugin that the frozen descriptor describes. */
    static void buildFrozen(Path jar) throws IOException {
        String descriptor = Files.readString(FROZEN.resolve("i6-plugin.xml"));
        build(jar, descriptor, "Backend Zcode", "Pass Remark", "FrontEnd Greeting", "SourceFilter Answer");
    }

    /** Each provider is an interface's name and a sample's. An empty descriptor is left out. */
    static void build(Path jar, String descriptor, String... providers) throws IOException {
        Path work = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "work");
        Path classes = work.resolve("classes");
        Path module = work.resolve("module-info.java");
        List<String> javac = new ArrayList<>(List.of("-proc:none", "-p", modulePath(), "-d", classes.toString()));
        Collections.addAll(
                javac, module.toString(), SOURCES.resolve("Sample.java").toString());
        StringBuilder provides = new StringBuilder();
        for (String provider : providers) {
            String[] names = provider.split(" ");
            provides.append("provides inform.spi.%s with %s.%s;".formatted(names[0], PACKAGE, names[1]));
            javac.add(SOURCES.resolve(names[1] + ".java").toString());
        }
        String name = jar.getFileName().toString().replace(".jar", "");
        Files.writeString(module, "module " + name + " { requires inform.spi; " + provides + " }");
        run("javac", javac);
        if (!descriptor.isEmpty()) {
            Files.writeString(Files.createDirectory(classes.resolve("META-INF")).resolve("i6-plugin.xml"), descriptor);
        }
        run("jar", List.of("cf", jar.toString(), "-C", classes.toString(), "."));
    }

    /** A copy of a jar with another descriptor, which is much quicker than a build. */
    static void copy(Path original, Path jar, String descriptor) throws IOException {
        Files.createDirectories(jar.getParent());
        try (FileSystem zip = FileSystems.newFileSystem(Files.copy(original, jar))) {
            Files.writeString(zip.getPath("META-INF/i6-plugin.xml"), descriptor);
        }
    }

    private static String modulePath() {
        return Stream.of("jdk.module.path", "java.class.path")
                .flatMap(property -> Stream.of(System.getProperty(property, "").split(File.pathSeparator)))
                .filter(entry -> !entry.isEmpty() && !entry.endsWith("test-classes"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void run(String tool, List<String> arguments) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log, true);
        int status = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertEquals(0, status, log::toString);
    }
}
