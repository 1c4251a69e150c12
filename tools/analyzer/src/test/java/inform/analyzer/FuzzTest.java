package inform.analyzer;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.analyzer.analysis.CallGraph;
import inform.analyzer.analysis.CallQuery;
import inform.analyzer.analysis.ProgramLoader;
import inform.analyzer.analysis.Usage;
import inform.analyzer.debug.DebugFileReader;
import inform.analyzer.format.Answer;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Program;
import inform.analyzer.story.StoryFile;
import inform.analyzer.view.CallsView;
import inform.analyzer.view.ClassesView;
import inform.analyzer.view.DiffView;
import inform.analyzer.view.ObjectsView;
import inform.analyzer.view.SizeView;
import inform.analyzer.view.SummaryView;
import inform.analyzer.view.UnusedView;
import inform.analyzer.view.WhyView;
import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Damages debug files and stories at random. Each must give every report or a worded refusal. For a longer run, set
 * {@code -Dfuzz.count} (inputs for each test and build) and {@code -Dfuzz.seed}.
 */
class FuzzTest {
    private static final int COUNT = Integer.getInteger("fuzz.count", 100);
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final int PREFIX_BYTES = 64;
    private static final Pattern VALUE = Pattern.compile("(?<=[>\"])[^<>\"=]+(?=[<\"])");
    private static final List<String> AWKWARD = List.of(
            "",
            "0",
            "1",
            "5",
            "-1",
            "65535",
            "2147483647",
            "4294967295",
            "99999999999999999999",
            "Main",
            "class",
            "story",
            "<a/>");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"Z3", "Z5", "Z7", "GLULX"})
    void damagedStories(Machine machine) throws IOException {
        Build zoo = Build.of(Toolchain.REFERENCE, "zoo.inf", machine, folder, "-~S");
        DebugFile debug = DebugFileReader.read(zoo.debugFile()).debug();
        byte[] story = Files.readAllBytes(zoo.story());
        fuzz(random -> {
            byte[] damaged = damageBytes(story, PREFIX_BYTES, random);
            return ProgramLoader.decode(debug, new StoryFile(zoo.story(), damaged));
        });
    }

    @ParameterizedTest
    @EveryBuild
    void damagedDebugFiles(Toolchain compiler, Machine machine) throws IOException {
        Build zoo = Build.of(compiler, "zoo.inf", machine, folder, "-~S");
        // Without the locals, which the reader skips, more of the damage counts.
        String xml = Files.readString(zoo.debugFile()).replaceAll("<(local-variable)>.*?</\\1>", "");
        List<MatchResult> values = VALUE.matcher(xml).results().toList();
        fuzz(random -> {
            byte[] damaged = random.nextInt(4) == 0
                    ? damageBytes(xml.getBytes(StandardCharsets.UTF_8), 0, random)
                    : damageValues(xml, values, random);
            return ProgramLoader.load(Files.write(zoo.debugFile(), damaged), null);
        });
    }

    private interface Mutant {
        Program load(Random random) throws IOException;
    }

    private static void fuzz(Mutant mutant) {
        int reported = 0;
        for (long seed = SEED; seed < SEED + COUNT; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            try {
                assertTimeoutPreemptively(Duration.ofSeconds(30), () -> report(mutant.load(random)));
                reported++;
            } catch (AnalysisException refusal) {
                assertFalse(refusal.getMessage().contains("Exception"), refusal.getMessage());
            } catch (RuntimeException | Error crash) {
                throw new AssertionError("fuzz.seed " + seed, crash);
            }
        }
        assertTrue(reported >= COUNT / 10, "too few inputs got past the readers: " + reported);
    }

    private static void report(Program program) {
        Usage usage = new Usage(program, List.of());
        CallGraph calls = CallGraph.of(program);
        for (Answer answer : List.of(
                new SummaryView(usage),
                new UnusedView(List.of(usage), symbol -> true),
                new SizeView(usage, 1),
                new CallsView(
                        usage,
                        List.of(),
                        new CallQuery.Result(calls, List.of(), ""),
                        calls.cycles(),
                        new CallsView.Style(true, false)),
                new ClassesView(program, true),
                new ObjectsView(program),
                new WhyView(usage, program.debug().objects()),
                new DiffView(program, program, 1))) {
            assertFalse(answer.text().contains("\u001b"));
            assertTrue(answer.json().isObject());
            answer.picture().ifPresent(picture -> picture.abridged(8));
        }
    }

    private static byte[] damageBytes(byte[] original, int from, Random random) {
        byte[] bytes = original.clone();
        for (int count = 1 << random.nextInt(6); count > 0; count--) {
            int at = random.nextInt(from, bytes.length - Integer.BYTES);
            switch (random.nextInt(3)) {
                case 0 -> bytes[at] = (byte) random.nextInt();
                case 1 -> Arrays.fill(bytes, at, at + Integer.BYTES, (byte) -random.nextInt(2));
                default ->
                    System.arraycopy(original, random.nextInt(bytes.length - Integer.BYTES), bytes, at, Integer.BYTES);
            }
        }
        return bytes;
    }

    private static byte[] damageValues(String xml, List<MatchResult> values, Random random) {
        StringBuilder damaged = new StringBuilder(xml);
        int[] chosen = random.ints(1 << random.nextInt(4), 0, values.size())
                .distinct()
                .sorted()
                .toArray();
        for (int i = chosen.length - 1; i >= 0; i--) {
            String other = random.nextBoolean()
                    ? AWKWARD.get(random.nextInt(AWKWARD.size()))
                    : values.get(random.nextInt(values.size())).group();
            damaged.replace(values.get(chosen[i]).start(), values.get(chosen[i]).end(), other);
        }
        return damaged.toString().getBytes(StandardCharsets.UTF_8);
    }
}
