package inform.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nobody can tell that the resident compiler did the work, but for the time. */
class ResidentSamenessTest {
    private static final String SET_UP = """
            rm -rf game; mkdir -p game/real/inner; ln -s real/inner game/link; cd game
            printf '[ Main; print "Hello^"; ];' >hello.inf
            printf 'Message "caf\\303\\251 @@92 %%s";\\n[ Main x; print "\\\\0", missing; ];' >'b ad.inf'
            for n in {1..3000}; do echo "Constant UNUSED_$n;"; done | cat - hello.inf >wordy.inf
            echo 'Include "../../hello";' >real/above.inf
            top=$PWD
            """;
    private static final String LIST_FILES = """

            echo "status $?"
            cd "$top"; find . -type f -printf '%p %m ' -exec cksum {} ';' | sort
            """;

    private static Resident resident;
    private static ProcessHandle server;

    @TempDir
    private Path work;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        resident = Resident.install(folder);
        server = resident.start(folder);
    }

    @AfterAll
    static void stop() {
        resident.stop();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"$I6\" -k hello",
                "\"$I6\" 'b ad' ''",
                "\"$I6\" --diagnostics=json -s 'b ad'",
                "\"$I6\" wordy",
                "set -o pipefail; \"$I6\" wordy | head -1",
                "\"$I6\" absent",
                "cd link; \"$I6\" -k +include_path=. ../above.inf ../story.z5",
                "umask 027; \"$I6\" hello",
                "TERM=xterm NO_COLOR= script -qec '\"$I6\" \"b ad\"' /dev/null </dev/null",
                "TERM=xterm NO_COLOR=1 script -qec '\"$I6\" \"b ad\"' /dev/null </dev/null",
                "bash \"$I6\" 'b ad'"
            })
    void itServesTheCommandAsTheCallerWouldHave(String script) {
        long before = resident.served();
        assertSameEitherWay(script);
        Resident.await(() -> resident.served() == before + 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SOURCE_DATE_EPOCH=86400 \"$I6\" hello; \"$I6\" -V",
                "\"$I6\" /dev/stdin. story.z5 <hello.inf",
                "\"$I6\" /dev/fd/9. story.z5 9<hello.inf",
                "\"$I6\" hello /dev/stdout | cksum",
                "\"$I6\" hello no/such/folder.z5"
            })
    void itLeavesToTheCallerWhatOnlyTheCallerCanDo(String script) {
        assertSameEitherWay(script);
        assertTrue(server.isAlive());
    }

    @Test
    void manyCompilesCanRunAtOnce() throws IOException {
        Files.writeString(work.resolve("Makefile"), """
                all: $(foreach n,$(shell seq 24),$(n).z5)
                %.z5: ; @echo '[ Main; print "Story $*^"; ];' >$*.inf && "$$I6" $* >$*.log
                """);
        long before = resident.served();
        assertEquals("", resident.script(work, "make -j8").run().succeeded().err());
        Resident.await(() -> resident.served() == before + 24);
        for (int number : new int[] {1, 13, 24}) {
            String again = "I6_NO_SERVER=1 \"$I6\" N alone.z5 | cmp - N.log && cmp alone.z5 N.z5";
            resident.script(work, again.replace("N.", number + ".").replace(" N ", " " + number + " "))
                    .run()
                    .succeeded();
        }
    }

    @Test
    void itIsPrivateToItsUser() throws IOException {
        Path folder = Path.of(resident.status().replaceAll("(?s).*Folder: ", "").strip());
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)));
        for (String table : new String[] {"tcp", "tcp6", "udp", "udp6"}) {
            Path sockets = Path.of("/proc/net", table);
            String inUse = Files.exists(sockets) ? Files.readString(sockets) : "";
            try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + server.pid() + "/fd"))) {
                descriptors
                        .map(Resident::targetOf)
                        .filter(target -> target.startsWith("socket:"))
                        .forEach(socket -> assertFalse(inUse.contains(" " + socket.replaceAll("\\D", "") + " ")));
            }
        }
    }

    private void assertSameEitherWay(String script) {
        Outcome alone = resident.script(work, SET_UP + script + LIST_FILES)
                .env("I6_NO_SERVER", 1)
                .run();
        assertTrue(alone.output().contains("hello.inf 6"), alone.output());
        assertEquals(alone, resident.script(work, SET_UP + script + LIST_FILES).run());
    }
}
