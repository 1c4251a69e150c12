package inform.parser.statement;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Text;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import inform.parser.core.Constants;
import inform.parser.core.Parsing;
import inform.parser.core.SyntaxError;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.Note;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a line of inline assembly, and fits it to what the target says of its opcode. */
final class AssemblyParser {
    private static final int MAX_BYTE = 0xFF;

    /** A line as written, before its operands are sorted into loads and stores. */
    private static final class Line {
        final List<Operand> operands = new ArrayList<>();

        @Nullable
        Operand arrowResult;

        @Nullable
        Label target;

        boolean sense = true;
        boolean indirect;
    }

    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;

    AssemblyParser(Parsing parsing, ExpressionParser expressions) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
    }

    /** {@code assembly = "@" ( ( NAME | STRING ) part* | ( "->" | "-->" ) CONSTANT* )} */
    Stmt line() {
        int position = tokens.next().position();
        if (tokens.at(TokenKind.ARROW) || tokens.at(TokenKind.LONG_ARROW)) {
            return rawData(tokens.next().is(TokenKind.ARROW), position);
        }
        Opcode opcode = opcode();
        Line line = new Line();
        if (opcode.has(Opcode.Trait.INLINE_TEXT)) {
            line.operands.add(parsing.literals.text(tokens.expect(TokenKind.STRING, "a string"), Text.Use.PRINTED));
        } else if (opcode.has(Opcode.Trait.JUMPS) && !opcode.has(Opcode.Trait.COMPUTED_BRANCH)) {
            line.target = parsing.scope.useLabel(tokens.expect(TokenKind.WORD, "a label's name"));
        }
        while (!tokens.at(TokenKind.SEMICOLON)) {
            part(line);
        }
        return fit(opcode, line, position);
    }

    private Opcode opcode() {
        Token name = tokens.peek();
        Opcode opcode = name.is(TokenKind.STRING)
                ? parsing.target.customOpcode(name.text(), name.position())
                : name.is(TokenKind.WORD) ? parsing.target.opcode(name.word().text()) : null;
        if (opcode == null) {
            throw name.is(TokenKind.STRING) ? parsing.abandonSilently() : unknown(name);
        }
        tokens.next();
        return opcode;
    }

    private SyntaxError unknown(Token name) {
        if (!name.is(TokenKind.WORD)) {
            return tokens.expected("the name of an opcode");
        }
        String versions = parsing.target.versionsWithOpcode(name.word().text());
        String message = versions == null
                ? "This machine has no opcode @" + name
                : "This version of the machine has no @" + name + ", which is only in " + versions;
        String advice = versions == null
                ? "Z-code and Glulx have different opcodes, and their names are in lower case"
                : "choose the version with -v, or put the line inside #Iftrue on #version_number";
        return parsing.abandon(Problem.SYNTAX, name.position(), message, Note.of(advice));
    }

    /** {@code part = slot | "[" slot "]" | "->" slot | "?" "~"? NAME} */
    private void part(Line line) {
        if (line.arrowResult == null && tokens.take(TokenKind.ARROW)) {
            line.arrowResult = operand();
        } else if (line.target == null && tokens.take(TokenKind.QUESTION)) {
            line.sense = !tokens.take(TokenKind.TILDE);
            Token name = tokens.expect(TokenKind.WORD, "a label's name");
            line.target = switch (name.keyword()) {
                case RTRUE -> Label.RETURN_TRUE;
                case RFALSE -> Label.RETURN_FALSE;
                default -> parsing.scope.useLabel(name);
            };
        } else if (line.operands.isEmpty() && tokens.take(TokenKind.OPEN_BRACKET)) {
            line.indirect = true;
            line.operands.add(operand());
            tokens.expect(TokenKind.CLOSE_BRACKET);
        } else {
            line.operands.add(operand());
        }
    }

    /** {@code slot = "sp" | NAME | CONSTANT} */
    private Operand operand() {
        Token first = tokens.peek();
        if (first.keyword() == Keyword.SP && !parsing.scope.isLocal(first)) {
            tokens.next();
            return Stack.TOP;
        }
        if (expressions.parse(Context.ASSEMBLY) instanceof Operand operand) {
            return operand;
        }
        throw parsing.abandon(
                Problem.BAD_ASSEMBLY, first.position(), "An opcode's operand must be a variable or a constant");
    }

    private Stmt fit(Opcode opcode, Line line, int position) {
        List<Operand> loads = line.operands;
        if (line.arrowResult != null) {
            loads.add(line.arrowResult);
        }
        boolean goes = opcode.has(Opcode.Trait.BRANCHES) || opcode.has(Opcode.Trait.JUMPS);
        boolean computed = line.target == null && opcode.has(Opcode.Trait.COMPUTED_BRANCH);
        int offsets = computed ? 1 : 0;
        int loadCount = loads.size() - opcode.stores() - offsets;
        if (loadCount < opcode.minLoads() && !opcode.has(Opcode.Trait.INLINE_TEXT)
                || loadCount > Math.max(opcode.maxLoads(), opcode.has(Opcode.Trait.INLINE_TEXT) ? 1 : 0)
                || goes != (line.target != null || computed)
                || line.arrowResult != null && opcode.stores() == 0
                || line.indirect && !opcode.has(Opcode.Trait.NAMES_VARIABLE)) {
            throw parsing.abandon(
                    Problem.BAD_ASSEMBLY, position, "These operands do not fit the opcode: write @" + syntaxOf(opcode));
        }
        List<Operand> stores = loads.subList(loadCount, loadCount + opcode.stores());
        List<Operand> results = new ArrayList<>(opcode.stores());
        for (Operand store : stores) {
            results.add(checkResult(opcode, store, position));
        }
        stores.clear();
        return new Stmt.Assembly(opcode, loads, results, line.target, line.sense, line.indirect, position);
    }

    private Operand checkResult(Opcode opcode, Operand result, int position) {
        if (result instanceof Variable) {
            return result;
        }
        if (opcode.has(Opcode.Trait.MAY_DISCARD) && Numeral.is(Constants.known(result), 0)) {
            return Numeral.ZERO;
        }
        throw parsing.abandon(
                Problem.BAD_ASSEMBLY,
                position,
                "The result of " + opcode + " must go to a variable or sp, not " + result);
    }

    private static String syntaxOf(Opcode opcode) {
        StringBuilder out = new StringBuilder(opcode.name());
        for (int load = 1; load <= opcode.maxLoads(); load++) {
            out.append(load <= opcode.minLoads() ? " <operand" + load + ">" : " [operand" + load + "]");
        }
        out.append(" <result>".repeat(opcode.stores()));
        return out.append(opcode.has(Opcode.Trait.BRANCHES) ? " ?<label>" : "").toString();
    }

    private Stmt rawData(boolean bytes, int position) {
        List<Expr> values = new ArrayList<>();
        while (!tokens.at(TokenKind.SEMICOLON)) {
            values.add(bytes ? rawByte() : expressions.constant(Context.LIST));
        }
        return new Stmt.Command(bytes ? Stmt.Command.Kind.RAW_BYTES : Stmt.Command.Kind.RAW_WORDS, values, position);
    }

    private Numeral rawByte() {
        int position = tokens.peek().position();
        int value = expressions.number(Context.LIST, "A byte of code");
        if (value < 0 || value > MAX_BYTE) {
            parsing.report(
                    Problem.BYTE_RANGE,
                    position,
                    value + " does not fit in a byte of code, so only its lowest 8 bits are kept");
        }
        return Numeral.of(value & MAX_BYTE);
    }
}
