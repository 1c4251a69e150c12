package inform.analyzer;

import static inform.analyzer.Build.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadInputTest {
    @TempDir
    Path folder;

    private Build zoo;

    @BeforeEach
    void compile() {
        zoo = Build.of(Toolchain.REFERENCE, "zoo.inf", Machine.Z5, folder);
    }

    @Test
    void namesWhatWasGivenInstead() throws IOException {
        assertRefused("this is a story file (Z-machine version 5)", Build.analyze(zoo.story()));
        assertRefused("old binary debug format", Build.analyze(Files.write(folder.resolve("old"), new byte[] {
            (byte) 0xDE, (byte) 0xBF, 0, 0
        })));
        assertRefused("is empty", Build.analyze(Files.createFile(folder.resolve("empty"))));
        assertRefused("its root is <html>", Build.analyze(Files.writeString(folder.resolve("page"), "<html/>")));
        assertRefused("not XML", Build.analyze(Build.resource("visitor.inf")));
        assertRefused("is a folder", Build.analyze(folder));
        assertRefused("no such file", Build.analyze(folder.resolve("absent")));
    }

    @Test
    void truncationAnywhereIsNamed() throws IOException {
        byte[] whole = Files.readAllBytes(zoo.debugFile());
        for (int length : IntStream.concat(IntStream.range(5000, 5040), IntStream.of(20, 60, whole.length - 3))
                .toArray()) {
            Files.write(zoo.debugFile(), Arrays.copyOf(whole, length));
            assertRefused("truncated", zoo.run());
        }
    }

    @Test
    void malformedXmlHasAPlace() throws IOException {
        zoo.editDebugFile("<identifier>LiveOdd</identifier>", "\n\n<identifier>LiveOdd</value>");
        assertRefused("gameinfo.dbg:3:", zoo.run());
        assertRefused("malformed XML", zoo.run());
    }

    @Test
    void aBadNumberIsNamed() throws IOException {
        zoo.editDebugFile("<byte-count>4<", "<byte-count>four<");
        assertRefused("\"four\" for its byte-count", zoo.run());
    }

    @Test
    void externalEntitiesAreNotRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Smuggled");
        zoo.editDebugFile(
                "<inform-story-file ",
                "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><inform-story-file ");
        zoo.editDebugFile("DeadAlone", "&e;");
        Outcome outcome = zoo.run("unused");
        assertRefused("entity declarations are never read", outcome);
        assertFalse(outcome.output().contains("Smuggled"));
    }

    @Test
    void aMismatchedOrShortStoryIsAnError(@TempDir Path other) throws IOException {
        assertRefused(
                "does not match",
                zoo.run(
                        "--story",
                        Build.of(Toolchain.REFERENCE, "visitor.inf", Machine.Z5, other)
                                .story()));
        Files.write(zoo.story(), Arrays.copyOf(Files.readAllBytes(zoo.story()), 1000));
        assertRefused("the story is truncated", zoo.run());
    }

    @Test
    void aMissingStoryLeavesTheOtherReports() throws IOException {
        Files.delete(zoo.story());
        assertContains("story file was not found", zoo.text());
        assertContains("LiveOuter", zoo.text("size", "--top=0"));
        assertContains("class Bird", zoo.text("classes"));
        assertContains(
                "containment cannot be shown", zoo.run("objects").succeeded().err());
        assertRefused("name it with --story", zoo.run("unused"));
    }

    @Test
    void findsTheStoryInsideABlorb() throws IOException {
        byte[] story = Files.readAllBytes(zoo.story());
        Files.delete(zoo.story());
        ByteBuffer blorb = ByteBuffer.allocate(32 + story.length);
        blorb.put(ascii("FORM")).putInt(blorb.capacity() - 8).put(ascii("IFRS"));
        blorb.put(ascii("AUTH")).putInt(3).put(ascii("odd\0"));
        blorb.put(ascii("ZCOD")).putInt(story.length).put(story);
        Files.write(folder.resolve("any name"), blorb.array());
        assertEquals(UnusedTest.DEAD_ROUTINES, zoo.unused());
    }

    @Test
    void aFailureLeavesEarlierOutputAndInputsAlone() throws IOException {
        Path output = Files.writeString(folder.resolve("out.txt"), "earlier");
        assertRefused("not a graph", zoo.run("size", "--format=dot", "-o", output));
        assertEquals("earlier", Files.readString(output));
        assertRefused("refusing to write over", zoo.run("report", "-o", zoo.debugFile()));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static void assertRefused(String cause, Outcome outcome) {
        assertContains(cause, outcome.err());
        assertEquals(2, outcome.status());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
    }
}
