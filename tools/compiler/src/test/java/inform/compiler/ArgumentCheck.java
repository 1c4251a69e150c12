package inform.compiler;

import inform.testkit.Checkout;
import inform.testkit.Machine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Infocom's 6502 interpreters let surplus arguments overwrite the caller's locals, which Frotz would never show. */
public final class ArgumentCheck {
    private static final Path JAR = build();

    private ArgumentCheck() {}

    /** The flags that add {@link inform.compiler.samples.Surplus} to a compile of Z-code. */
    public static List<String> flagsFor(Machine machine) {
        return machine == Machine.GLULX ? List.of() : List.of("--plugin-path=" + JAR);
    }

    private static Path build() {
        try {
            Path target = Files.createDirectories(Checkout.root().resolve("tools/compiler/target"));
            Path jar = Files.createTempDirectory(target, "plugin").resolve("surplus.jar");
            PluginJars.build(jar, PluginJars.descriptor("<pass name='surplus'/>"), "Pass Surplus");
            return jar;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
