package inform.parser.core;

import inform.model.Action;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.tree.Expr;
import org.jspecify.annotations.Nullable;

/** Finds what an expression is known to be at the point where it is read. */
public final class Constants {
    private Constants() {}

    /** The expression, looking through any defined names. */
    public static Expr known(Expr expr) {
        Expr meaning = expr;
        while (meaning instanceof Symbol symbol && symbol.isDefined()) {
            meaning = symbol.meaning();
        }
        return meaning;
    }

    /** The number that an expression is, if no later declaration and no layout can change it; otherwise null. */
    public static @Nullable Numeral number(Expr expr, Parsing parsing) {
        Expr meaning = known(expr);
        if (meaning instanceof Numeral numeral) {
            return numeral;
        } else if (meaning instanceof GameObject object && parsing.target.objectsAreNumbers()) {
            return Numeral.of(object.number());
        } else if (meaning instanceof Action action
                && (action.isFake() || !parsing.program.grammar().hasMetaActionsFirst())) {
            return Numeral.of(action.number());
        }
        return null;
    }
}
