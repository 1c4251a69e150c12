package inform.compiler.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.compiler.ArgumentCheck;
import inform.testkit.Interpreter;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One program, compiled one way for one machine, and held to what its comments say. */
record Trial(TestProgram program, Machine machine, Toolchain compiler, List<String> flags) {
    private static final String LIBRARY = "/usr/share/inform6/library";
    private static final String INCLUDE_PATH = "+include_path=" + TestProgram.FOLDER.resolve("include") + "," + LIBRARY;

    void run(Path folder) {
        Path story = folder.resolve("story." + machine.extension());
        Outcome outcome = compiler.run(arguments(story));
        if (program.linesMarked("error", machine).isEmpty()) {
            outcome.succeeded();
            checkWarnings(outcome);
            checkPlay(story);
        } else {
            checkRefusal(outcome, story);
        }
    }

    private List<String> arguments(Path story) {
        List<String> arguments = new ArrayList<>(List.of("-E1", "-Cu", INCLUDE_PATH, machine.flag()));
        arguments.addAll(flags);
        arguments.addAll(compiler == Toolchain.I6 ? ArgumentCheck.flagsFor(machine) : List.of());
        arguments.addAll(program.flags(machine));
        arguments.addAll(List.of(program.file().toString(), story.toString()));
        return arguments;
    }

    private void checkPlay(Path story) {
        String expected = program.expectedOutput(machine);
        assertFalse(expected.isEmpty(), this + " expects neither output nor an error");
        assertEquals(expected, Interpreter.play(story, program.input(machine)), toString());
    }

    private void checkWarnings(Outcome outcome) {
        SortedSet<Integer> expected = program.linesMarked("warning", machine);
        if (!expected.isEmpty()) {
            assertEquals(expected, linesReported("Warning", outcome), describe(outcome));
        } else if (compiler != Toolchain.REFERENCE) {
            Stream<String> outsideLibrary = outcome.output().lines().filter(line -> !line.startsWith(LIBRARY));
            assertFalse(outsideLibrary.anyMatch(line -> line.contains("Warning:")), describe(outcome));
        }
    }

    private void checkRefusal(Outcome outcome, Path story) {
        SortedSet<Integer> expected = program.linesMarked("error", machine);
        SortedSet<Integer> reported = linesReported("Error|Fatal error", outcome);
        assertEquals(1, outcome.status(), describe(outcome));
        if (compiler == Toolchain.REFERENCE) {
            // One mistake sets off further errors there.
            assertTrue(reported.containsAll(expected), describe(outcome));
        } else {
            assertEquals(expected, reported, describe(outcome));
            checkWarnings(outcome);
            assertFalse(Files.exists(story), this + " left a story file");
        }
    }

    private SortedSet<Integer> linesReported(String kinds, Outcome outcome) {
        String file = Pattern.quote(program.file().getFileName().toString());
        return new TreeSet<>(Pattern.compile(file + "\\((\\d+)\\)[^\\n]*?: (?:" + kinds + "):")
                .matcher(outcome.output())
                .results()
                .map(match -> Integer.valueOf(match.group(1)))
                .toList());
    }

    private String describe(Outcome outcome) {
        return this + "\n" + outcome.output();
    }

    @Override
    public String toString() {
        return (program + " " + machine + " " + String.join(" ", flags)).strip();
    }
}
