package inform.compiler.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.driver.Compiler;
import inform.driver.Result;
import inform.driver.Session;
import inform.options.Options;
import inform.source.FileAccess;
import inform.spi.SideFile;
import inform.spi.Story;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * After any edits, a session gives the bytes and messages of a fresh compile. {@code -Drebuild.count=N} edits N
 * programs, and {@code -Drebuild.seed=N} says where to begin.
 */
class RebuildTest {
    private static final int COUNT = Integer.getInteger("rebuild.count", 40);
    private static final int FIRST_SEED = Integer.getInteger("rebuild.seed", 0);
    private static final int EDITS = 8;
    private static final String MAIN = "test.inf";
    private static final String PART = "include/part.h";
    private static final String RIVAL = "first/part.h";
    private static final String PADDING = "!" + "-".repeat(200) + "\n";
    private static final List<String> MACHINES = List.of("-v3", "-v5", "-v5", "-G", "-G");
    private static final List<String> EXTRAS =
            List.of("-O0", "-O2", "-Os", "-k", "-k", "-r", "-s", "-e", "-D", "-w", "--legacy", "$GRAMMAR_META_FLAG=1");
    private static final List<String> DIRECTIVES = List.of(
            "Constant ADDED_# = #;",
            "Constant TEXT_# \"cafÃ©\";",
            "Constant TEXT_# \"café\";",
            "Global added_# = Later_#; [ Later_# unused; return 'word#//p'; ];",
            "Object thing_# \"thing\" with name 'thing', added_# #; Object -> inner_#;",
            "Array list_# --> 1 \"two\" Test;",
            "Verb meta 'verb#' * noun -> Act#; [ Act#Sub; ];",
            "Message \"Passing #\";",
            "Message warning \"Look at #\";",
            "Origsource \"story.ni\" #;",
            "System_file;",
            "Replace Test Old_#;",
            "Abbreviate \"the\";",
            "Serial \"123456\"; Release #;",
            "Zcharacter table + '@{3b1}';",
            "Zcharacter '?';",
            "Switches ~S;",
            "Trace dictionary;",
            "Ifdef ADDED; Constant INSIDE_#; Ifnot; Default ADDED #; Endif;",
            "!i6 warn unused-name off");

    /** As in the resident compiler, which shares smaller jobs among threads than a first compile does. */
    private static final Compiler.Progress WARM = new Compiler.Progress() {
        @Override
        public void stageStarted(String stage) {}

        @Override
        public boolean isWarm() {
            return true;
        }
    };

    private final Compiler compiler = new Compiler();
    private int resumed;
    private int resumedStories;

    @Test
    void aRebuildIsAFreshCompileButForTheTime() throws IOException {
        Inputs inputs = new Inputs();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + COUNT; seed++) {
            editAndCompare(inputs, seed);
        }
        System.out.println(resumed + " compiles resumed, and " + resumedStories + " of those gave stories");
        assertTrue(resumedStories > COUNT / 2, "too few compiles tested anything");
    }

    private void editAndCompare(Inputs inputs, int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Mutator mutator = inputs.mutator(random);
        Input start = inputs.undamaged(random);
        List<String> arguments = new ArrayList<>(start.flags());
        arguments.addAll(List.of(mutator.pick(MACHINES), mutator.pick(EXTRAS), mutator.pick(EXTRAS)));
        arguments.addAll(List.of("+include_path=first,include", MAIN));
        Options options = Options.of(arguments.toArray(String[]::new));
        Session session = compiler.session(options);
        Map<String, String> good = layOut(start.source(), random);
        Map<String, String> texts = good;
        for (int edit = 0; edit <= EDITS; edit++) {
            Map<String, byte[]> contents = new HashMap<>(inputs.includes());
            texts.forEach((name, text) -> contents.put(name, text.getBytes(ISO_8859_1)));
            FileAccess files = FileAccess.inMemory(contents);
            StringWriter fresh = new StringWriter();
            StringWriter again = new StringWriter();
            describe(compiler.compile(options, files, new PrintWriter(fresh), null), fresh);
            boolean succeeded = describe(session.compile(files, new PrintWriter(again), WARM), again);
            assertEquals(fresh.toString(), again.toString(), "seed " + seed + ", edit " + edit + ", " + arguments);
            resumed += session.resumed() ? 1 : 0;
            resumedStories += session.resumed() && succeeded ? 1 : 0;
            good = succeeded ? texts : good;
            texts = edited(random.nextInt(4) > 0 ? good : texts, random, mutator);
        }
    }

    /** Comments space the directives out, as checkpoints need. Half of the time, the start becomes an include. */
    private static Map<String, String> layOut(String source, SplittableRandom random) {
        String spaced = source.replaceAll("(?m);\\s*\n(?=[A-Z\\[])", ";\n" + PADDING.repeat(random.nextInt(1, 6)));
        int cut = random.nextBoolean() ? boundary(spaced, random) : 0;
        return Map.of(PART, spaced.substring(0, cut), MAIN, "Include \"part\";\n" + spaced.substring(cut));
    }

    private static Map<String, String> edited(Map<String, String> before, SplittableRandom random, Mutator mutator) {
        Map<String, String> texts = new HashMap<>(before);
        String name = random.nextInt(4) > 0 ? MAIN : PART;
        String text = texts.get(name);
        int at = boundary(text, random);
        String number = Integer.toString(random.nextInt(100));
        switch (random.nextInt(16)) {
            case 0 -> texts.compute(RIVAL, (key, rival) -> rival != null ? null : before.get(PART) + "Constant RIVAL;");
            case 1 -> texts.put(name, (random.nextBoolean() ? "!% -~S\n" : "ï»¿") + text);
            case 2 -> texts.put(name, text + PADDING.repeat(random.nextInt(40)));
            case 3, 4, 5, 6, 7, 8 -> texts.put(name, text.isBlank() ? text : mutator.mutate(text));
            default ->
                texts.put(
                        name,
                        text.substring(0, at) + mutator.pick(DIRECTIVES).replace("#", number) + "\n" + PADDING
                                + text.substring(at));
        }
        return texts;
    }

    private static int boundary(String text, SplittableRandom random) {
        int comment = text.indexOf(PADDING, random.nextInt(text.length() + 1));
        return comment >= 0 ? comment : text.length();
    }

    /** Returns whether there is a story. */
    private static boolean describe(Result result, StringWriter out) throws IOException {
        result.diagnostics().forEach(diagnostic -> {
            out.append(diagnostic.severity() + " " + diagnostic + " " + diagnostic.origin() + diagnostic.notes());
            out.append(
                            diagnostic.location() == null
                                    ? ""
                                    : diagnostic.location().lineText())
                    .append('\n');
        });
        out.append(
                result.suppressedWarnings() + " suppressed, " + result.sources().files() + "\n");
        Story story = result.story();
        if (story == null) {
            return false;
        }
        out.append(story.bytes().length + " bytes, hashing to " + Arrays.hashCode(story.bytes()) + "\n");
        for (SideFile sideFile : story.sideFiles()) {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            sideFile.writeTo(content);
            out.append(content.toString(ISO_8859_1));
        }
        return true;
    }
}
