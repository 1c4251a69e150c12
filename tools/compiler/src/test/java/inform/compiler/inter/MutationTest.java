package inform.compiler.inter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.driver.Result;
import inform.source.Diagnostic;
import inform.source.Problem;
import inform.testkit.Checkout;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Damaged Inter and templates must compile or be refused, and nothing else. {@code -Dfuzz.count=N} tries N of each. */
class MutationTest {
    private static final int COUNT = Integer.getInteger("fuzz.count", 300);
    private static final int MOST_CHANGES = 3;
    private static final Duration HANG = Duration.ofSeconds(60);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|[^\\s(){},]+|[(){},]");
    private static final List<String> ODDITIES = List.of(
            "\t",
            "\n",
            "\r",
            "\"",
            "\\",
            "{-",
            "{N}",
            "}",
            "(+",
            "+)",
            "\n=\n",
            "\n@ ",
            "é",
            "\0",
            "-1",
            "65536",
            "2000000000",
            "/main/",
            " __anonymous",
            " __object",
            " __attribute",
            " __alias",
            " __parent=");
    private static final List<String> TEMPLATES = List.of(
            "{-! note}\nConstant A = (+ value +);\n[ Main x; if (++x) { print {N}; } {-say:hello} ];\n",
            "Title.\n\n@h One.\nTalk.\n= (text)\n\tx\n=\n\n=\n[ Main; print (+ value +); ];\n\n@ Two.\n\n=\nArray a -> {N};\n");

    @Test
    void damagedInter() throws IOException {
        List<String> seeds = new ArrayList<>();
        for (InterProgram program : InterProgram.all()) {
            if (program.comments("error").isEmpty()) {
                seeds.add(program.text());
            }
        }
        List<String> written =
                List.of("--target=inter", Checkout.example("lighthouse.inf").toString());
        seeds.add(Compiles.text(Compiles.fromDisk(written)));
        fuzz("test.intert", seeds, List.of("-v5", "-G", "-v3", "-G", "--target=inter"));
    }

    @Test
    void damagedTemplates() {
        fuzz(
                "test.i6t",
                TEMPLATES,
                List.of("-v5", "-G"),
                "--plugin-option=i6t.N=3",
                "--plugin-option=i6t.value.value=7",
                "--plugin-option=i6t.command.say=print \"{argument}\";");
    }

    private static void fuzz(String name, List<String> seeds, List<String> targets, String... options) {
        int refused = 0;
        for (int trial = 0; trial < COUNT; trial++) {
            Random random = new Random(new SplittableRandom(trial).nextLong());
            String text = pick(seeds, random);
            for (int changes = 1 + random.nextInt(MOST_CHANGES); changes > 0; changes--) {
                text = mutate(text, random);
            }
            String[] flags = Stream.concat(Stream.of(options), Stream.of(pick(targets, random)))
                    .toArray(String[]::new);
            String damaged = text;
            Supplier<String> context = () -> List.of(flags) + "\n" + damaged;
            Result result = assertTimeoutPreemptively(HANG, () -> Compiles.compile(name, damaged, flags), context);
            assertEquals(result.story() == null, !Compiles.errors(result).isEmpty(), context);
            for (Diagnostic each : result.diagnostics()) {
                boolean isCrash = each.problem() == Problem.INTERNAL_ERROR || each.problem() == Problem.OUT_OF_MEMORY;
                assertFalse(isCrash, () -> each + " " + context.get());
            }
            refused += result.story() == null ? 1 : 0;
        }
        assertTrue(refused > 0 && refused < COUNT, "the damage should be neither always nor never fatal");
    }

    private static String mutate(String text, Random random) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int at = random.nextInt(lines.size());
        String line = lines.get(at);
        int column = random.nextInt(line.length() + 1);
        switch (random.nextInt(10)) {
            case 0 -> lines.set(at, "");
            case 1 -> lines.add(at, pick(lines, random));
            case 2 -> lines.set(at, line.substring(0, column));
            case 3 -> lines.set(at, line.substring(0, column) + pick(ODDITIES, random) + line.substring(column));
            case 4 -> lines.set(at, line.replaceFirst(" #.*", "") + pick(ODDITIES, random));
            case 5 ->
                lines.set(
                        at, line.replaceFirst("\\S.*", "") + pick(lines, random).strip());
            default -> lines.set(at, withBorrowedWord(line, lines, random));
        }
        return String.join("\n", lines);
    }

    /** Takes a word from a line that starts alike, which often gets past the checker and so tests what follows it. */
    private static String withBorrowedWord(String line, List<String> lines, Random random) {
        List<MatchResult> own = tokensOf(line);
        if (own.isEmpty()) {
            return line;
        }
        List<String> alike = lines.stream()
                .filter(other -> other.strip().startsWith(own.get(0).group()))
                .toList();
        List<MatchResult> donor = tokensOf(pick(alike.isEmpty() ? List.of(line) : alike, random));
        int index = random.nextInt(own.size());
        index = index == 0 ? own.size() - 1 : index;
        String word = donor.isEmpty()
                ? ""
                : donor.get(Math.min(index, donor.size() - 1)).group();
        return line.substring(0, own.get(index).start())
                + word
                + line.substring(own.get(index).end());
    }

    private static List<MatchResult> tokensOf(String line) {
        return TOKEN.matcher(line.replaceFirst(" # .*", "")).results().toList();
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
