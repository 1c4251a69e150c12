package inform.parser.expression;

import inform.model.ForwardReference;
import inform.model.Global;
import inform.model.Local;
import inform.model.Operand;
import inform.model.Symbol;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.parser.core.Parsing;
import inform.source.Note;
import inform.source.Problem;
import inform.source.Suggestions;
import java.util.ArrayList;
import java.util.List;

/** Finds expressions that are meaningless, which are errors, or probably mistaken, which are warnings. */
public final class ExpressionChecks {
    private final Parsing parsing;
    private final TypeChecks types;

    ExpressionChecks(Parsing parsing) {
        this.parsing = parsing;
        this.types = new TypeChecks(parsing);
    }

    public TypeChecks types() {
        return types;
    }

    void checkUnary(Operator operator, Expr operand, int position) {
        checkValue(operand, position);
        checkQualified(operand, position);
        if (operator.isIncrementOrDecrement()) {
            checkAssignable(operator, operand, position);
        }
    }

    void checkBinary(Operator operator, Expr left, Expr right, int position) {
        if (operator != Operator.OR) {
            checkValue(left, position);
            checkQualified(left, position);
        }
        if (operator != Operator.OR && !operator.isComparison()) {
            checkValue(right, position);
        }
        if (right instanceof Symbol symbol && !acceptsPropertyOnRight(operator, symbol)) {
            checkQualified(right, position);
        }
        switch (operator) {
            case ASSIGN -> {
                checkAssignable(operator, left, position);
                if (left instanceof Expr.Binary access && access.operator() == Operator.PROPERTY) {
                    checkQualified(access.left(), position);
                }
            }
            case LESS_OR_EQUAL, GREATER_OR_EQUAL -> checkNoAlternatives(operator, right, position);
            default -> types.checkOperands(operator, left, right, position);
        }
    }

    void checkCallee(Expr callee, int position) {
        checkValue(callee, position);
        checkQualified(callee, position);
        types.expect(TypeChecks.Expected.ROUTINE, callee, "(...)", position);
    }

    void checkReceiver(Expr receiver, int position) {
        checkQualified(receiver, position);
    }

    /** A list of alternatives has no value of its own. */
    void checkValue(Expr expr, int position) {
        if (isAlternatives(expr)) {
            throw parsing.abandon(
                    Problem.SYNTAX,
                    position,
                    "'or' lists alternatives after a test, as in x == 1 or 2: to join conditions, write '||'");
        }
    }

    private static boolean isAlternatives(Expr expr) {
        return expr instanceof Expr.Binary binary && binary.operator() == Operator.OR;
    }

    private void checkNoAlternatives(Operator operator, Expr right, int position) {
        if (isAlternatives(right)) {
            String message = "After '" + operator.spelling() + "', 'or' asks that the test hold for every alternative";
            parsing.report(
                    Problem.SURPRISING_OR, position, message, Note.of("write the tests out, joined by '&&' or '||'"));
        }
    }

    private void checkAssignable(Operator operator, Expr place, int position) {
        boolean isEntry = place instanceof Expr.Binary binary
                && (binary.operator() == Operator.PROPERTY
                        || binary.operator() == Operator.BYTE_ENTRY
                        || binary.operator() == Operator.WORD_ENTRY);
        if (!isEntry && !(place instanceof Variable)) {
            String refusal = "'" + operator.spelling() + "' cannot change ";
            if (place instanceof ForwardReference unknown) {
                String message = refusal + '"' + place + "\" until it is declared, as a local or with Global";
                throw parsing.abandonAt(
                        unknown.symbol(), Problem.NOT_ASSIGNABLE, position, message, suggestVariable(unknown));
            }
            throw parsing.abandon(
                    Problem.NOT_ASSIGNABLE,
                    position,
                    refusal + "this: it needs a variable, an array entry or a property");
        }
    }

    private Note[] suggestVariable(ForwardReference unknown) {
        List<String> variables = new ArrayList<>(parsing.scope.localNames());
        for (Global global : parsing.program.globals().all()) {
            variables.add(global.name());
        }
        return Suggestions.didYouMean(unknown.symbol().name(), variables);
    }

    /** Libraries loop over the direction properties with tests such as {@code p <= out_to}. */
    private static boolean acceptsPropertyOnRight(Operator operator, Symbol right) {
        return switch (operator) {
            case PROPERTY, PROPERTY_ADDRESS, PROPERTY_LENGTH, SUPERCLASS, PROVIDES, ASSIGN, EQUAL, NOT_EQUAL, OR ->
                true;
            case LESS_OR_EQUAL, GREATER_OR_EQUAL -> right.name().endsWith("_to");
            default -> false;
        };
    }

    private static boolean isPropertyName(Expr expr) {
        return expr instanceof Symbol symbol
                && (symbol.kind() == Symbol.Kind.PROPERTY || symbol.kind() == Symbol.Kind.INDIVIDUAL_PROPERTY);
    }

    private void checkQualified(Expr operand, int position) {
        if (isPropertyName(operand)) {
            parsing.report(
                    Problem.BARE_PROPERTY,
                    position,
                    "\"" + operand + "\" alone is the property's number: for its value, write object." + operand);
        }
    }

    void checkNotBareProperty(Expr expr, int position) {
        if (isPropertyName(expr)) {
            parsing.report(
                    Problem.BARE_PROPERTY,
                    position,
                    "\"" + expr + "\" alone is the property's number: for its value, write self." + expr);
        }
    }

    void checkCondition(Expr condition, int position) {
        if (condition instanceof Expr.Unary unary && unary.operator() == Operator.LOGICAL_NOT) {
            checkCondition(unary.operand(), position);
        } else if (condition instanceof Expr.Binary binary) {
            if (binary.operator() == Operator.ASSIGN) {
                parsing.report(
                        Problem.ASSIGNMENT_AS_CONDITION,
                        position,
                        "This condition assigns a value: to compare, write '=='");
            } else if (binary.operator() == Operator.LOGICAL_AND || binary.operator() == Operator.LOGICAL_OR) {
                checkCondition(binary.left(), position);
                checkCondition(binary.right(), position);
            }
        }
    }

    public void checkHasEffect(Expr expr, int position) {
        Operator operator = expr instanceof Expr.Binary binary
                ? binary.operator()
                : expr instanceof Expr.Unary unary ? unary.operator() : null;
        if (expr instanceof Operand) {
            parsing.report(
                    Problem.NO_EFFECT,
                    position,
                    describe(expr) + " alone does nothing: call it, assign it or print it");
        } else if (expr instanceof Expr.Binary sequence && operator == Operator.COMMA) {
            checkHasEffect(sequence.left(), position);
            checkHasEffect(sequence.right(), position);
        } else if (operator != null && operator.isCondition()) {
            parsing.report(
                    Problem.UNUSED_CONDITION,
                    position,
                    "The answer to this test is thrown away: is an 'if' missing, or was '=' meant?");
        } else if (operator != null && operator != Operator.ASSIGN && !operator.isIncrementOrDecrement()) {
            parsing.report(
                    Problem.NO_EFFECT,
                    position,
                    "The result of '" + operator.spelling() + "' is thrown away: assign it, return it or print it");
        }
    }

    private String describe(Expr leaf) {
        return leaf instanceof Local local ? parsing.scope.localNames().get(local.index()) : leaf.toString();
    }
}
