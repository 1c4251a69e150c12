package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Interpreter;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the Glulx back end writes into the file and its reports, as opposed to how a story plays. */
class GlulxStoryTest {
    private static final String OUTPUT = "@setiosys 2 0; glk($2F, glk($23, 0, 0, 0, 3, 0));";

    @TempDir
    Path folder;

    @Test
    void theHeaderFollowsTheSettingsAndItsChecksumIsRight() throws IOException {
        ByteBuffer story = compile("[ Main; ];", "$MAX_STACK_SIZE=8000", "$MEMORY_MAP_EXTENSION=300", "-v3.1.0");
        assertEquals(0x030100, story.getInt(4));
        assertEquals(story.limit(), story.getInt(12));
        assertEquals(story.limit() + 512, story.getInt(16));
        assertEquals(8192, story.getInt(20));
        int sum = 0;
        while (story.hasRemaining()) {
            sum += story.getInt();
        }
        assertEquals(story.getInt(32), sum - story.getInt(32));
    }

    @Test
    void theVersionIsTheEarliestThatHasTheFeaturesUsed() throws IOException {
        assertEquals(0x020000, compile("[ Main; print \"caf@'e\"; ];").getInt(4));
        assertEquals(0x030000, compile("[ Main; print \"@{3b1}s\"; ];").getInt(4));
        assertEquals(0x030102, compile("[ Main x; @numtof 1 x; ];", "-v3.0.0").getInt(4));
    }

    @Test
    void aStoryWithMoreThanLowMemoryHoldsPlaysAlikeAndShrinksAtEachLevel() throws IOException {
        int count = 1500;
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < count; i++) {
            source.append("Global g" + i + "; [ R" + i + " n; g" + i + " = n + 100000; if (n % 500 == 0)");
            source.append(" print \"Room " + i + " of the long and winding corridor.^\";");
            source.append(" if (n < 0) R" + i / 2 + "(); return g" + i + "; ];\n");
        }
        source.append("[ Main sum; " + OUTPUT);
        for (int i = 0; i < count; i++) {
            source.append("sum = sum + R" + i + "(" + i + ");\n");
        }
        source.append("print sum; ];");
        String expected = "Room 0 of the long and winding corridor.\nRoom 500 of the long and winding corridor.\n"
                + "Room 1000 of the long and winding corridor.\n" + (count * 100000 + count * (count - 1) / 2);
        int previousSize = Integer.MAX_VALUE;
        for (String level : List.of("-O0", "-O1", "-Os")) {
            int size = compile(source.toString(), level).limit();
            assertEquals(expected, Interpreter.play(folder.resolve("game.ulx")), level);
            assertTrue(size < previousSize, level);
            previousSize = size;
        }
    }

    @Test
    void aLargeBlankArrayIsLeftOutOfTheFileOnlyIfAssumedSeparateAndNotProtected() throws IOException {
        String source = "Array heap -> 100000; [ Main; heap->5 = 1; ];";
        assertTrue(compile(source, "-Os", "-~S").limit() > 100000);
        String offer = "99840 bytes more would be saved by --assume=separate-arrays";
        assertTrue(run(source, "-Os", "-s").succeeded().out().contains(offer));
        String protecting = "Array heap -> 100000; [ Main; @protect heap 8; ];";
        assertTrue(compile(protecting, "-Os", "--assume=separate-arrays").limit() > 100000);
        ByteBuffer story = compile(source, "-Os", "-~S", "--assume=separate-arrays");
        assertTrue(story.limit() < 10000);
        assertTrue(story.getInt(16) > 100000);
    }

    @Test
    void theListingShowsInstructionsWithTheirBytes() throws IOException {
        String listing = run("[ Main x; x = x + 200; return x; ];", "-a2", "-O0")
                .succeeded()
                .out();
        assertTrue(listing.matches("(?s).*add x 200 x +10 29 09 00 00 c8 00\\R.*"), listing);
    }

    @Test
    void theTranscriptTagsEachText() throws IOException {
        Path transcript = folder.resolve("text.txt");
        String source = "Object lamp \"brass lamp\" with name 'Lanternlight'; [ Main; print \"It glows.^\"; ];";
        compile(source, "-r", "$TRANSCRIPT_FORMAT=1", "+transcript_name=" + transcript);
        List<String> lines =
                Files.readAllLines(transcript).stream().map(String::strip).toList();
        assertTrue(lines.containsAll(List.of("O: brass lamp", "G: It glows.^", "D: lanternli", "S: name")), "" + lines);
    }

    @Test
    void anOverflowSaysByHowMuchAndWhatWouldHelp() throws IOException {
        String source = "[ Main; ]; [ WaveSub; ]; Verb 'wave'" + " * noun -> Wave".repeat(258) + ";";
        Outcome outcome = run(source);
        assertEquals(1, outcome.status());
        assertTrue(outcome.output().contains("has 258, which is 3 too many: join lines"), outcome.output());
        assertFalse(Files.exists(folder.resolve("game.ulx")));
    }

    @Test
    void infixIsTurnedOffWithAWarning() throws IOException {
        Outcome outcome = run("#Ifdef INFIX; Message error \"on\"; #Endif; [ Main; ];", "-X")
                .succeeded();
        assertTrue(outcome.output().contains("-X is ignored"), outcome.output());
    }

    private ByteBuffer compile(String source, String... flags) throws IOException {
        run(source, flags).succeeded();
        return ByteBuffer.wrap(Files.readAllBytes(folder.resolve("game.ulx")));
    }

    private Outcome run(String source, String... flags) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-G"));
        arguments.addAll(List.of(flags));
        arguments.add(Files.writeString(folder.resolve("game.inf"), source).toString());
        arguments.add(folder.resolve("game.ulx").toString());
        return Toolchain.I6.run(arguments);
    }
}
