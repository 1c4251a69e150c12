package inform.compiler.inter;

import inform.testkit.Checkout;
import inform.testkit.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A program in {@code src/test/inter}, whose comments say what it should do: {@code # expect:} gives the next line of
 * output, {@code # error:} part of the message for its own line, and {@code # machines:} where it runs.
 */
record InterProgram(Path file, String text) {
    private static final Path FOLDER = Checkout.root().resolve("tools/compiler/src/test/inter");

    static List<InterProgram> all() throws IOException {
        List<InterProgram> programs = new ArrayList<>();
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                programs.add(new InterProgram(file, Files.readString(file)));
            }
        }
        return programs;
    }

    /** The comments with this key, by line. */
    TreeMap<Integer, String> comments(String key) {
        TreeMap<Integer, String> found = new TreeMap<>();
        List<String> lines = text.lines().toList();
        String mark = "# " + key + ":";
        for (int index = 0; index < lines.size(); index++) {
            int at = lines.get(index).indexOf(mark);
            if (at >= 0) {
                found.put(
                        index + 1,
                        lines.get(index).substring(at + mark.length()).strip());
            }
        }
        return found;
    }

    List<Machine> machines() {
        String names = comments("machines").values().stream().findFirst().orElse("z5 glulx");
        return Stream.of(names.toUpperCase(Locale.ROOT).split(" "))
                .map(Machine::valueOf)
                .toList();
    }

    @Override
    public String toString() {
        return FOLDER.relativize(file).toString();
    }
}
