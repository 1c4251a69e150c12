package inform.parser.statement;

import inform.ir.Op;
import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.DataArray;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Text;
import inform.model.Value;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import inform.model.tree.Stmt.Command.Kind;
import inform.parser.core.Constants;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.parser.expression.TypeChecks;
import inform.source.Note;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the statements that are a keyword and some operands, and the action statements. */
final class CommandParser {
    /** The styles, each at the index of its bit, after roman which has none. */
    private static final Keyword[] STYLES = {Keyword.REVERSE, Keyword.BOLD, Keyword.UNDERLINE, Keyword.FIXED};

    private static final int ARGUMENTS_BEFORE_ACTOR = 3;

    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final TypeChecks types;

    CommandParser(Parsing parsing, ExpressionParser expressions) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
        this.types = expressions.checks().types();
    }

    /**
     * The statement that begins with the next token, {@code first}, up to its semicolon; null if none does.
     *
     * <pre>{@code
     * command = "rtrue" | "rfalse" | "return" expression? | "quit" | "new_line" | "inversion"
     *     | ( "spaces" | "remove" ) expression | ( "jump" | "save" | "restore" ) NAME
     *     | read | style | font | give | move | box | setString
     * }</pre>
     */
    @Nullable
    Stmt command(Token first) {
        if (!first.keyword().isStatement()) {
            return null;
        }
        int position = tokens.next().position();
        return switch (first.keyword()) {
            case RTRUE -> of(Kind.RETURN, position, Numeral.ONE);
            case RFALSE -> of(Kind.RETURN, position, Numeral.ZERO);
            case RETURN ->
                of(
                        Kind.RETURN,
                        position,
                        tokens.at(TokenKind.SEMICOLON) ? Numeral.ONE : expressions.parse(Context.OPERAND));
            case QUIT -> of(Kind.QUIT, position);
            case NEW_LINE -> of(Kind.NEW_LINE, position);
            case INVERSION -> of(Kind.INVERSION, position);
            case SPACES -> of(Kind.SPACES, position, quantity());
            case JUMP -> jump(Stmt.Jump.Kind.ALWAYS, position);
            case SAVE -> jump(Stmt.Jump.Kind.SAVE, require(Op.IF_SAVED, first));
            case RESTORE -> jump(Stmt.Jump.Kind.RESTORE, require(Op.IF_RESTORED, first));
            case READ -> read(require(Op.READ, first));
            case STYLE -> style(require(Op.STYLE, first));
            case FONT -> font(position);
            case GIVE -> give(position);
            case MOVE -> move(position);
            case REMOVE -> of(Kind.REMOVE, position, typed(TypeChecks.Expected.OBJECT, "remove"));
            case BOX -> box(position);
            default -> setString(position);
        };
    }

    private static Stmt of(Kind kind, int position, Expr... operands) {
        return new Stmt.Command(kind, List.of(operands), position);
    }

    private int require(Op op, Token keyword) {
        if (!parsing.target.supports(op)) {
            String message = "This machine, in this version, has no instruction for '" + keyword + "'";
            throw parsing.abandon(Problem.UNSUPPORTED, keyword.position(), message);
        }
        return keyword.position();
    }

    private Expr quantity() {
        return expressions.quantity(Context.OPERAND);
    }

    private Expr typed(TypeChecks.Expected expected, String statement) {
        int position = tokens.peek().position();
        Expr operand = quantity();
        types.expect(expected, operand, statement, position);
        return operand;
    }

    private Stmt jump(Stmt.Jump.Kind kind, int position) {
        return new Stmt.Jump(kind, parsing.scope.useLabel(tokens.expect(TokenKind.WORD, "a label's name")), position);
    }

    /** {@code read = "read" expression expression expression?} */
    private Stmt read(int position) {
        Expr text = quantity();
        Expr parse = quantity();
        return tokens.at(TokenKind.SEMICOLON)
                ? of(Kind.READ, position, text, parse)
                : of(Kind.READ, position, text, parse, quantity());
    }

    /** {@code style = "style" ( "roman" | "reverse" | "bold" | "underline" | "fixed" )} */
    private Stmt style(int position) {
        if (tokens.take(Keyword.ROMAN)) {
            return of(Kind.STYLE, position, Numeral.ZERO);
        }
        for (int bit = 0; bit < STYLES.length; bit++) {
            if (tokens.take(STYLES[bit])) {
                return of(Kind.STYLE, position, Numeral.of(1 << bit));
            }
        }
        throw tokens.expected("'roman', 'bold', 'underline', 'reverse' or 'fixed'");
    }

    /** {@code font = "font" ( "on" | "off" )} */
    private Stmt font(int position) {
        boolean on = tokens.take(Keyword.ON);
        if (!on && !tokens.take(Keyword.OFF)) {
            throw tokens.expected("'on' or 'off'");
        }
        return of(Kind.FONT, position, Numeral.of(on));
    }

    /** {@code give = "give" expression ( "~"? expression )*} */
    private Stmt give(int position) {
        Expr object = atObjectThenParenthesis()
                ? parsing.names.reference(tokens.next())
                : typed(TypeChecks.Expected.OBJECT, "give");
        if (object instanceof Expr.Call call && call.routine() instanceof Variable && tokens.at(TokenKind.SEMICOLON)) {
            Note advice = Note.of("'(' after a variable makes a call: put the attribute in a constant or variable");
            throw parsing.abandon(Problem.SYNTAX, position, "'give' has no attribute to give", advice);
        }
        List<Stmt.Gift> gifts = new ArrayList<>(1);
        while (!tokens.at(TokenKind.SEMICOLON)) {
            boolean set = !tokens.take(TokenKind.TILDE);
            gifts.add(new Stmt.Gift(typed(TypeChecks.Expected.ATTRIBUTE, "give"), set));
        }
        return new Stmt.Give(object, gifts, position);
    }

    /** An object cannot be called, so in {@code give lamp (1)} the parentheses hold an attribute. */
    private boolean atObjectThenParenthesis() {
        Token name = tokens.peek();
        return name.is(TokenKind.WORD)
                && tokens.peek(1).is(TokenKind.OPEN_PAREN)
                && !parsing.scope.isLocal(name)
                && Constants.known(parsing.names.symbol(name)) instanceof GameObject;
    }

    /** {@code move = "move" expression "to" expression} */
    private Stmt move(int position) {
        Expr object = typed(TypeChecks.Expected.OBJECT, "move");
        if (!tokens.take(Keyword.TO)) {
            throw tokens.expected("'to'");
        }
        return of(Kind.MOVE, position, object, typed(TypeChecks.Expected.OBJECT_OR_CLASS, "move"));
    }

    /** {@code box = "box" STRING+} */
    private Stmt box(int position) {
        List<Value> lines = new ArrayList<>();
        int width = 0;
        do {
            Token line = tokens.expect(TokenKind.STRING, "the text of a line of the box");
            Text text = parsing.literals.text(line, Text.Use.VALUE);
            width = Math.max(width, text.characters().length);
            lines.add(text);
        } while (!tokens.at(TokenKind.SEMICOLON));
        if (parsing.target.isVersion3()) {
            parsing.report(
                    Problem.IGNORED_VALUE,
                    position,
                    "Version 3 cannot draw a box, so this text is left out: print it, or use -v5");
            return new Stmt.Block(List.of(), position);
        }
        DataArray table = new DataArray(null, DataArray.Kind.TABLE, false, position);
        table.fill(lines.size(), lines.toArray(new Value[0]));
        parsing.program.addArray(table);
        return of(Kind.BOX, position, Numeral.of(width), table);
    }

    /** {@code setString = "string" expression expression} */
    private Stmt setString(int position) {
        Expr number = quantity();
        Numeral known = Constants.number(number, parsing);
        if (known != null) {
            parsing.literals.checkDynamicString(known.value(), position);
        }
        Expr text =
                tokens.at(TokenKind.STRING) ? parsing.literals.text(tokens.next(), Text.Use.LOW_STRING) : quantity();
        return of(Kind.SET_STRING, position, number, text);
    }

    /**
     * With doubled brackets, an action then returns true.
     *
     * <pre>{@code
     * action = "<" request ">" | "<<" request ">>"
     * request = ( NAME | "(" expression ")" ) ( expression expression? )? ( "," expression )?
     * }</pre>
     */
    Stmt action() {
        int position = tokens.next().position();
        boolean thenReturn = tokens.take(TokenKind.LESS);
        List<Expr> operands = new ArrayList<>();
        operands.add(
                tokens.at(TokenKind.OPEN_PAREN)
                        ? expressions.quantity(Context.ACTION)
                        : parsing.names.action(tokens.expect(TokenKind.WORD, "the name of an action")));
        while (operands.size() < ARGUMENTS_BEFORE_ACTOR
                && !tokens.at(TokenKind.GREATER)
                && !tokens.at(TokenKind.COMMA)) {
            operands.add(expressions.quantity(Context.ACTION));
        }
        if (tokens.take(TokenKind.COMMA)) {
            while (operands.size() < ARGUMENTS_BEFORE_ACTOR) {
                operands.add(Numeral.ZERO);
            }
            operands.add(expressions.quantity(Context.ACTION));
        }
        tokens.expect(TokenKind.GREATER);
        if (operands.size() > parsing.target.maxArguments()) {
            parsing.report(Problem.UNSUPPORTED, position, "An action cannot have an actor on this machine");
        }
        Stmt perform = new Stmt.Command(Kind.PERFORM, operands, position);
        if (!thenReturn) {
            return perform;
        }
        tokens.expect(TokenKind.GREATER, "'>>'");
        return new Stmt.Block(List.of(perform, of(Kind.RETURN, position, Numeral.ONE)), position);
    }
}
