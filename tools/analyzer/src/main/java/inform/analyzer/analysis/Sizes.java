package inform.analyzer.analysis;

import inform.analyzer.model.Ledger;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a story's bytes go. By section, by file and by symbol, they add up to the whole story. */
public final class Sizes {
    /** The sections that serve the whole story, so that what is left of them is no definition's. */
    private static final Set<String> OVERHEAD = Set.of(
            "header",
            "header extension",
            "memory layout id",
            "abbreviations",
            "abbreviations table",
            "alphabets table",
            "Unicode table",
            "terminating characters",
            "string decoding table",
            "constant pool",
            "property defaults",
            "global variables",
            "class numbers",
            "identifier names",
            "parsing routines",
            "adjectives table",
            "zero padding");

    private final Program program;

    public Sizes(Program program) {
        this.program = program;
    }

    public long total() {
        return program.debug().storyBytes();
    }

    /** Bytes by kind of section, in the order of the story file. */
    public Map<String, Long> bySection() {
        Map<String, Long> bytes = new LinkedHashMap<>();
        program.debug().sections().stream()
                .filter(section -> section.bytes() > 0)
                .forEach(section -> bytes.merge(section.type(), (long) section.bytes(), Long::sum));
        long between = program.ledger().remainders().getOrDefault(Ledger.BETWEEN_SECTIONS, 0L);
        if (between > 0) {
            bytes.put(Ledger.BETWEEN_SECTIONS, between);
        }
        return bytes;
    }

    /** Bytes by source file, largest first, and then those of no file. */
    public Map<String, Long> byFile() {
        Map<String, Long> bytes = new HashMap<>();
        program.symbols()
                .forEach(symbol -> bytes.merge(symbol.place().file(), program.bytesInStory(symbol), Long::sum));
        Map<String, Long> sorted = new LinkedHashMap<>();
        bytes.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        program.ledger().remainders().forEach((section, left) -> sorted.merge(fileFor(section), left, Long::sum));
        return sorted;
    }

    /** The row that what is left of a section has among the files. */
    public static String fileFor(String section) {
        return switch (section) {
            case "strings area" -> "(strings)";
            case "zero padding" -> "(padding)";
            default -> "(other tables)";
        };
    }

    /** The bytes that are charged to a definition, the veneer's included. */
    public long attributed() {
        return program.symbols().stream().mapToLong(program::bytesInStory).sum();
    }

    /** The bytes of the header, the padding and the tables that every story has. */
    public long overhead() {
        return program.ledger().remainders().entrySet().stream()
                .filter(left -> OVERHEAD.contains(left.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    public long unexplained() {
        return total() - attributed() - overhead();
    }

    /** What removing each symbol would save: its own bytes, and those of all that only it keeps alive. */
    public Map<Symbol, Long> retained(Liveness liveness) {
        Map<Symbol, Long> retained = new HashMap<>();
        program.symbols().forEach(symbol -> retained.put(symbol, program.bytesInStory(symbol)));
        List<Map.Entry<Symbol, Symbol>> dominators =
                new ArrayList<>(liveness.dominators().entrySet());
        Collections.reverse(dominators);
        dominators.forEach(
                entry -> retained.merge(entry.getValue(), retained.getOrDefault(entry.getKey(), 0L), Long::sum));
        return retained;
    }
}
