package inform.inter.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a primitive takes and yields, written as {@code ref val -> val}. */
public record Signature(List<Category> operands, Category result) {
    /** Null if the words are not a signature. */
    static @Nullable Signature parse(List<String> words) {
        int arrow = words.size() - 2;
        if (arrow < 1 || !words.get(arrow).equals("->")) {
            return null;
        }
        List<Category> operands = new ArrayList<>();
        for (String word : words.subList(0, arrow)) {
            Category category = categoryOf(word);
            if (category == null || category == Category.VOID && arrow > 1) {
                return null;
            }
            operands.add(category);
        }
        operands.remove(Category.VOID);
        Category result = categoryOf(words.get(arrow + 1));
        return result == null ? null : new Signature(operands, result);
    }

    static Signature of(String spelling) {
        return Objects.requireNonNull(parse(List.of(spelling.split(" "))));
    }

    private static @Nullable Category categoryOf(String word) {
        for (Category category : Category.values()) {
            if (category.toString().equals(word)) {
                return category;
            }
        }
        return null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Signature that && result == that.result && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
        return operands.hashCode();
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder(operands.isEmpty() ? "void " : "");
        for (Category operand : operands) {
            out.append(operand).append(' ');
        }
        return out.append("-> ").append(result).toString();
    }
}
