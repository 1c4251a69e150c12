package inform.analyzer.analysis;

import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where a story's bytes go. Both breakdowns add up to the whole story. */
public final class Sizes {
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
        return withRemainder(bytes, "(between sections)");
    }

    /** Bytes by source file, largest first. The debug file does not say whose each string or dictionary word is. */
    public Map<String, Long> byFile() {
        Map<String, Long> bytes = new HashMap<>();
        program.symbols()
                .forEach(symbol -> bytes.merge(symbol.place().file(), (long) program.bytesInStory(symbol), Long::sum));
        Map<String, Long> sorted = new LinkedHashMap<>();
        bytes.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        program.debug().section("strings area").ifPresent(section -> sorted.put("(strings)", (long) section.bytes()));
        return withRemainder(sorted, "(other tables)");
    }

    private Map<String, Long> withRemainder(Map<String, Long> bytes, String name) {
        long remainder =
                total() - bytes.values().stream().mapToLong(Long::longValue).sum();
        if (remainder != 0) {
            bytes.put(name, remainder);
        }
        return bytes;
    }

    /** What removing each symbol would save: its own bytes, and those of all that only it keeps alive. */
    public Map<Symbol, Long> retained(Liveness liveness) {
        Map<Symbol, Long> retained = new HashMap<>();
        program.symbols().forEach(symbol -> retained.put(symbol, (long) program.bytesInStory(symbol)));
        List<Map.Entry<Symbol, Symbol>> dominators =
                new ArrayList<>(liveness.dominators().entrySet());
        Collections.reverse(dominators);
        dominators.forEach(
                entry -> retained.merge(entry.getValue(), retained.getOrDefault(entry.getKey(), 0L), Long::sum));
        return retained;
    }
}
