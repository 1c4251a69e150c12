package inform.compiler.inter;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import inform.driver.Compiler;
import inform.driver.Result;
import inform.options.Options;
import inform.source.Diagnostic;
import inform.source.FileAccess;
import inform.source.Severity;
import inform.testkit.Interpreter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compiles from memory, and looks at the result. */
final class Compiles {
    private static final Compiler COMPILER = new Compiler();

    private Compiles() {}

    /** The file named last among the arguments is the main one. */
    static Result compile(Map<String, byte[]> files, String... arguments) {
        return COMPILER.compile(Options.of(arguments), FileAccess.inMemory(files));
    }

    static Result compile(String name, String text, String... flags) {
        String[] arguments = Stream.concat(Stream.of(flags), Stream.of(name)).toArray(String[]::new);
        return compile(Map.of(name, text.getBytes(StandardCharsets.UTF_8)), arguments);
    }

    static Result fromDisk(List<String> arguments) {
        return COMPILER.compile(Options.of(arguments.toArray(new String[0])), FileAccess.disk());
    }

    static byte[] bytes(Result result) {
        assertNotNull(result.story(), result.diagnostics().toString());
        return result.story().bytes();
    }

    static String text(Result result) {
        return new String(bytes(result), StandardCharsets.UTF_8);
    }

    static String play(Result result, Path folder, List<String> commands) throws IOException {
        byte[] story = bytes(result);
        return Interpreter.play(
                Files.write(folder.resolve("story." + result.story().extension()), story), commands);
    }

    /** The messages of the errors, by line. */
    static TreeMap<Integer, String> errors(Result result) {
        TreeMap<Integer, String> errors = new TreeMap<>();
        for (Diagnostic each : result.diagnostics()) {
            if (each.severity() != Severity.WARNING) {
                errors.merge(each.location() == null ? 0 : each.location().line(), each.message(), String::concat);
            }
        }
        return errors;
    }
}
