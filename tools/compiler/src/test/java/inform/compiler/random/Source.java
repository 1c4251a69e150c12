package inform.compiler.random;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/**
 * A program being written. Each topic has a strand of declarations and of steps for {@code Main}. The strands are
 * shuffled together, each keeping its own order.
 */
final class Source {
    /** A probe keeps an address in {@code p} and a total in {@code n}. Any one statement may use {@code j} and {@code x}. */
    private static final String PROBE_LOCALS = "p n i j x";

    final Plan plan;
    final Dice dice;

    private final Deque<String> opening = new ArrayDeque<>();
    private final Deque<String> helpers = new ArrayDeque<>();
    private final List<Deque<String>> declarations = new ArrayList<>(List.of(helpers));
    private final List<Deque<String>> steps = new ArrayList<>();
    private final List<String> work = new ArrayList<>(List.of("Note(Bump(1000) + g0);", "g2 = g2 + g1 * 1000;"));
    private int names;

    Source(Plan plan) {
        this.plan = plan;
        this.dice = new Dice(plan.seed());
        beginStrand();
    }

    static String resource(String name) {
        try (InputStream in = Source.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void beginStrand() {
        declarations.add(new ArrayDeque<>());
        steps.add(new ArrayDeque<>());
    }

    String newName(String stem) {
        return stem + "_" + names++;
    }

    void declareFirst(String text) {
        opening.addFirst(text);
    }

    /** Ahead of every strand. */
    void declareEarly(String text) {
        opening.add(text);
    }

    void declare(String text) {
        declarations.get(declarations.size() - 1).add(text);
    }

    /** Declares something that may be used before its definition, in place of the {@code %s}, and gives its name. */
    String declareAnywhere(String stem, String pattern) {
        String name = newName(stem);
        helpers.add(pattern.replace("%s", name));
        return name;
    }

    /** Declares a routine, and gives its name. */
    String routine(String locals, String body) {
        String name = newName("Routine");
        declare("[ " + name + " " + locals + ";\n" + body + "\n];");
        return name;
    }

    void step(String statement) {
        steps.get(steps.size() - 1).add(statement);
    }

    /** Declares a routine that {@code Main} calls once or twice. */
    void probe(String... statements) {
        String name = routine(PROBE_LOCALS, String.join("\n", statements) + "\nprint \" \", n, \"^\";");
        for (int calls = dice.between(1, 2); calls > 0; calls--) {
            step(name + "();");
        }
    }

    void offerWork(String statement) {
        work.add(statement);
    }

    /** A statement that changes the state of the random code. */
    String work() {
        return dice.pick(work);
    }

    /** Statements of some of these kinds, for a probe: in sequence, in loops and branches, and in other routines. */
    String mix(List<Supplier<String>> kinds) {
        List<Supplier<String>> chosen = dice.some(1, kinds.size(), kinds);
        Supplier<String> run = () -> dice.several(1, 3, () -> dice.pick(chosen).get());
        return dice.several(2, 6, () -> placed(run) + "\n");
    }

    private String placed(Supplier<String> run) {
        return switch (dice.below(8)) {
            case 0, 1 -> "for (i = 0 : i < " + dice.between(2, 3) + " : i++) { " + run.get() + " }";
            case 2 -> "if (g1 & 1) { " + run.get() + " } else { " + run.get() + " }";
            case 3 -> "n = " + routine(PROBE_LOCALS, run.get() + " return n;") + "(p, n);";
            case 4 -> work() + " " + run.get();
            default -> run.get();
        };
    }

    String text() {
        return String.join("\n", opening) + "\n" + shuffleTogether(declarations) + "[ Main;\nOpenScreen();\n"
                + shuffleTogether(steps) + "print digest, \" \", g0, \" \", g1, \" \", g2, \"^The end.^\";\n];\n";
    }

    private String shuffleTogether(List<Deque<String>> strands) {
        List<Deque<String>> turns = new ArrayList<>();
        strands.forEach(strand -> strand.forEach(line -> turns.add(strand)));
        StringBuilder text = new StringBuilder();
        dice.some(turns.size(), turns.size(), turns)
                .forEach(strand -> text.append(strand.remove()).append('\n'));
        return text.toString();
    }
}
