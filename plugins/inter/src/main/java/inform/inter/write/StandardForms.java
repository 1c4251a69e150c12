package inform.inter.write;

import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Symbol;
import inform.model.SymbolTable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import inform.model.tree.SystemFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says in other words what Inter has no primitive for, wherever that makes no difference to the story. */
final class StandardForms {
    /** The commands that only call the veneer. */
    private static final Map<Stmt.Command.Kind, String> VENEER_CALLS = Map.of(
            Stmt.Command.Kind.PERFORM, "R_Process",
            Stmt.Command.Kind.PRINT_PROPERTY, "Print__PName",
            Stmt.Command.Kind.PRINT_NAME, "PrintShortName",
            Stmt.Command.Kind.PRINT_IN_WORDS, "EnglishNumber",
            Stmt.Command.Kind.PRINT_DEFINITE, "DefArt",
            Stmt.Command.Kind.PRINT_DEFINITE_CAPITAL, "CDefArt",
            Stmt.Command.Kind.PRINT_INDEFINITE, "InDefArt",
            Stmt.Command.Kind.PRINT_INDEFINITE_CAPITAL, "CInDefArt",
            Stmt.Command.Kind.BOX, "Box__Routine");

    /** A wider range of a case would make slower code as a list. */
    private static final int LONGEST_LISTED_RANGE = 6;

    private final SymbolTable symbols;
    private final int wordSize;
    private final boolean isStrict;

    StandardForms(SymbolTable symbols, int wordSize, boolean isStrict) {
        this.symbols = symbols;
        this.wordSize = wordSize;
        this.isStrict = isStrict;
    }

    /** Only the outermost operation is changed. */
    Expr of(Expr expr) {
        if (expr instanceof Expr.Binary test && test.operator() == Operator.HASNT && namesAttributes(test.right())) {
            return new Expr.Unary(Operator.LOGICAL_NOT, new Expr.Binary(Operator.HAS, test.left(), test.right()));
        }
        if (!(expr instanceof Expr.SystemCall call)) {
            return expr;
        }
        if (call.function() == SystemFunction.RANDOM_ENTRY && call.arguments().get(0) instanceof DataArray choices) {
            Expr number = new Expr.SystemCall(SystemFunction.RANDOM, List.of(Numeral.of(choices.length())));
            return new Expr.Binary(Operator.WORD_ENTRY, new Displaced(choices, -wordSize), number);
        }
        // Strict mode's messages tell these synonyms apart.
        return switch (call.function()) {
            case ELDEST -> isStrict ? call : new Expr.SystemCall(SystemFunction.CHILD, call.arguments());
            case YOUNGER -> isStrict ? call : new Expr.SystemCall(SystemFunction.SIBLING, call.arguments());
            default -> call;
        };
    }

    /** The call that carries out a command; null if it is not simply a call. */
    @Nullable
    Expr callFor(Stmt.Command command) {
        String name = VENEER_CALLS.get(command.kind());
        Symbol routine = name == null ? null : symbols.find(name);
        return routine == null ? null : new Expr.Call(routine, command.operands());
    }

    /** Whether it is the name of an attribute, or several joined by {@code or}. */
    static boolean namesAttributes(Expr expr) {
        return expr instanceof Expr.Binary list && list.operator() == Operator.OR
                ? namesAttributes(list.left()) && namesAttributes(list.right())
                : expr instanceof Symbol symbol && symbol.kind() == Symbol.Kind.ATTRIBUTE;
    }

    /** Whether each gift can be a store of its own. */
    static boolean isStores(Stmt.Give give) {
        boolean canRepeat = give.object() instanceof Operand && give.object() != Stack.TOP;
        return (canRepeat || give.gifts().size() == 1)
                && give.gifts().stream().allMatch(gift -> namesAttributes(gift.attribute()));
    }

    /** The same choices, with each short range as its values. */
    static List<Stmt.Choice> listed(List<Stmt.Choice> choices) {
        List<Stmt.Choice> listed = new ArrayList<>();
        for (Stmt.Choice choice : choices) {
            if (choice.value() instanceof Numeral low
                    && choice.upTo() instanceof Numeral high
                    && low.value() <= high.value()
                    && (long) high.value() - low.value() < LONGEST_LISTED_RANGE) {
                for (int offset = 0; offset <= high.value() - low.value(); offset++) {
                    listed.add(new Stmt.Choice(Numeral.of(low.value() + offset), null));
                }
            } else {
                listed.add(choice);
            }
        }
        return listed;
    }
}
