package inform.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One program, compiled one way for one machine, and held to what its comments say. */
public record Trial(TestProgram program, Machine machine, Toolchain compiler, List<String> flags, Player player) {
    static final String LIBRARY = "/usr/share/inform6/library";

    /** One that is played on Frotz or Glulxe. */
    public Trial(TestProgram program, Machine machine, Toolchain compiler, List<String> flags) {
        this(program, machine, compiler, flags, Interpreter::play);
    }

    /** Works in an empty folder, and throws {@link AssertionError} if the program does not do as it says. */
    public void run(Path folder) {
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
        List<String> arguments =
                new ArrayList<>(List.of("-E1", "-Cu", program.suite().includePath(), machine.flag()));
        arguments.addAll(flags);
        arguments.addAll(program.flags(machine));
        arguments.addAll(List.of(program.file().toString(), story.toString()));
        return arguments;
    }

    private void checkPlay(Path story) {
        String expected = program.expectedOutput(machine);
        check(!expected.isEmpty(), this + " expects neither output nor an error");
        checkEqual(expected, Interpreter.tidy(player.play(story, program.input(machine))), toString());
    }

    private void checkWarnings(Outcome outcome) {
        SortedSet<Integer> expected = program.linesMarked("warning", machine);
        if (!expected.isEmpty()) {
            checkEqual(expected, linesReported("Warning", outcome), describe(outcome));
        } else if (compiler != Toolchain.REFERENCE) {
            Stream<String> outsideLibrary = outcome.output().lines().filter(line -> !line.startsWith(LIBRARY));
            check(!outsideLibrary.anyMatch(line -> line.contains("Warning:")), describe(outcome));
        }
    }

    private void checkRefusal(Outcome outcome, Path story) {
        SortedSet<Integer> expected = program.linesMarked("error", machine);
        SortedSet<Integer> reported = linesReported("Error|Fatal error", outcome);
        checkEqual(1, outcome.status(), describe(outcome));
        if (compiler == Toolchain.REFERENCE) {
            // One mistake sets off further errors there.
            check(reported.containsAll(expected), describe(outcome));
        } else {
            checkEqual(expected, reported, describe(outcome));
            checkWarnings(outcome);
            check(!Files.exists(story), this + " left a story file");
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

    private static void check(boolean holds, String complaint) {
        if (!holds) {
            throw new AssertionError(complaint);
        }
    }

    private static void checkEqual(Object expected, Object actual, String subject) {
        check(expected.equals(actual), subject + " ==> expected: <" + expected + "> but was: <" + actual + ">");
    }

    private String describe(Outcome outcome) {
        return this + "\n" + outcome.output();
    }

    @Override
    public String toString() {
        return (program + " " + machine + " " + String.join(" ", flags)).strip();
    }
}
