package inform.parser.expression;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.ForwardReference;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.Value;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.SystemFunction;
import inform.parser.core.Constants;
import inform.parser.core.Parsing;
import inform.parser.core.SyntaxError;
import inform.parser.core.TokenStream;
import inform.source.Note;
import inform.source.Problem;
import inform.source.Suggestions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads expressions by precedence climbing. */
public final class ExpressionParser {
    /** A chain such as {@code a + b + c} is as deep a tree as it is long, so its length has a limit too. */
    private static final int MAX_OPERATORS = 50_000;

    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionChecks checks;
    private final TreeBuilder trees;
    private final Leaves leaves;
    private int operatorCount;

    public ExpressionParser(Parsing parsing) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.checks = new ExpressionChecks(parsing);
        this.trees = new TreeBuilder(parsing, checks);
        this.leaves = new Leaves(parsing);
    }

    public ExpressionChecks checks() {
        return checks;
    }

    /** Whether an expression can begin with this token. */
    public static boolean canStart(Token token) {
        return switch (token.kind()) {
            case WORD, NUMBER, FLOAT, STRING, QUOTED, ACTION, HASH_DOLLAR, HASH, OPEN_PAREN -> true;
            default -> Precedence.prefix(token) != null;
        };
    }

    /** Whether this token can follow an operand within an expression. */
    public static boolean canContinue(Token token) {
        return token.is(TokenKind.OPEN_PAREN) || Precedence.infixOrPostfix(token) != null;
    }

    public Expr parse(Context context) {
        int position = tokens.peek().position();
        operatorCount = 0;
        Expr expr = climb(Precedence.LOWEST, context);
        checks.checkValue(expr, position);
        parsing.traces.expressionRead(expr, position, parsing.scope);
        return expr;
    }

    /** An operand of a statement. */
    public Expr quantity(Context context) {
        int position = tokens.peek().position();
        Expr expr = parse(context);
        checks.checkNotBareProperty(expr, position);
        return expr;
    }

    public Expr condition(Context context) {
        int position = tokens.peek().position();
        Expr expr = quantity(context);
        checks.checkCondition(expr, position);
        return expr;
    }

    /** An expression that is there for what it does. */
    public Expr effect(Context context) {
        int position = tokens.peek().position();
        Expr expr = parse(context);
        checks.checkHasEffect(expr, position);
        return expr;
    }

    public Value constant(Context context) {
        if (parsing.landmarks.atDirective()) {
            throw tokens.expected("';'");
        }
        int position = tokens.peek().position();
        return asConstant(parse(context), position);
    }

    public Value asConstant(Expr expr, int position) {
        if (expr instanceof Value value) {
            return value;
        }
        ForwardReference unknown = unknownNameIn(expr);
        if (unknown != null) {
            reportUnknown(unknown);
            return unknown;
        }
        String found =
                expr instanceof Variable ? "a variable" : "an expression that cannot be worked out at this point";
        parsing.report(Problem.NOT_CONSTANT, position, "Expected a constant but found " + found);
        return Numeral.ZERO;
    }

    private static @Nullable ForwardReference unknownNameIn(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            ForwardReference left = unknownNameIn(binary.left());
            return left != null ? left : unknownNameIn(binary.right());
        }
        return expr instanceof ForwardReference unknown ? unknown : null;
    }

    private SyntaxError reportUnknown(ForwardReference unknown) {
        String message = "Expected a constant that is already defined but found " + unknown.symbol();
        Note[] notes = Suggestions.didYouMean(unknown.symbol().name(), parsing.names.ofKind(Symbol.Kind.CONSTANT));
        return parsing.abandonAt(unknown.symbol(), Problem.NOT_CONSTANT, unknown.position(), message, notes);
    }

    /** A constant whose number is needed now. */
    public int number(Context context, String purpose) {
        int position = tokens.peek().position();
        return asNumber(constant(context), position, purpose);
    }

    public int asNumber(Value value, int position, String purpose) {
        Numeral number = Constants.number(value, parsing);
        if (number == null && value instanceof ForwardReference unknown) {
            throw reportUnknown(unknown);
        } else if (number == null) {
            String message = purpose + " must be a number that is known at this point, which " + value + " is not";
            throw parsing.abandon(Problem.NOT_CONSTANT, position, message);
        }
        return number.value();
    }

    /**
     * Reads operands and those operators that bind at least as tightly as {@code level}.
     *
     * <pre>{@code
     * expression = operand ( arguments | POSTFIX | INFIX expression )*
     * }</pre>
     */
    private Expr climb(int level, Context context) {
        Expr left = operand(context);
        boolean afterComparison = false;
        while (true) {
            Token token = tokens.peek();
            if (token.is(TokenKind.OPEN_PAREN) && level <= Precedence.CALL && context.allowsCalls()) {
                left = trees.call(left, arguments(), count(token));
                continue;
            }
            Operator operator = Precedence.infixOrPostfix(token);
            if (operator == null || Precedence.of(operator) < level || !context.allows(operator)) {
                return left;
            }
            if (afterComparison && operator.isComparison()) {
                throw parsing.abandon(
                        Problem.SYNTAX,
                        token.position(),
                        "'" + token + "' follows another test: join the two with '&&', or put one in parentheses");
            }
            afterComparison = operator.isComparison();
            left = apply(operator, left, context);
        }
    }

    private Expr apply(Operator operator, Expr left, Context context) {
        int position = count(tokens.next());
        if (operator.isIncrementOrDecrement()) {
            return trees.unary(operator, left, position);
        }
        if (operator == Operator.SUBTRACT && (context == Context.LIST || context == Context.ASSEMBLY)) {
            parsing.report(
                    Problem.AMBIGUOUS_MINUS,
                    position,
                    "This '-' subtracts, making two entries one: write (a - b) for that, or (-b) for a negative entry");
        }
        int level = Precedence.of(operator);
        Expr right = operator == Operator.ASSIGN ? nested(level, context, position) : climb(level + 1, context);
        return trees.binary(operator, left, right, position);
    }

    private int count(Token operator) {
        if (++operatorCount > MAX_OPERATORS) {
            String message = "An expression may have at most " + MAX_OPERATORS + " operators";
            throw parsing.abandon(Problem.COMPILER_LIMIT, operator.position(), message);
        }
        return operator.position();
    }

    /** {@code operand = NAME | "(" expression ")" | PREFIX expression | literal} */
    private Expr operand(Context context) {
        Token token = tokens.peek();
        if (token.is(TokenKind.WORD)) {
            return name(token);
        }
        if (tokens.take(TokenKind.OPEN_PAREN)) {
            Expr inner = nested(Precedence.LOWEST, Context.SEQUENCE, token.position());
            tokens.expect(TokenKind.CLOSE_PAREN, "an operator or ')'");
            return inner;
        }
        Operator prefix = Precedence.prefix(token);
        if (prefix == null) {
            return leaves.literal();
        }
        tokens.next();
        return trees.unary(prefix, nested(Precedence.of(prefix), context, token.position()), token.position());
    }

    private Expr nested(int level, Context context, int position) {
        try {
            parsing.enterNesting(position);
            return climb(level, context);
        } finally {
            parsing.leaveNesting();
        }
    }

    private Expr name(Token name) {
        tokens.next();
        Local local = parsing.scope.useLocal(name);
        if (local != null) {
            return local;
        }
        SystemFunction function = name.keyword() == Keyword.NONE ? null : leaves.systemFunction(name);
        if (function != null && tokens.at(TokenKind.OPEN_PAREN)) {
            return trees.systemCall(function, arguments(), name.position());
        }
        return parsing.names.reference(name);
    }

    /** {@code arguments = "(" ( expression ( "," expression )* )? ")"} */
    private List<Expr> arguments() {
        int position = tokens.next().position();
        if (tokens.take(TokenKind.CLOSE_PAREN)) {
            return List.of();
        }
        List<Expr> arguments = new ArrayList<>(3);
        do {
            if (tokens.at(TokenKind.CLOSE_PAREN)) {
                parsing.report(Problem.SPURIOUS_COMMA, position, "No argument follows the last comma: remove it");
                break;
            }
            while (tokens.take(TokenKind.COMMA)) {
                parsing.report(Problem.SPURIOUS_COMMA, position, "A comma here has no argument before it: remove it");
            }
            Expr argument = nested(Precedence.LOWEST, Context.OPERAND, position);
            checks.checkValue(argument, position);
            arguments.add(argument);
        } while (tokens.take(TokenKind.COMMA));
        tokens.expect(TokenKind.CLOSE_PAREN, "',' or ')'");
        return arguments;
    }
}
