package inform.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the resident compiler starts and ends, and that no way of ending loses a compile. */
class ResidentLifeTest {
    private static final String COMPILE = "\"$I6\" '" + Stories.LIGHTHOUSE + "' game.z5";
    private static final String AWAIT_WORK = "until \"$I6\" --server-status | grep -q compiling; do sleep 0.05; done";
    private static final long MOST_KILOBYTES = 500_000;

    private Resident resident;

    @TempDir
    private Path work;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        resident = Resident.install(folder);
    }

    @AfterEach
    void stop() {
        resident.stop();
    }

    @Test
    void theSecondCompileStartsItAndItKeepsNothingOfItsCallers() throws IOException {
        run("CI=true " + COMPILE + " && I6_NO_SERVER=1 " + COMPILE).succeeded();
        assertFalse(Files.exists(resident.cache()));
        run(COMPILE).succeeded();
        assertTrue(resident.status().contains("not running"));
        // If it kept any of these, cat would never end.
        run(COMPILE + " 2>&1 5>&1 23>&1 | cat").succeeded();
        Resident.await(() -> resident.status().contains("is running"));
        Path process = Path.of("/proc/" + resident.start(work).pid());
        assertEquals("/", Resident.targetOf(process.resolve("cwd")));
        try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
            assertFalse(descriptors.map(Resident::targetOf).anyMatch(target -> target.startsWith("pipe:")));
        }
        assertTrue(resident.stop().out().startsWith("Stopped"));
        assertTrue(resident.status().contains("not running"));
    }

    @Test
    void itEndsWhenIdle() throws IOException {
        resident = resident.withOptions("-Di6.idle=2");
        resident.start(work);
        resident.awaitEnd();
    }

    @Test
    void itEndsWhenTheCompilerIsUpgraded() throws IOException {
        resident.start(work);
        Files.writeString(resident.launcher().resolveSibling("../lib/compiler.id"), "a later build\n");
        resident.awaitEnd();
    }

    @Test
    void controlCStopsTheCompile() throws IOException {
        ProcessHandle server = resident.start(work);
        writeLargeProgram(40_000);
        Files.writeString(work.resolve("large.ulx"), "the last story");
        String interrupt = "set -m; \"$I6\" -G -Os large & " + AWAIT_WORK + "; kill -INT -$!; wait $!";
        assertEquals(130, run(interrupt).status());
        Resident.await(() -> !resident.status().contains("compiling"));
        assertEquals("the last story", Files.readString(work.resolve("large.ulx")));
        assertEquals(List.of(), temporaryFiles());
        run(COMPILE).succeeded();
        Resident.await(() -> !server.isAlive() || resident.served() == 1);
        assertTrue(server.isAlive());
    }

    @Test
    void theLauncherCompilesIfItIsKilledMeanwhile() throws IOException {
        long pid = resident.start(work).pid();
        String killSoon = "kill -STOP " + pid + "; (sleep 0.3; kill -KILL " + pid + ") & ";
        assertLostNothing(run(killSoon + COMPILE));
        Resident.await(() -> resident.status().contains("is running"));
    }

    @Test
    void theLauncherCompilesIfItIsHungAndPutsAnEndToIt() throws IOException {
        long pid = resident.start(work).pid();
        assertLostNothing(run("kill -STOP " + pid + "; " + COMPILE));
        assertFalse(resident.status().contains("(pid " + pid + ")"));
        Resident.await(() -> resident.status().contains("is running"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"STOP", "KILL"})
    void theLauncherDoesNotWaitForOneThatNothingWatches(String signal) throws IOException {
        ProcessHandle server = resident.start(work);
        ProcessHandle watchdog = watchdogOf(server);
        String signals = "kill -STOP " + server.pid() + "; kill -" + signal + " " + watchdog.pid() + "; ";
        // A signal takes effect only when its process next runs, which can be after the launcher has looked.
        String settle = "while grep -qs '^State:.[RSD]' /proc/" + watchdog.pid() + "/status; do sleep 0.01; done; ";
        assertLostNothing(run(signals + settle + COMPILE));
        assertFalse(resident.status().contains("(pid " + server.pid() + ")"));
        Resident.await(() -> !isRunning(watchdog) && resident.status().contains("is running"));
    }

    @Test
    void itsWatchdogEndsWithIt() throws IOException {
        ProcessHandle watchdog = watchdogOf(resident.start(work));
        resident.stop();
        Resident.await(() -> !isRunning(watchdog));
    }

    @Test
    void theLauncherCompilesIfItIsOutOfMemory() throws IOException {
        resident = resident.withOptions("-Xmx24m");
        long pid = resident.start(work).pid();
        writeLargeProgram(40_000);
        Outcome outcome = run("\"$I6\" -G large");
        assertEquals(run("I6_NO_SERVER=1 \"$I6\" -G large"), outcome);
        assertTrue(outcome.out().contains("Out of memory"), outcome.out());
        Resident.await(() -> !resident.status().contains("(pid " + pid + ")"));
    }

    @Test
    void itGivesMemoryBackAfterAHugeProgram() throws IOException {
        long pid = resident.start(work).pid();
        Files.writeString(work.resolve("huge.inf"), ("!" + "-".repeat(998) + "\n").repeat(120_000) + "[ Main; ];");
        run("\"$I6\" huge").succeeded();
        Resident.await(() -> kilobytes(pid, "VmRSS") < kilobytes(pid, "VmHWM") - 40_000);
        assertTrue(kilobytes(pid, "VmRSS") < MOST_KILOBYTES);
    }

    private ProcessHandle watchdogOf(ProcessHandle server) {
        Resident.await(() -> resident.status().contains("State:"));
        return server.children().findFirst().orElseThrow();
    }

    /** One that has ended, but that no parent has asked after, has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.info().command().isPresent();
    }

    private void assertLostNothing(Outcome outcome) throws IOException {
        assertEquals("", outcome.succeeded().err());
        assertEquals(1, outcome.out().lines().count(), outcome.out());
        Stories.assertCanBeWon(work.resolve("game.z5"));
    }

    private void writeLargeProgram(int routines) throws IOException {
        String routine = "[ R%d a; for (a = 0 : a < %<d : a++) print \"Number %<d: \", R%d(a * a), \"^\"; ];\n";
        Files.writeString(
                work.resolve("large.inf"),
                IntStream.range(0, routines)
                        .mapToObj(number -> routine.formatted(number, (number + 1) % routines))
                        .collect(Collectors.joining("", "[ Main; R0(); ];\n", "")));
    }

    private List<Path> temporaryFiles() throws IOException {
        try (Stream<Path> files = Files.list(work)) {
            return files.filter(file -> file.toString().endsWith(".tmp")).toList();
        }
    }

    private long kilobytes(long pid, String measure) {
        String line =
                run("grep " + measure + " /proc/" + pid + "/status").succeeded().out();
        return Long.parseLong(line.replaceAll("\\D", ""));
    }

    private Outcome run(String script) {
        return resident.script(work, script).run();
    }
}
