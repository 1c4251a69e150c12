package inform.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Compiles the same programs with i6 and with {@code inform6}, and prints the times and sizes side by side. */
public final class Comparison {
    private static final int[] SCALES = {1, 3, 10};
    private static final int RUNS = 5;
    private static final long THINKING_MILLIS = 20_000;
    private static final int COMPILES_TO_START_SERVER = 3;
    private static final String ROW = "%-18s %11s %9s %11s %11s %11s %13s%n";

    private final Path folder;
    private final String launcher = System.getProperty("i6.launcher", "i6");

    private Comparison(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws InterruptedException {
        try {
            Path folder = Files.createTempDirectory("i6-benchmark");
            folder.toFile().deleteOnExit();
            new Comparison(folder).run(List.of(arguments));
        } catch (IOException failure) {
            System.err.println("benchmark: " + failure.getMessage());
            System.exit(1);
        }
    }

    private void run(List<String> arguments) throws IOException, InterruptedException {
        System.out.printf(
                ROW, "Program", "Source bytes", "First ms", "Rebuild ms", "inform6 ms", "Story bytes", "inform6 bytes");
        if (!arguments.isEmpty()) {
            Path source = Path.of(arguments.get(arguments.size() - 1));
            compare(
                    source.getFileName().toString(),
                    source,
                    arguments.subList(0, arguments.size() - 1),
                    THINKING_MILLIS);
            return;
        }
        Path source = temporary("program.inf");
        for (Shape shape : Shape.values()) {
            for (int scale : SCALES) {
                Files.write(source, shape.source(scale));
                compare(
                        shape.name().toLowerCase(Locale.ROOT) + " x" + scale,
                        source,
                        List.of("-G", "-w"),
                        scale == SCALES[0] ? THINKING_MILLIS : 0);
            }
        }
    }

    private Path temporary(String name) {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        return file;
    }

    private void compare(String name, Path source, List<String> options, long thinkingMillis)
            throws IOException, InterruptedException {
        Path story = temporary("story");
        // It lies beside the source, so that it includes the same files.
        Path copy = Files.createTempFile(source.toAbsolutePath().getParent(), "benchmark", ".inf");
        copy.toFile().deleteOnExit();
        EditedSource edited = new EditedSource(Files.readAllBytes(source), copy);
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of(copy.toString(), story.toString()));

        long first = medianMillis(process(launcher, arguments, false), edited);
        ProcessBuilder resident = process(launcher, arguments, true);
        for (int count = 0; count < COMPILES_TO_START_SERVER; count++) {
            time(resident);
        }
        Thread.sleep(thinkingMillis);
        long rebuild = medianMillis(resident, edited);
        long size = Files.size(story);
        long theirs = medianMillis(process("inform6", arguments, false), edited);
        System.out.printf(ROW, name, Files.size(source), first, rebuild, theirs, size, Files.size(story));
    }

    private static ProcessBuilder process(String command, List<String> arguments, boolean withServer) {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(arguments));
        builder.command().add(0, command);
        builder.environment().remove("CI");
        builder.environment().put("I6_NO_SERVER", withServer ? "" : "1");
        return builder.redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }

    private static long medianMillis(ProcessBuilder compile, EditedSource source)
            throws IOException, InterruptedException {
        long[] nanos = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            source.edit();
            nanos[run] = time(compile);
        }
        Arrays.sort(nanos);
        return Math.round(nanos[RUNS / 2] / 1e6);
    }

    private static long time(ProcessBuilder compile) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (compile.start().waitFor() != 0) {
            throw new IOException("this failed: " + String.join(" ", compile.command()));
        }
        return System.nanoTime() - start;
    }
}
