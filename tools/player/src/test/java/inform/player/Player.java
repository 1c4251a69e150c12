package inform.player;

import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.player.cli.Run;
import inform.player.cli.Terminal;
import inform.testkit.Checkout;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles stories, and runs i6-run in this JVM. */
final class Player {
    static final Path PROGRAMS = Checkout.root().resolve("tools/player/src/test/inform");
    static final Path COMPILER_PROGRAMS = Checkout.root().resolve("tools/compiler/src/test/inform");

    private Player() {}

    static Outcome run(List<String> input, Object... arguments) {
        return run(false, input, arguments);
    }

    static Outcome run(boolean atTerminal, List<String> input, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Reader in = new StringReader(input.stream().map(line -> line + "\n").collect(Collectors.joining()));
        int status = Run.run(
                new Terminal(in, new PrintWriter(out), new PrintWriter(err), atTerminal),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** The debug file is put beside the story. */
    static Path compile(Toolchain compiler, Path source, Machine machine, Path folder, String... flags) {
        List<String> all = new ArrayList<>(List.of(flags));
        all.add("+include_path=" + COMPILER_PROGRAMS.resolve("include") + ",/usr/share/inform6/library");
        all.addAll(List.of("-k", "+debugging_name=" + folder.resolve("gameinfo.dbg")));
        return compiler.compile(source, machine, folder, all.toArray(String[]::new));
    }

    static Path compile(String name, Machine machine, Path folder, String... flags) {
        return compile(Toolchain.I6, PROGRAMS.resolve(name), machine, folder, flags);
    }

    /** Compiles a program that has a routine called Test, as game.inf. Its text keeps its line numbers. */
    static Path compileText(String text, Machine machine, Path folder, String... flags) throws IOException {
        Path source = Files.writeString(folder.resolve("game.inf"), "Include \"harness\"; " + text);
        return compile(Toolchain.I6, source, machine, folder, flags);
    }

    static void assertContains(String part, String whole) {
        assertTrue(whole.contains(part), () -> "expected <" + part + "> in:\n" + whole);
    }
}
