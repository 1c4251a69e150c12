package inform.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Command;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the packaged modules to the architecture. */
class ModuleRulesTest {
    /** A module may require only the core modules before it. The player alone may require a tool. */
    private static final List<String> CORE = List.of(
            "source", "profile", "options", "lexer", "model", "opcodes", "ir", "spi", "inspect", "parser", "emit",
            "image", "driver");

    private static final String PREFIX = "inform.";
    private static final ModuleFinder PACKAGED = ModuleFinder.of(
            Checkout.root().resolve("tools/compiler/target/lib"),
            Checkout.root().resolve("tools/lsp/target/lib"),
            Checkout.root().resolve("tools/analyzer/target/lib"),
            Checkout.root().resolve("tools/player/target/lib"));

    static Stream<String> modules() {
        return PACKAGED.findAll().stream()
                .map(module -> module.descriptor().name())
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()))
                .sorted();
    }

    static Stream<String> plugins() {
        return Stream.of(Checkout.root().resolve("plugins").toFile().list()).sorted();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void dependenciesPointOneWay(String name) {
        List<String> allowed = CORE;
        if (CORE.contains(name)) {
            allowed = CORE.subList(0, CORE.indexOf(name));
        } else if (plugins().anyMatch(name::equals)) {
            allowed = CORE.subList(0, CORE.indexOf("driver"));
        } else if (name.equals("player")) {
            allowed = List.of("profile", "opcodes", "analyzer");
        }
        for (ModuleDescriptor.Requires required : find(name).descriptor().requires()) {
            assertTrue(
                    !required.name().startsWith(PREFIX)
                            || allowed.contains(required.name().substring(PREFIX.length())),
                    name + " may not require " + required.name());
        }
    }

    @ParameterizedTest
    @MethodSource("modules")
    void keepsToItsOwnPackagesAndHidesItsInternals(String name) {
        ModuleDescriptor module = find(name).descriptor();
        assertFalse(module.isOpen() || module.isAutomatic(), name);
        module.packages().forEach(each -> assertTrue((each + ".").startsWith(module.name() + "."), each));
        module.opens().forEach(opened -> assertTrue(opened.isQualified(), opened + " is open to all"));
        module.exports().stream()
                .filter(exported -> !exported.isQualified())
                .forEach(exported -> assertFalse(exported.source().contains(".internal"), exported + " is exported"));
    }

    @ParameterizedTest
    @MethodSource("plugins")
    void aPluginIsPackagedAndProvidesAService(String name) {
        assertFalse(find(name).descriptor().provides().isEmpty(), name);
    }

    /** The class path finds services through META-INF/services, and the module path through the descriptor. */
    @ParameterizedTest
    @MethodSource("plugins")
    void aPluginProvidesTheSameServicesOnTheClassPath(String name) throws IOException {
        for (ModuleDescriptor.Provides provides : find(name).descriptor().provides()) {
            Path list = Checkout.root()
                    .resolve("plugins/" + name + "/src/main/resources/META-INF/services/" + provides.service());
            assertEquals(provides.providers(), Files.readAllLines(list));
        }
    }

    /** Two compiles can run at once in one JVM. */
    @ParameterizedTest
    @MethodSource("modules")
    void hasNoStaticVariables(String name) throws IOException, ClassNotFoundException {
        List<Field> variables = new ArrayList<>();
        for (String className : classesOf(find(name))) {
            Stream.of(Class.forName(className, false, getClass().getClassLoader())
                            .getDeclaredFields())
                    .filter(field -> Modifier.isStatic(field.getModifiers()) && !Modifier.isFinal(field.getModifiers()))
                    .forEach(variables::add);
        }
        assertEquals(List.of(), variables);
    }

    @ParameterizedTest
    @CsvSource({"glulx, Z5, GLULX", "zcode, GLULX, Z5"})
    void eitherBackEndCanBeLeftOut(String missing, Machine works, Machine refused, @TempDir Path folder)
            throws IOException {
        Path story = folder.resolve("story");
        Outcome refusal = compileWithout(missing, refused, story);
        assertEquals(1, refusal.status());
        assertTrue(refusal.output().contains(missing) && !refusal.output().contains("Exception"), refusal.output());
        compileWithout(missing, works, story).succeeded();
        Stories.assertCanBeWon(story.resolveSibling("story." + works.extension()));
    }

    private static Outcome compileWithout(String plugin, Machine machine, Path story) throws IOException {
        try (Stream<Path> jars = Files.list(Checkout.root().resolve("tools/compiler/target/lib"))) {
            String modulePath = jars.filter(jar -> !jar.getFileName().toString().startsWith("i6-" + plugin))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            Path java = Path.of(System.getProperty("java.home"), "bin", "java");
            return Command.of(java, "-p", modulePath, "-m", "inform.compiler/inform.compiler.Main")
                    .with(List.of(machine.flag(), Stories.LIGHTHOUSE.toString(), story + "." + machine.extension()))
                    .run();
        }
    }

    private static ModuleReference find(String name) {
        return PACKAGED.find(PREFIX + name).orElseThrow(() -> new AssertionError(name + " is not packaged"));
    }

    private static List<String> classesOf(ModuleReference module) throws IOException {
        try (ModuleReader reader = module.open()) {
            return reader.list()
                    .filter(entry -> entry.endsWith(".class") && !entry.endsWith("-info.class"))
                    .map(entry -> entry.replace(".class", "").replace('/', '.'))
                    .toList();
        }
    }
}
