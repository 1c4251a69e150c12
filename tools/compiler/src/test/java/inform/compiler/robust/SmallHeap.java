package inform.compiler.robust;

import inform.testkit.Command;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The i6 command in a JVM of its own, with a heap of 512 MB. */
final class SmallHeap {
    /** Only a hang takes this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private SmallHeap() {}

    static Command i6(Path folder, int processors, String... arguments) {
        return run(Command.of(JAVA), folder, processors, arguments);
    }

    /** As {@link #i6}, but any write past a file's first block fails, as it does on a full disk. */
    static Command i6WithoutRoom(Path folder, String... arguments) {
        return run(Command.of("sh", "-c", "ulimit -f 1; exec \"$@\"", "sh", JAVA), folder, 1, arguments);
    }

    private static Command run(Command java, Path folder, int processors, String... arguments) {
        return java.with(List.of(
                        "-Xmx512m",
                        "-XX:-UsePerfData",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:ActiveProcessorCount=" + processors,
                        "--module-path=" + System.getProperty("jdk.module.path"),
                        "--module=inform.compiler/inform.compiler.Main"))
                .with(List.of(arguments))
                .in(folder)
                .timeout(PATIENCE);
    }
}
