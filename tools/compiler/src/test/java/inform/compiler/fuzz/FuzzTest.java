package inform.compiler.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.driver.Compiler;
import inform.driver.Result;
import inform.source.Diagnostic;
import inform.source.Problem;
import inform.source.Severity;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Damaged source and options must compile or be refused, and nothing else. {@code -Dfuzz.count=N} tries N inputs, and
 * {@code -Dfuzz.seed=N} says where to begin. Each new fault is printed with the lines that it needs.
 */
class FuzzTest {
    private static final int COUNT = Integer.getInteger("fuzz.count", 400);
    private static final int FIRST_SEED = Integer.getInteger("fuzz.seed", 0);
    private static final Duration HANG = Duration.ofSeconds(60);

    private final Compiler compiler = new Compiler();
    private final Inputs inputs;
    private int stories;

    FuzzTest() throws IOException {
        inputs = new Inputs();
    }

    @Test
    void noInputBreaksTheCompiler() {
        Set<String> faults = new HashSet<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + COUNT; seed++) {
            Input input = inputs.make(seed);
            Optional<Result> result = compile(input);
            stories += result.map(Result::story).isPresent() ? 1 : 0;
            Optional<String> fault = result.flatMap(FuzzTest::faultIn);
            if (fault.isPresent() && faults.add(fault.get().replaceAll("\"[^\"]*\"|(?<!line )\\b\\d+", ""))) {
                System.out.println("Seed " + seed + ": " + fault.get() + "\n" + shrink(input, fault));
            }
        }
        System.out.println(COUNT + " inputs gave " + stories + " stories");
        assertEquals(Set.of(), faults);
        assertTrue(stories > COUNT / 10 && stories < COUNT, "the damage should be neither always nor never fatal");
    }

    private Optional<Result> compile(Input input) {
        return assertTimeoutPreemptively(HANG, () -> input.compile(compiler, inputs.includes()), input::toString);
    }

    private static Optional<String> faultIn(Result result) {
        boolean refused = false;
        for (Diagnostic each : result.diagnostics()) {
            refused |= each.severity() != Severity.WARNING;
            if (each.problem() == Problem.INTERNAL_ERROR
                    || each.problem() == Problem.OUT_OF_MEMORY && each.location() == null) {
                return Optional.of(each.message());
            }
            if (each.location() != null
                    && result.sources().fileAt(each.position()).isVeneer()) {
                return Optional.of("The veneer is blamed: " + each.message());
            }
        }
        return refused == (result.story() == null) ? Optional.empty() : Optional.of("A story needs no errors");
    }

    private Input shrink(Input input, Optional<String> fault) {
        List<String> lines = input.source().lines().toList();
        for (int index = lines.size() - 1; index >= 0; index--) {
            List<String> fewer = new ArrayList<>(lines);
            fewer.remove(index);
            if (compile(input.withSource(fewer)).flatMap(FuzzTest::faultIn).equals(fault)) {
                lines = fewer;
            }
        }
        return input.withSource(lines);
    }
}
