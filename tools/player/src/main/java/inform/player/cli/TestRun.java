package inform.player.cli;

import inform.player.io.Folder;
import inform.player.machine.Fault;
import inform.player.regtest.JunitReport;
import inform.player.regtest.Result;
import inform.player.regtest.Script;
import inform.player.regtest.TestFile;
import inform.player.regtest.Tester;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs RegTest files. */
final class TestRun {
    /** Tests should not pass or fail by luck. */
    private static final int USUAL_SEED = 1;

    private final Settings settings;
    private final Terminal terminal;
    private final Function<Path, Game> games;

    TestRun(Settings settings, Terminal terminal, Function<Path, Game> games) {
        this.settings = settings;
        this.terminal = terminal;
        this.games = games;
    }

    /** Whether every test passed. */
    boolean run() {
        List<Script> scripts = settings.tests.stream()
                .flatMap(file -> TestFile.parse(file, UserFiles.readText(file)).stream())
                .filter(this::isChosen)
                .toList();
        if (scripts.isEmpty()) {
            throw new Fault(settings.only.isEmpty() ? "there are no tests to run" : "no test matches --only");
        }
        List<Result> results = scripts.stream().map(this::run).toList();
        long failed = results.stream().filter(result -> !result.passed()).count();
        terminal.out().println((results.size() - failed) + " passed, " + failed + " failed");
        if (settings.junit != null) {
            UserFiles.write(settings.junit, JunitReport.format(results));
        }
        return failed == 0;
    }

    private boolean isChosen(Script script) {
        if (settings.only.isEmpty()) {
            return !script.isPartial();
        }
        return settings.only.stream()
                .anyMatch(glob -> !(script.isPartial() && glob.equals("*"))
                        && script.name()
                                .matches(Pattern.quote(glob)
                                        .replace("*", "\\E.*\\Q")
                                        .replace("?", "\\E.\\Q")));
    }

    private Result run(Script script) {
        Game game = games.apply(storyOf(script));
        Tester tester = new Tester(script, settings.columns);
        // With no folder given, each test has files of its own and nobody expects them to last.
        Folder folder = new Folder(settings.folder, settings.folder == null ? remark -> {} : terminal::warn);
        long start = System.nanoTime();
        Game.Ending ending = game.play(tester, folder, Objects.requireNonNullElse(settings.seed, USUAL_SEED));
        List<String> failures = Stream.concat(tester.failures().stream(), ending.findings().stream())
                .toList();
        Result result =
                new Result(script, failures, ending.crash(), tester.transcript(), (System.nanoTime() - start) / 1e9);
        show(result);
        return result;
    }

    private void show(Result result) {
        PrintWriter out = terminal.out();
        out.println(Terminal.printable(
                (result.passed() ? "ok      " : "FAILED  ") + result.script().name()));
        if (settings.verbose) {
            out.println(Terminal.printable(result.transcript()));
        }
        Stream.concat(result.failures().stream(), result.crash().stream())
                .map(Terminal::printable)
                .forEach(out::println);
        out.flush();
    }

    /** RegTest looks from the current folder; beside the file is where people also expect it. */
    private Path storyOf(Script script) {
        if (!settings.files.isEmpty()) {
            return settings.files.get(0);
        } else if (script.game().isEmpty()) {
            throw new Fault(script.file() + ": name the story, on the command line or with '** game: STORY'");
        }
        Path named = Path.of(script.game());
        return Files.exists(named) ? named : script.file().resolveSibling(named);
    }
}
