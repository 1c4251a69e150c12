package inform.compiler.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import inform.testkit.Checkout;
import inform.testkit.Machine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An Inform program whose comments say what it should do. {@code src/test/inform/README.md} lists the comments. */
final class TestProgram {
    static final Path FOLDER = Checkout.root().resolve("tools/compiler/src/test/inform");

    private static final Pattern COMMENT = Pattern.compile(
            "! (machines|flags|input|unlike 6\\.41|expect|error|warning)(?: (z|glulx))?: ?(.*?)(?= +! expect|$)");

    private record Comment(int line, String key, String machine, String text) {
        boolean appliesTo(Machine target) {
            return machine == null || machine.equals("glulx") == (target == Machine.GLULX);
        }
    }

    private final Path file;
    private final List<Comment> comments = new ArrayList<>();

    private TestProgram(Path file) {
        this.file = file;
        int number = 0;
        for (String line : linesOf(file)) {
            number++;
            Matcher match = COMMENT.matcher(line);
            while (match.find()) {
                comments.add(new Comment(number, match.group(1), match.group(2), match.group(3)));
            }
        }
    }

    /** The programs whose names, such as {@code statements/for.inf}, contain {@code part}, or one of several with commas between. */
    static List<TestProgram> named(String part) throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".inf"))
                    .sorted()
                    .map(TestProgram::new)
                    .filter(program -> Stream.of(part.split(",")).anyMatch(program.toString()::contains))
                    .toList();
        }
    }

    Path file() {
        return file;
    }

    List<Machine> machines() {
        return texts("machines", Machine.Z5).stream()
                .findFirst()
                .map(names -> Stream.of(names.toUpperCase(Locale.ROOT).split(" "))
                        .map(Machine::valueOf)
                        .toList())
                .orElse(List.of(Machine.Z5, Machine.GLULX));
    }

    boolean agreesWithReference() {
        return texts("unlike 6.41", Machine.Z5).isEmpty();
    }

    List<String> flags(Machine machine) {
        return texts("flags", machine).stream()
                .flatMap(flags -> Stream.of(flags.split(" ")))
                .toList();
    }

    List<String> input(Machine machine) {
        return texts("input", machine);
    }

    String expectedOutput(Machine machine) {
        return String.join("\n", texts("expect", machine));
    }

    SortedSet<Integer> linesMarked(String key, Machine machine) {
        return new TreeSet<>(select(key, machine).map(Comment::line).toList());
    }

    private List<String> texts(String key, Machine machine) {
        return select(key, machine).map(Comment::text).toList();
    }

    private Stream<Comment> select(String key, Machine machine) {
        return comments.stream().filter(comment -> comment.key().equals(key) && comment.appliesTo(machine));
    }

    private static List<String> linesOf(Path file) {
        try {
            return Files.readAllLines(file, UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return FOLDER.relativize(file).toString();
    }
}
