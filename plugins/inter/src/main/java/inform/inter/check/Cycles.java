package inform.inter.check;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Term;
import inform.source.Diagnostics;
import inform.source.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds constants whose values depend on themselves. A list may hold itself, since that needs only its address. */
final class Cycles {
    /** How many constants may be defined one in terms of the next. */
    private static final int MAX_CHAIN = 1000;

    private static final int UNDER_WAY = -1;

    private final Diagnostics diagnostics;
    private final Map<Declaration, Integer> chainLengths = new HashMap<>();

    Cycles(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void check(List<Placed> lines) {
        for (Placed line : lines) {
            if (line.node().is(Construct.CONSTANT) && !isLiteral(line.node().value())) {
                chainLength(line.declaration(), 0);
            }
        }
    }

    private int chainLength(Declaration constant, int depth) {
        int position = constant.node().position();
        Integer known = chainLengths.putIfAbsent(constant, UNDER_WAY);
        if (known != null && known == UNDER_WAY) {
            diagnostics.report(
                    Problem.INTER_TYPE, position, "\"" + constant.name() + "\" is defined in terms of itself");
            chainLengths.put(constant, 0);
            return 0;
        }
        int length = known == null ? 0 : known;
        if (known == null && depth <= MAX_CHAIN) {
            for (Term term : ingredients(constant.node().value())) {
                Declaration used =
                        term instanceof Term.Name name ? constant.scope().find(name.path()) : null;
                if (used != null && used.is(Construct.CONSTANT)) {
                    length = Math.max(length, chainLength(used, depth + 1) + 1);
                }
            }
            chainLengths.put(constant, length);
        }
        if (depth + length > MAX_CHAIN) {
            throw diagnostics.fatal(
                    Problem.COMPILER_LIMIT, position, "More than " + MAX_CHAIN + " constants depend each on the next");
        }
        return length;
    }

    private static boolean isLiteral(Term value) {
        return value instanceof Term.Int || value instanceof Term.Quoted;
    }

    private static List<Term> ingredients(Term value) {
        if (value instanceof Term.Braced braced) {
            return braced.form().isCalculated() ? braced.items() : List.of();
        }
        return List.of(value);
    }
}
