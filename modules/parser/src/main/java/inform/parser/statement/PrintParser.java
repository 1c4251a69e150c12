package inform.parser.statement;

import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Numeral;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import inform.parser.core.Constants;
import inform.parser.core.Landmarks;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.Note;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the list after {@code print} or {@code print_ret}, as one statement for each item. */
final class PrintParser {
    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;

    PrintParser(Parsing parsing, ExpressionParser expressions) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
    }

    /** {@code printItems = printItem ( "," printItem )* ","?} */
    Stmt items(boolean thenReturn, int position) {
        if (tokens.at(TokenKind.SEMICOLON)) {
            throw tokens.expected("something to print");
        }
        Stmt first = item(position);
        if (!thenReturn && tokens.at(TokenKind.SEMICOLON)) {
            return first;
        }
        List<Stmt> items = new ArrayList<>(3);
        items.add(first);
        while (tokens.take(TokenKind.COMMA) && !tokens.at(TokenKind.SEMICOLON)) {
            items.add(item(position));
        }
        if (!tokens.at(TokenKind.SEMICOLON)) {
            throw tokens.expected("',' or ';'");
        }
        if (thenReturn) {
            items.add(new Stmt.Command(Stmt.Command.Kind.NEW_LINE, List.of(), position));
            items.add(new Stmt.Command(Stmt.Command.Kind.RETURN, List.of(Numeral.ONE), position));
        }
        return items.size() == 1 ? items.get(0) : new Stmt.Block(items, position);
    }

    /** {@code printItem = STRING | ( "(" NAME ")" )? expression} */
    private Stmt item(int position) {
        if (tokens.at(TokenKind.STRING)) {
            Text text = parsing.literals.text(tokens.next(), Text.Use.PRINTED);
            return new Stmt.Command(Stmt.Command.Kind.PRINT_TEXT, List.of(text), position);
        }
        Stmt.Command.Kind bare = bareRule();
        if (bare != null) {
            return command(bare, position);
        }
        if (!atRule()) {
            checkNotProse(tokens.peek());
            return command(Stmt.Command.Kind.PRINT_NUMBER, position);
        }
        tokens.next();
        Token rule = tokens.next();
        tokens.next();
        Stmt.Command.Kind builtIn = builtInRule(rule);
        if (builtIn != null) {
            return command(builtIn, position);
        }
        Expr routine = parsing.names.reference(rule);
        return new Stmt.Evaluate(new Expr.Call(routine, List.of(expressions.quantity(Context.OPERAND))), position);
    }

    private void checkNotProse(Token token) {
        if (token.is(TokenKind.QUOTED) && token.text().strip().contains(" ")) {
            parsing.report(
                    Problem.WRONG_TYPE,
                    token.position(),
                    "Single quotes make a dictionary word, so this prints a number",
                    Note.of("put the text in double quotes"));
        }
    }

    private Stmt command(Stmt.Command.Kind kind, int position) {
        return new Stmt.Command(kind, List.of(expressions.quantity(Context.OPERAND)), position);
    }

    /** Reads the rule in Inform 5's {@code print char x}, which can be nothing else: two operands never meet. */
    private Stmt.Command.@Nullable Kind bareRule() {
        Token rule = tokens.peek();
        Stmt.Command.Kind kind = rule.is(TokenKind.WORD) ? builtInRule(rule) : null;
        if (kind == null || !Landmarks.isOperand(tokens.peek(1)) || parsing.margins.beginsLine(tokens.peek(1))) {
            return null;
        }
        boolean hasMeaning =
                parsing.scope.isLocal(rule) || parsing.names.symbol(rule.word()).isDefined();
        String form = "Inform 5's 'print " + rule + " x'";
        if (parsing.options.legacy()) {
            parsing.report(Problem.LEGACY, rule.position(), "Allowing " + form + " for 'print (" + rule + ") x'");
        } else if (hasMeaning) {
            return null;
        } else {
            String message = form + " is now written 'print (" + rule + ") x'";
            parsing.report(Problem.SYNTAX, rule.position(), message, Note.of("--legacy allows it"));
        }
        tokens.next();
        return kind;
    }

    /** Tells {@code (name) x} from an expression that merely begins with a name in parentheses. */
    private boolean atRule() {
        if (!tokens.at(TokenKind.OPEN_PAREN)
                || !tokens.peek(1).is(TokenKind.WORD)
                || !tokens.peek(2).is(TokenKind.CLOSE_PAREN)
                || !ExpressionParser.canStart(tokens.peek(3))) {
            return false;
        }
        Token name = tokens.peek(1);
        if (builtInRule(name) != null || !ExpressionParser.canContinue(tokens.peek(3))) {
            return true;
        }
        Symbol symbol = parsing.names.symbol(name.word());
        return !symbol.isDefined() && !parsing.scope.isLocal(name) || Constants.known(symbol) instanceof Routine;
    }

    private static Stmt.Command.@Nullable Kind builtInRule(Token rule) {
        return switch (rule.word().text()) {
            case "char" -> Stmt.Command.Kind.PRINT_CHAR;
            case "string" -> Stmt.Command.Kind.PRINT_STRING;
            case "address" -> Stmt.Command.Kind.PRINT_ADDRESS;
            case "object" -> Stmt.Command.Kind.PRINT_OBJECT;
            case "property" -> Stmt.Command.Kind.PRINT_PROPERTY;
            case "name" -> Stmt.Command.Kind.PRINT_NAME;
            case "number" -> Stmt.Command.Kind.PRINT_IN_WORDS;
            case "the" -> Stmt.Command.Kind.PRINT_DEFINITE;
            case "The" -> Stmt.Command.Kind.PRINT_DEFINITE_CAPITAL;
            case "a", "an" -> Stmt.Command.Kind.PRINT_INDEFINITE;
            case "A" -> Stmt.Command.Kind.PRINT_INDEFINITE_CAPITAL;
            default -> null;
        };
    }
}
