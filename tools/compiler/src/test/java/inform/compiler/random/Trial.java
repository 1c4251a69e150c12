package inform.compiler.random;

import inform.compiler.ArgumentCheck;
import inform.testkit.Interpreter;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/** Compiles one random program with Debian's compiler and at every level, and compares how the stories play. */
final class Trial {
    private static final List<String> LEVELS = List.of("-O0", "-O1", "-O2", "-Os");
    private static final int SEEDS_TO_AN_ASSUMPTION = 5;
    private static final Pattern ROUTINE = Pattern.compile("(?m)^\\[ *(\\w+)");

    private final Plan plan;
    private final RandomProgram program;
    private final Path folder;
    private final Path source;
    private final Map<ByteBuffer, String> transcripts = new HashMap<>();

    Trial(long seed, Path folder) throws IOException {
        this.plan = Plan.of(seed);
        this.program = RandomProgram.of(plan);
        this.folder = folder;
        this.source = Files.writeString(folder.resolve("random.inf"), program.text());
    }

    /** One line for each of our stories that plays otherwise than the reference's. */
    List<String> differences() throws IOException {
        String expected = play(Toolchain.REFERENCE, List.of());
        List<String> differences = new ArrayList<>();
        if (!expected.contains("The end.")) {
            differences.add("the reference's story stops early");
        }
        for (String level : levels()) {
            List<String> flags = new ArrayList<>(ArgumentCheck.flagsFor(plan.machine()));
            flags.addAll(List.of(level.split(" ")));
            compare(level, expected, play(Toolchain.I6, flags), differences);
        }
        return differences;
    }

    private List<String> levels() throws IOException {
        List<String> levels = new ArrayList<>(LEVELS);
        if (plan.seed() % SEEDS_TO_AN_ASSUMPTION == 0) {
            levels.add((plan.isGlulx() ? "-O2 " : "-Os ") + program.assumptions());
        }
        if (plan.seed() % 2 == 1) {
            levels.add("-O2 --profile=" + inventProfile());
        }
        return levels;
    }

    /** No profile may change how a story plays, so any counts will do. */
    private Path inventProfile() throws IOException {
        Random random = new Random(plan.seed());
        StringBuilder profile = new StringBuilder("i6-profile\t1\n");
        ROUTINE.matcher(program.text())
                .results()
                .forEach(routine -> profile.append(
                        "routine\t0:0\t" + routine.group(1) + "\t" + (1 << random.nextInt(20)) / 2 + "\t0\n"));
        return Files.writeString(folder.resolve("invented.prof"), profile + "end\n");
    }

    private String play(Toolchain toolchain, List<String> extraFlags) throws IOException {
        List<String> flags = new ArrayList<>(List.of("-w", plan.strict() ? "-S" : "-~S"));
        flags.addAll(extraFlags);
        Path story = toolchain.compile(source, plan.machine(), folder, flags.toArray(String[]::new));
        // Glulx's objects are addresses, which error messages show.
        return transcripts.computeIfAbsent(
                ByteBuffer.wrap(Files.readAllBytes(story)),
                bytes -> Interpreter.play(story).replaceAll("\\(object number \\d+\\)", ""));
    }

    private static void compare(String level, String expected, String actual, List<String> differences) {
        if (expected.equals(actual)) {
            return;
        }
        List<String> theirs = (expected + "\n(end)").lines().toList();
        List<String> ours = (actual + "\n(end)").lines().toList();
        int line = 0;
        while (ours.get(line).equals(theirs.get(line))) {
            line++;
        }
        differences.add(
                "line " + (line + 1) + " is <" + ours.get(line) + "> at " + level + ", not <" + theirs.get(line) + ">");
    }

    @Override
    public String toString() {
        return plan + " " + program.topics() + " in " + source;
    }
}
