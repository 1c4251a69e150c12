package inform.inter.write;

import inform.inter.check.Primitive;
import inform.inter.check.Signature;
import inform.inter.syntax.Notes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Indented lines of Inter, and the primitives that they use and the file must declare. */
final class Output {
    /** Inform 10.1 does not know it. */
    private static final String NEWEST_PRIMITIVE = "!indirect6";

    private final StringBuilder text = new StringBuilder();
    private final Map<String, Signature> undeclared = new TreeMap<>();
    private int depth;
    private int deepest;
    private int carriers;

    void line(String line) {
        text.append("\t".repeat(depth)).append(line).append('\n');
    }

    void line(String line, Notes notes) {
        String carrier = notes.carrier(carriers);
        if (carrier != null) {
            line(carrier);
            carriers++;
        }
        line(line + notes.suffix());
    }

    /** A line that others are indented under, until {@link #close}. */
    void open(String line) {
        open(line, new Notes());
    }

    void open(String line, Notes notes) {
        line(line, notes);
        deepest = Math.max(deepest, ++depth);
    }

    void close() {
        depth--;
    }

    void invoke(Primitive primitive, int operandCount) {
        String name = primitive.spelling(operandCount);
        if (!primitive.isStandard(name) || name.equals(NEWEST_PRIMITIVE)) {
            undeclared.put(name, primitive.signature(name));
        }
        open("inv " + name);
    }

    /** Joins items with a primitive that takes two, as a balanced tree so that a long list is not a deep one. */
    <T> void joined(Primitive joiner, List<T> items, Consumer<T> writer) {
        if (items.size() == 1) {
            writer.accept(items.get(0));
            return;
        }
        int half = (items.size() + 1) / 2;
        invoke(joiner, 2);
        joined(joiner, items.subList(0, half), writer);
        joined(joiner, items.subList(half, items.size()), writer);
        close();
    }

    /** No blank line sets it off: for Inform's tool, that would end the package. */
    void heading(String title) {
        line("# " + title);
    }

    int deepest() {
        return deepest;
    }

    /** The whole file, after these first lines. */
    String finish(List<String> header) {
        StringBuilder top = new StringBuilder();
        header.forEach(line -> top.append(line).append('\n'));
        undeclared.forEach((name, signature) -> top.append("primitive " + name + " " + signature + "\n"));
        return top.append('\n').append(text).toString();
    }

    /** The other way round, for a table that pairs each key with a value of its own. */
    static <K, V> Map<V, K> inverse(Map<K, V> table) {
        Map<V, K> inverse = new HashMap<>();
        table.forEach((key, value) -> inverse.put(value, key));
        return Map.copyOf(inverse);
    }
}
