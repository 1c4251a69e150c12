package inform.compiler.c;

import inform.testkit.Checkout;
import inform.testkit.Command;
import inform.testkit.LanguageSuite;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Builds and runs native stories under the sanitisers. The run-time is compiled once, and linked with each. */
final class Native {
    static final List<String> STRICT = List.of("-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror");

    private static final List<String> SANITISERS =
            List.of("-O0", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-DI6_MEMORY_BYTES=0x1000000");
    private static final Path RUNTIME =
            Checkout.root().resolve("plugins/c/src/main/resources/inform/c/runtime/runtime.c");

    private static Path runtimeObject;

    private Native() {}

    /** Translates a program that may include the language tests' harness, and returns the C file. */
    static Path translate(String program, Path folder, String... flags) throws IOException {
        translation(program, folder, flags).succeeded();
        return folder.resolve("game.c");
    }

    static Outcome translation(String program, Path folder, String... flags) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("--target=c", "-E1", LanguageSuite.inCheckout().includePath()));
        arguments.addAll(List.of(flags));
        arguments.add(Files.writeString(folder.resolve("game.inf"), program).toString());
        arguments.add(folder.resolve("game.c").toString());
        return Toolchain.I6.run(arguments);
    }

    static Path build(Path source) {
        Path program = source.resolveSibling("game");
        Command.of("cc", "-DI6_STORY_ONLY", "-pipe", "-o", program, runtimeObject(), "-xc", source, "-lm")
                .with(STRICT)
                .with(SANITISERS)
                .timeout(Duration.ofMinutes(5))
                .run()
                .succeeded();
        return program;
    }

    /** Looking for leaks needs ptrace, which containers often forbid. */
    static Command command(Path program, String... arguments) {
        return Command.of(program)
                .with(List.of(arguments))
                .in(program.getParent())
                .env("ASAN_OPTIONS", "detect_leaks=0");
    }

    static String play(Path source, List<String> commands) {
        return command(build(source), "--no-echo", "--seed", "1", "--file", "saved")
                .input(commands.stream().map(command -> command + "\n").collect(Collectors.joining()))
                .run()
                .succeeded()
                .output();
    }

    private static synchronized Path runtimeObject() {
        if (runtimeObject == null) {
            try {
                Path object = Files.createTempFile("i6-runtime", ".o");
                object.toFile().deleteOnExit();
                Command.of("cc", "-DI6_RUNTIME_ONLY", "-c", RUNTIME, "-o", object)
                        .with(STRICT)
                        .with(SANITISERS)
                        .timeout(Duration.ofMinutes(5))
                        .run()
                        .succeeded();
                runtimeObject = object;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return runtimeObject;
    }
}
