package inform.compiler.random;

import inform.testkit.Interpreter;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compiles one random program at every level and with Debian's compiler, and compares how the stories play. */
final class Trial {
    private static final List<String> LEVELS = List.of("-O1", "-O2", "-Os");

    private final Plan plan;
    private final Path folder;
    private final Path source;

    Trial(long seed, Path folder) throws IOException {
        this.plan = Plan.of(seed);
        this.folder = folder;
        this.source = Files.writeString(folder.resolve("random.inf"), RandomProgram.write(plan));
    }

    /** One line for each story that plays otherwise than ours at {@code -O0}. */
    List<String> differences() {
        String expected = play(Toolchain.I6, "-O0");
        List<String> differences = new ArrayList<>();
        if (!expected.contains("The end.")) {
            differences.add(plan + ": the story stops early");
        }
        compare("inform6", expected, play(Toolchain.REFERENCE, "-w"), differences);
        for (String level : LEVELS) {
            compare(level, expected, play(Toolchain.I6, level), differences);
        }
        return differences;
    }

    private String play(Toolchain toolchain, String flag) {
        Path story = toolchain.compile(source, plan.machine(), folder, "-w", plan.strict() ? "-S" : "-~S", flag);
        // Glulx's objects are addresses, which error messages show.
        return Interpreter.play(story).replaceAll("\\(object number \\d+\\)", "");
    }

    private void compare(String other, String expected, String actual, List<String> differences) {
        if (expected.equals(actual)) {
            return;
        }
        List<String> ours = (expected + "\n(end)").lines().toList();
        List<String> theirs = (actual + "\n(end)").lines().toList();
        int line = 0;
        while (ours.get(line).equals(theirs.get(line))) {
            line++;
        }
        differences.add(plan + ": line " + (line + 1) + " is <" + ours.get(line) + "> at -O0 but <" + theirs.get(line)
                + "> with " + other);
    }
}
