package inform.analyzer;

import static inform.analyzer.Build.assertContains;
import static inform.analyzer.Build.named;
import static inform.analyzer.Build.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import inform.testkit.Command;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CoverageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Toolchain.class)
    void reportsByFileRoutineAndLine(Toolchain compiler) throws IOException {
        Played played = Played.of(compiler, folder);
        JsonNode coverage = played.build().json("coverage", played.option());
        assertEquals("5/8", share(coverage.at("/totals/lines")));
        assertEquals("3/6", share(coverage.at("/totals/routines")));
        assertEquals("1/3", share(named(coverage.get("files"), "shelf.h").get("lines")));
        assertEquals(List.of("6"), texts(coverage.at("/files/0/partial")));
        String text =
                played.build().text("coverage", played.option(), "--by=line").replaceAll(" +", " ");
        for (String expected : List.of(
                "1* played.inf:6 if (parent(cave)) Never();",
                "never played.inf:15 print",
                "played.inf:3 cave \"Dark Cave\"",
                "played.inf:2 'dig' * -> Dig",
                "played.inf:15 Never \"Nobody <b>reads</b> this.\"")) {
            assertContains(expected, text);
        }
        assertContains(
                "0.0% 0 Never played.inf:14 15",
                played.build().text("coverage", played.option(), "--by=routine").replaceAll(" +", " "));
    }

    @Test
    void followsOrigsourceOnRequest() throws IOException {
        Played played = Played.of(Toolchain.I6, folder);
        JsonNode files =
                played.build().json("coverage", played.option(), "--original").get("files");
        assertEquals(3, named(files, "story.ni").at("/counts/40").asInt());
    }

    @Test
    void failsUnderAShareOfTheChosenLines() throws IOException {
        Played played = Played.of(Toolchain.I6, folder);
        assertEquals(
                0,
                played.build()
                        .run("coverage", played.option(), "--file=game", "--fail-under=80")
                        .status());
        Outcome under = played.build().run("coverage", played.option(), "--fail-under=80");
        assertEquals(1, under.status());
        assertContains("5 of 8 lines ran (62.5%)", under.err());
    }

    @Test
    void addsUpALibraryOverGamesAndKeepsTheGamesApart(@TempDir Path other) throws IOException {
        Played first = Played.of(Toolchain.I6, folder);
        Played second = Played.of(Toolchain.REFERENCE, other);
        second.edit("(statement\t2:3\t16\t0:0)\t0", "$1\t7");
        JsonNode coverage = first.build()
                .json(
                        "coverage",
                        first.option(),
                        second.option(),
                        second.build().debugFile());
        JsonNode shelf = named(coverage.get("files"), "shelf.h");
        assertEquals("{\"2\":2,\"3\":7,\"4\":0}", shelf.get("counts").toString());
        assertEquals(3, coverage.get("files").size());
        assertEquals(2, coverage.get("plays").asInt());
    }

    @Test
    void aStrippedRoutineCountsAsNeverRun() throws IOException {
        Played played = Played.of(Toolchain.I6, folder, "$OMIT_UNUSED_ROUTINES=1");
        played.edit("(routine|statement)\t2:[34].*\n", "");
        assertEquals(
                "3/6", share(played.build().json("coverage", played.option()).at("/totals/routines")));
    }

    @Test
    void genhtmlAcceptsTheTracefile() throws IOException {
        Played played = Played.of(Toolchain.REFERENCE, folder);
        Path tracefile = folder.resolve("coverage.info");
        played.build().text("coverage", played.option(), "--format=lcov", "-o", tracefile);
        Outcome outcome = Command.of("genhtml", "-o", folder.resolve("html"), tracefile)
                .run()
                .succeeded();
        assertContains("62.5% (5 of 8 lines)", outcome.out());
        assertContains("50.0% (3 of 6 functions)", outcome.out());
    }

    @Test
    void checksThatTheProfileIsOfThisGame() throws IOException {
        Played played = Played.of(Toolchain.I6, folder);
        assertEquals("", played.build().run("coverage", played.option()).err());
        assertContains(
                "refusing to write over",
                played.build()
                        .run("coverage", played.option(), "-o", played.profile())
                        .err());
        played.edit("build\t[^\t]*", "build\tAAAA");
        assertContains(
                "another build",
                played.build().run("coverage", played.option()).succeeded().err());
        played.edit("(routine\t[^\t]*\t)", "$1Other");
        assertContains(
                "is of another game",
                played.build().run("coverage", played.option()).err());
        played.edit("end\n", "");
        assertContains(
                "cut short", played.build().run("coverage", played.option()).err());
        assertContains("give --profile", played.build().run("coverage").err());
    }

    private static String share(JsonNode share) {
        return share.get("reached") + "/" + share.get("total");
    }
}
