package inform.analyzer;

import static inform.analyzer.Build.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import inform.testkit.Command;
import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the HTML report in headless Chromium, where a script clicks through it. */
class ReportTest {
    @TempDir
    Path folder;

    @Test
    void aReaderCanSearchSortAndExplore() throws IOException {
        Path page = folder.resolve("report.html");
        Build.of(Toolchain.REFERENCE, "zoo.inf", Machine.Z5, folder).text("report", "-o", page);
        JsonNode seen = explore(page, "explore.js");
        assertEquals(List.of(), texts(seen.get("errors")));
        assertEquals(
                List.of("zoo.inf", "Unused", "Calls", "Classes", "Objects", "Size", "Symbols"),
                texts(seen.get("headings")));
        assertEquals(List.of("DeadInZoo", "DeadShelved", "LiveShelved"), texts(seen.get("filteredAndSorted")));
        assertEquals(List.of("LiveOuter"), texts(seen.get("found")));
        assertEquals(List.of("LiveOuter", "LiveInner", "LiveShelved", "Main"), texts(seen.get("graph")));
        assertEquals(List.of("LiveOuter", "LiveInner", "Main"), texts(seen.get("foldedGraph")));
        assertTrue(texts(seen.get("objects")).contains("cage \"Café <b>&\"cage\"\""));
        assertEquals(0, seen.get("boldElements").asInt());
        assertTrue(texts(seen.get("treemap")).containsAll(List.of("zoo.inf", "Main", "class Bird")), seen.toString());
        assertEquals(List.of(), texts(seen.get("cutLabels")));
        assertEquals(List.of("Whole story", "zoo.inf"), texts(seen.get("trail")));
        assertEquals(List.of("zoo.inf", "Main"), texts(seen.get("calls")).subList(0, 2));
        assertFalse(texts(seen.get("calls")).contains("CA__Pr"));
        assertTrue(texts(seen.get("callsWithVeneer")).contains("CA__Pr"));
        assertFalse(seen.get("callsClipped").asBoolean());
    }

    @Test
    void aProfileAddsColouredSourceFlamesAndWeights() throws IOException {
        Path page = folder.resolve("report.html");
        Played played = Played.of(Toolchain.I6, folder);
        played.build().text("report", played.option(), "-o", page);
        JsonNode seen = explore(page, "explore-play.js");
        assertEquals(List.of(), texts(seen.get("errors")));
        assertEquals(List.of("62.5%", "50.0%", "0.0%", "0.0%", "0.0%"), texts(seen.get("cards")));
        assertEquals(0, seen.get("boldElements").asInt());
        assertEquals(List.of("    print \"Nobody <b>reads</b> this.\";"), texts(seen.get("missed")));
        assertEquals(List.of("6"), texts(seen.get("partial")));
        assertEquals(List.of("never matched", "never entered"), texts(seen.get("remarks")));
        assertTrue(texts(seen.get("flames")).containsAll(List.of("Main  98.0%", "Count  88.0%")), seen.toString());
        assertTrue(seen.get("widened").asBoolean());
        assertEquals(
                List.of("Main 98.0%", "Count 88.0%"), texts(seen.get("calls")).subList(1, 3));
        assertTrue(seen.get("widths").valueStream().anyMatch(width -> width.asDouble() > 5), seen.toString());
    }

    private JsonNode explore(Path page, String steps) throws IOException {
        String script = "<script>{" + Files.readString(Build.resource(steps))
                + Files.readString(Build.resource("reader.js")) + "}</script></body>";
        Files.writeString(page, Files.readString(page).replace("</body>", script));
        boolean root = System.getProperty("user.name").equals("root");
        String dom = Command.of(
                        "chromium",
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--window-size=1280,800",
                        "--virtual-time-budget=10000",
                        "--dump-dom")
                .with(root ? List.of("--no-sandbox") : List.of())
                .with(List.of(page.toUri().toString()))
                .run()
                .succeeded()
                .out();
        Matcher seen = Pattern.compile("SEEN (\\S+) END").matcher(dom);
        assertTrue(seen.find(), steps + " did not finish");
        return Build.parse(URLDecoder.decode(seen.group(1), StandardCharsets.UTF_8));
    }
}
