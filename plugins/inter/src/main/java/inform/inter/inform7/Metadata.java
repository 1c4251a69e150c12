package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the constants such as {@code ^spatial_depth} that stand beside a symbol and describe it. */
final class Metadata {
    /** Names can form a loop; no honest chain is this long. */
    private static final int MAX_ALIASES = 100;

    private Metadata() {}

    static long number(Declaration subject, String key, long fallback) {
        return valueOf(subject.scope().own(key)) instanceof Term.Int number ? number.value() : fallback;
    }

    static String text(Declaration subject, String key, String fallback) {
        return valueOf(subject.scope().own(key)) instanceof Term.Quoted text ? text.text() : fallback;
    }

    /** The value of a constant, past any others that it is another name for. */
    static Term valueOf(@Nullable Declaration constant) {
        Declaration next = constant;
        for (int aliases = 0; next != null && next.is(Construct.CONSTANT) && aliases < MAX_ALIASES; aliases++) {
            if (!(next.node().value() instanceof Term.Name name)) {
                return next.node().value();
            }
            next = next.scope().find(name.path());
        }
        return Term.Undefined.VALUE;
    }

    /** The symbols that these lines define, by {@code ^declaration_order}; any without one come last. */
    static List<Declaration> inDeclarationOrder(List<Placed> lines) {
        List<Declaration> sorted = new ArrayList<>();
        for (Placed line : lines) {
            sorted.add(line.declaration());
        }
        sorted.sort(new Comparator<>() {
            @Override
            public int compare(Declaration first, Declaration second) {
                return Long.compare(orderOf(first), orderOf(second));
            }
        });
        return sorted;
    }

    private static long orderOf(Declaration symbol) {
        return number(symbol, "^declaration_order", Long.MAX_VALUE);
    }
}
