package inform.compiler.robust;

import static java.nio.charset.StandardCharsets.UTF_8;

import inform.driver.Compiler;
import inform.driver.Result;
import inform.options.Options;
import inform.source.Diagnostic;
import inform.source.FileAccess;
import inform.source.Problem;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compiles a source that a test holds in a string. */
final class Sources {
    private static final Compiler COMPILER = new Compiler();

    private Sources() {}

    static Result compile(String source, String... flags) {
        Options options = Options.of(
                Stream.concat(Stream.of(flags), Stream.of("test.inf")).toArray(String[]::new));
        return COMPILER.compile(options, FileAccess.inMemory(Map.of("test.inf", source.getBytes(UTF_8))));
    }

    static List<Problem> problems(Result result) {
        return result.diagnostics().stream().map(Diagnostic::problem).toList();
    }
}
