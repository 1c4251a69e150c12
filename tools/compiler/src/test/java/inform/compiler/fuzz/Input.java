package inform.compiler.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inform.driver.Compiler;
import inform.driver.Result;
import inform.options.Invocation;
import inform.source.FileAccess;
import inform.source.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One input of the fuzzer: a source, an option file and a command line. */
record Input(String source, String optionFile, List<String> flags) {
    /** Compiles it; empty if the command line itself is refused. */
    Optional<Result> compile(Compiler compiler, Map<String, byte[]> includes) {
        Map<String, byte[]> files = new HashMap<>(includes);
        files.put("test.inf", source.getBytes(ISO_8859_1));
        files.put("test.icl", optionFile.getBytes(ISO_8859_1));
        List<String> arguments = new ArrayList<>(flags);
        arguments.addAll(List.of("+include_path=include", "test.inf"));
        FileAccess access = FileAccess.inMemory(files);
        Invocation invocation = Invocation.parse(arguments, access);
        boolean refused = invocation.diagnostics().stream().anyMatch(each -> each.severity() != Severity.WARNING);
        return refused ? Optional.empty() : Optional.of(compiler.compile(invocation.options(), access));
    }

    Input withSource(List<String> lines) {
        return new Input(String.join("\n", lines), optionFile, flags);
    }

    @Override
    public String toString() {
        return flags + "\n" + optionFile + "\n" + source;
    }
}
