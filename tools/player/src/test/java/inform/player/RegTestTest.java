package inform.player;

import static inform.player.Player.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inform.testkit.Machine;
import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class RegTestTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void buildStory() throws IOException {
        byte[] story = Files.readAllBytes(Player.compile("screen.inf", Machine.GLULX, folder));
        byte[] picture = ByteBuffer.allocate(8).putInt(30).putInt(20).array();
        Files.write(
                folder.resolve("game.gblorb"),
                Blorbs.of(Map.of("Exec", Map.entry("GLUL", story), "Pict", Map.entry("Rect", picture))));
    }

    private static Outcome test(String text, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.reg"), "** game: game.gblorb\n" + text);
        return Player.run(
                List.of(),
                Stream.concat(Stream.of("--test", file), Stream.of(options)).toArray());
    }

    @Test
    void takesEveryKindOfInputAndCheck() throws IOException {
        Outcome outcome = test("""
                ** interpreter: glulxer -support graphics
                ** precommand: hello
                # A comment.
                * everything
                Follow the link
                {status} Harbour
                !{status} link
                {hyperlink=7} link
                !{hyperlink=7} Follow
                {count=3} ho
                !{count=4} ho
                /^F(?P<o>o)l{,2}(?P=o)w|{x
                {image=1 width=30 alignment=inlineup x=null}
                !{image=2}
                >{include} _keys
                >{timer}
                event 1 0 0
                {invert} Follow
                >{hyperlink} 7
                event 8 7 0
                >{mouse} 3 0
                event 4 3 0
                >{arrange} 400 300
                event 5
                > f
                >{fileref_prompt} notes
                file 1
                > d
                {graphics} {json special:'fill' color:'#FF0000' width:10}
                !{json special:'fill'}
                * _keys
                > k
                >{char} escape
                event 2 -8
                """.replace("\n", "\r\n"));
        assertEquals(
                "ok      everything\n1 passed, 0 failed\n", outcome.succeeded().out());
    }

    @Test
    void reportsFailuresByLineAndAsJunit() throws Exception {
        Path report = folder.resolve("report.xml");
        Outcome outcome = test("""
                * wrong <one>
                absent
                !Follow
                {vital} missing
                not reached
                * wants a line
                >{char} x
                * ends early
                > q
                > more
                * crashes
                > c
                * fine
                """, "--junit", report);
        assertEquals(1, outcome.status());
        assertContains("a.reg:3: after the start of play, did not find: absent", outcome.out());
        assertContains("a.reg:4: after the start of play, found what should be absent: !Follow", outcome.out());
        assertFalse(outcome.out().contains("not reached"));
        assertContains("a.reg:8: cannot give >{char} x, since the story wants a line", outcome.out());
        assertContains("a.reg:11: cannot give > more, since the story has ended", outcome.out());
        assertContains("at Test (screen.inf:", outcome.out());
        assertContains("1 passed, 4 failed", outcome.out());

        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
        assertEquals(
                List.of("5", "3", "1"),
                Stream.of("tests", "failures", "errors")
                        .map(xml.getDocumentElement()::getAttribute)
                        .toList());
        assertContains("ho <&>.", xml.getElementsByTagName("system-out").item(0).getTextContent());
    }

    @Test
    void choosesTestsByName() throws IOException {
        assertContains(
                "ok      b1\n",
                test("* a\nabsent\n* b1\n", "--only", "b?").succeeded().out());
    }

    @ParameterizedTest
    @CsvSource({
        "> early, a.reg:2: expected a test",
        "* a|/(, a.reg:3: this regular expression",
        "* a|>{include} a, a.reg:3: tests include one another",
        "* a|>{include} b, a.reg:3: there is no test called b",
        "* a|>{jump}, a.reg:3: RegTest has no input",
        "* a|* a, a.reg:3: another test",
    })
    void refusesAMalformedFile(String text, String message) throws IOException {
        Outcome outcome = test(text.replace('|', '\n'));
        assertEquals(2, outcome.status());
        assertContains(message, outcome.err());
    }
}
