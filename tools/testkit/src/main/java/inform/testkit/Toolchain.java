package inform.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A compiler that tests can call. Give it absolute paths. */
public enum Toolchain {
    /** Our compiler, in this JVM. The test's module must be, or depend on, {@code i6-compiler}. */
    I6 {
        @Override
        public Outcome run(List<String> arguments) {
            return InProcessCompiler.run(arguments);
        }
    },

    /** Debian's {@code inform6}, as an oracle. */
    REFERENCE {
        @Override
        public Outcome run(List<String> arguments) {
            return Command.of("inform6").with(arguments).run();
        }
    };

    /** Runs the compiler with exactly these arguments. */
    public abstract Outcome run(List<String> arguments);

    /** Compiles a program that must compile, and returns the story that it wrote in {@code folder}. */
    public Path compile(Path source, Machine machine, Path folder, String... flags) {
        Path story = folder.resolve("story." + machine.extension());
        List<String> arguments = new ArrayList<>(List.of(flags));
        arguments.addAll(List.of(machine.flag(), source.toString(), story.toString()));
        run(arguments).succeeded();
        return story;
    }
}
