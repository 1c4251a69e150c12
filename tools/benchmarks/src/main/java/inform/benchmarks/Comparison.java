package inform.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;

/** Compiles the same programs with i6 and with {@code inform6}, and prints the times and sizes side by side. */
public final class Comparison {
    private static final int[] SCALES = {1, 3, 10};
    private static final int RUNS = 5;
    private static final long WARM_UP_NANOS = 4_000_000_000L;
    private static final String ROW = "%-18s %11s %9s %9s %11s %11s %13s%n";

    /** One way of running a compiler. */
    private interface Compile {
        int run(List<String> arguments) throws IOException, InterruptedException;
    }

    private final Path folder;
    private final ToolProvider tool = ToolProvider.findFirst("i6").orElseThrow();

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
                ROW, "Program", "Source bytes", "Cold ms", "Warm ms", "inform6 ms", "Story bytes", "inform6 bytes");
        if (!arguments.isEmpty()) {
            Path source = Path.of(arguments.get(arguments.size() - 1));
            compare(source.getFileName().toString(), source, arguments);
            return;
        }
        Path source = temporary("program.inf");
        for (Shape shape : Shape.values()) {
            for (int scale : SCALES) {
                Files.write(source, shape.source(scale));
                compare(
                        shape.name().toLowerCase(Locale.ROOT) + " x" + scale,
                        source,
                        List.of("-G", "-w", source.toString()));
            }
        }
    }

    private Path temporary(String name) {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        return file;
    }

    private void compare(String name, Path source, List<String> given) throws IOException, InterruptedException {
        Path story = temporary("story");
        List<String> arguments = new ArrayList<>(given);
        arguments.add(story.toString());
        long cold = medianMillis(process(System.getProperty("i6.launcher", "i6")), arguments, 0);
        long warm = medianMillis(this::inThisJvm, arguments, WARM_UP_NANOS);
        long size = Files.size(story);
        long theirs = medianMillis(process("inform6"), arguments, 0);
        System.out.printf(ROW, name, Files.size(source), cold, warm, theirs, size, Files.size(story));
    }

    private int inThisJvm(List<String> arguments) {
        PrintWriter quiet = new PrintWriter(Writer.nullWriter());
        return tool.run(quiet, quiet, arguments.toArray(String[]::new));
    }

    private static Compile process(String command) {
        return arguments -> {
            List<String> line = new ArrayList<>(arguments);
            line.add(0, command);
            return new ProcessBuilder(line)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
        };
    }

    private static long medianMillis(Compile compile, List<String> arguments, long warmUpNanos)
            throws IOException, InterruptedException {
        long warm = System.nanoTime() + warmUpNanos;
        do {
            time(compile, arguments);
        } while (System.nanoTime() < warm);
        long[] nanos = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            nanos[run] = time(compile, arguments);
        }
        Arrays.sort(nanos);
        return Math.round(nanos[RUNS / 2] / 1e6);
    }

    private static long time(Compile compile, List<String> arguments) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (compile.run(arguments) != 0) {
            throw new IOException("a compiler refused " + String.join(" ", arguments));
        }
        return System.nanoTime() - start;
    }
}
