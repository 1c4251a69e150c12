package inform.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import org.jspecify.annotations.Nullable;

/** An Inform program whose comments say what it should do. The suite's {@code README.md} lists the comments. */
public final class TestProgram {
    private static final Pattern COMMENT = Pattern.compile(
            "! (machines|flags|input|interpreters only|unlike 6\\.41|expect|error|warning)(?: (z|glulx))?: ?(.*?)(?= +! expect|$)");

    private record Comment(int line, String key, @Nullable String machine, String text) {
        boolean appliesTo(Machine target) {
            return machine == null || machine.equals("glulx") == (target == Machine.GLULX);
        }
    }

    private final LanguageSuite suite;
    private final Path file;
    private final List<Comment> comments = new ArrayList<>();

    TestProgram(LanguageSuite suite, Path file) {
        this.suite = suite;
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

    LanguageSuite suite() {
        return suite;
    }

    public Path file() {
        return file;
    }

    public List<Machine> machines() {
        return texts("machines", Machine.Z5).stream()
                .findFirst()
                .map(names -> Stream.of(names.toUpperCase(Locale.ROOT).split(" "))
                        .map(Machine::valueOf)
                        .toList())
                .orElse(List.of(Machine.Z5, Machine.GLULX));
    }

    public boolean agreesWithReference() {
        return texts("unlike 6.41", Machine.Z5).isEmpty();
    }

    boolean needsInterpreter() {
        return !texts("interpreters only", Machine.Z5).isEmpty();
    }

    public List<String> flags(Machine machine) {
        return texts("flags", machine).stream()
                .flatMap(flags -> Stream.of(flags.split(" ")))
                .toList();
    }

    public List<String> input(Machine machine) {
        return texts("input", machine);
    }

    public String expectedOutput(Machine machine) {
        return String.join("\n", texts("expect", machine));
    }

    public SortedSet<Integer> linesMarked(String key, Machine machine) {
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
        return suite.folder().relativize(file).toString();
    }
}
