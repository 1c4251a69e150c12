package inform.parser.expression;

import inform.model.DataArray;
import inform.model.Numeral;
import inform.model.Value;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.SystemFunction;
import inform.parser.core.Parsing;
import inform.source.Problem;
import java.util.List;
import java.util.Locale;

/** Makes the nodes of expression trees, checking each and folding those whose operands are known. */
final class TreeBuilder {
    /** A message is a call of the veneer whose first arguments are the receiver and the property. */
    private static final int MESSAGE_OVERHEAD = 2;

    private final Parsing parsing;
    private final ExpressionChecks checks;
    private final ConstantFolder folder;

    TreeBuilder(Parsing parsing, ExpressionChecks checks) {
        this.parsing = parsing;
        this.checks = checks;
        this.folder = new ConstantFolder(parsing);
    }

    Expr unary(Operator operator, Expr operand, int position) {
        checks.checkUnary(operator, operand, position);
        Numeral folded = folder.fold(operator, operand);
        return folded != null ? folded : new Expr.Unary(operator, operand);
    }

    Expr binary(Operator operator, Expr left, Expr right, int position) {
        checks.checkBinary(operator, left, right, position);
        Numeral folded = folder.fold(operator, left, right, position);
        return folded != null ? folded : new Expr.Binary(operator, left, right);
    }

    Expr call(Expr callee, List<Expr> arguments, int position) {
        if (callee instanceof Expr.Binary access && access.operator() == Operator.PROPERTY) {
            checks.checkReceiver(access.left(), position);
            checkCount(arguments, parsing.target.maxArguments() - MESSAGE_OVERHEAD, "message", position);
            return new Expr.Send(access.left(), access.right(), arguments);
        }
        checks.checkCallee(callee, position);
        checkCount(arguments, parsing.target.maxArguments(), "function call", position);
        return new Expr.Call(callee, arguments);
    }

    private void checkCount(List<Expr> arguments, int limit, String what, int position) {
        if (arguments.size() > limit) {
            String message =
                    "On this machine a " + what + " may have at most " + limit + " arguments, not " + arguments.size();
            parsing.report(Problem.MACHINE_LIMIT, position, message);
        }
    }

    Expr systemCall(SystemFunction function, List<Expr> arguments, int position) {
        if (arguments.isEmpty()) {
            throw parsing.abandon(
                    Problem.SYNTAX, position, spelling(function) + "() needs an argument between its parentheses");
        }
        if (function == SystemFunction.INDIRECT) {
            checks.checkCallee(arguments.get(0), position);
            checkCount(
                    arguments.subList(1, arguments.size()), parsing.target.maxArguments(), "function call", position);
        } else if (function == SystemFunction.RANDOM && arguments.size() > 1) {
            return new Expr.SystemCall(SystemFunction.RANDOM_ENTRY, List.of(arrayOf(arguments, position)));
        } else if (function != SystemFunction.GLK && arguments.size() > 1) {
            throw parsing.abandon(
                    Problem.SYNTAX, position, spelling(function) + "() takes one argument, not " + arguments.size());
        }
        return new Expr.SystemCall(function, arguments);
    }

    private static String spelling(SystemFunction function) {
        return function.name().toLowerCase(Locale.ROOT);
    }

    private DataArray arrayOf(List<Expr> choices, int position) {
        Value[] entries = new Value[choices.size()];
        for (int index = 0; index < entries.length; index++) {
            if (!(choices.get(index) instanceof Value value)) {
                throw parsing.abandon(
                        Problem.NOT_CONSTANT, position, "The choices of random(a, b, ...) must be constants");
            }
            entries[index] = value;
        }
        DataArray array = new DataArray(null, DataArray.Kind.WORDS, false, position);
        array.fill(entries.length, entries);
        parsing.program.addArray(array);
        return array;
    }
}
