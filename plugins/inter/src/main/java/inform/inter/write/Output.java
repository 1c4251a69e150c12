package inform.inter.write;

import inform.inter.check.Primitive;
import inform.inter.check.Signature;
import inform.inter.syntax.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Indented lines of Inter, and the primitives that they use and the file must declare. */
final class Output {
    private final StringBuilder text = new StringBuilder();
    private final Map<String, Signature> undeclared = new TreeMap<>();
    private int depth;
    private int deepest;

    void line(String line) {
        text.append("\t".repeat(depth)).append(line).append('\n');
    }

    /** A line that others are indented under, until {@link #close}. */
    void open(String line) {
        line(line);
        deepest = Math.max(deepest, ++depth);
    }

    void close() {
        depth--;
    }

    void invoke(Primitive primitive, int operandCount) {
        String name = primitive.spelling(operandCount);
        if (!primitive.isStandard(name)) {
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

    void heading(String title) {
        text.append('\n');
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

    /** An annotation to put at the end of a line, if it applies. */
    static String flag(Annotation annotation, boolean applies) {
        return applies ? " " + annotation.spelling() : "";
    }

    static String note(Annotation annotation, Object value) {
        return " " + annotation.spelling() + "=" + value;
    }

    /** The other way round, for a table that pairs each key with a value of its own. */
    static <K, V> Map<V, K> inverse(Map<K, V> table) {
        Map<V, K> inverse = new HashMap<>();
        table.forEach((key, value) -> inverse.put(value, key));
        return Map.copyOf(inverse);
    }
}
