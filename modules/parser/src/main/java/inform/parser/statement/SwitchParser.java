package inform.parser.statement;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Global;
import inform.model.Numeral;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import inform.parser.core.Landmarks;
import inform.parser.core.Parsing;
import inform.parser.core.SyntaxError;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.Note;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code switch}, and a routine's body, whose top level may be a switch on the action. */
final class SwitchParser {
    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final StatementParser statements;

    SwitchParser(Parsing parsing, ExpressionParser expressions, StatementParser statements) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
        this.statements = statements;
    }

    /** {@code routineBody = statement* ( actionChoices statement* )*} */
    Stmt routineBody() {
        int position = tokens.peek().position();
        List<Stmt> opening = actionStatements();
        List<Stmt.Case> cases = new ArrayList<>(0);
        while (atActionCase()) {
            int casePosition = tokens.peek().position();
            List<Stmt.Choice> choices = actionChoices(cases);
            List<Stmt> body = actionStatements();
            cases.add(new Stmt.Case(choices, new Stmt.Block(body, casePosition), casePosition));
        }
        if (!cases.isEmpty()) {
            Global subject = parsing.program.globals().builtIn("sw__var");
            opening.add(new Stmt.Switch(subject, cases, false, cases.get(0).position()));
        }
        return new Stmt.Block(opening, position);
    }

    private List<Stmt> actionStatements() {
        List<Stmt> list = new ArrayList<>();
        while (!statements.atEndOfRoutine() && !atActionCase()) {
            if (tokens.at(TokenKind.CLOSE_BRACE)) {
                statements.braces.skipStrayBrace();
                tokens.take(Keyword.ELSE);
            } else {
                list.add(statements.statement());
            }
        }
        return list;
    }

    private boolean atActionCase() {
        int ahead = 0;
        while (tokens.peek(ahead).is(TokenKind.WORD) && tokens.peek(ahead + 1).is(TokenKind.COMMA)) {
            ahead += 2;
        }
        return tokens.peek(ahead).is(TokenKind.WORD) && tokens.peek(ahead + 1).is(TokenKind.COLON);
    }

    /** {@code actionChoices = ( "default" | NAME ( "," NAME )* ) ":"} */
    private List<Stmt.Choice> actionChoices(List<Stmt.Case> earlier) {
        checkNoDefaultAmong(earlier);
        List<Stmt.Choice> choices = new ArrayList<>();
        if (!takeDefault()) {
            do {
                choices.add(new Stmt.Choice(parsing.names.action(tokens.next()), null));
            } while (tokens.next().is(TokenKind.COMMA));
        }
        return choices;
    }

    private boolean takeDefault() {
        if (tokens.peek().keyword() != Keyword.DEFAULT || !tokens.peek(1).is(TokenKind.COLON)) {
            return false;
        }
        tokens.next();
        tokens.next();
        return true;
    }

    private void checkNoDefaultAmong(List<Stmt.Case> earlier) {
        Stmt.Case last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        if (last != null && last.choices().isEmpty()) {
            Note note = new Note(last.position(), "the 'default' is here");
            parsing.report(
                    Problem.SYNTAX,
                    tokens.peek().position(),
                    "No value can get past 'default' to this case: move 'default' to the end",
                    note);
        }
    }

    /** {@code switch = "switch" "(" expression ")" "{" ( ( "default" ":" | choices ) statement* )* "}"} */
    Stmt switchStatement() {
        int position = tokens.next().position();
        tokens.expect(TokenKind.OPEN_PAREN);
        Expr subject = expressions.quantity(Context.SEQUENCE);
        tokens.expect(TokenKind.CLOSE_PAREN);
        int opening = tokens.peek().position();
        if (!tokens.take(TokenKind.OPEN_BRACE)) {
            SyntaxError missing = tokens.expected("'{'");
            if (!atCase()) {
                throw missing;
            }
        }
        List<Stmt.Case> cases = new ArrayList<>();
        while (!statements.atEndOfBlock()) {
            if (cases.isEmpty() && tokens.take(TokenKind.SEMICOLON)) {
                continue;
            }
            int casePosition = tokens.peek().position();
            checkNoDefaultAmong(cases);
            List<Stmt.Choice> choices = takeDefault() ? List.of() : choices();
            List<Stmt> body = new ArrayList<>();
            while (!statements.atEndOfBlock() && !atCase()) {
                body.add(statements.statement());
            }
            cases.add(new Stmt.Case(choices, new Stmt.Block(body, casePosition), casePosition));
        }
        statements.braces.close(opening);
        return new Stmt.Switch(subject, cases, true, position);
    }

    /** A case can begin like a statement, even a string to print; only a colon before the end tells them apart. */
    private boolean atCase() {
        int depth = 0;
        boolean afterOperand = false;
        for (int ahead = 0; ; ahead++) {
            Token token = tokens.peek(ahead);
            boolean isOperand = Landmarks.isOperand(token);
            if (afterOperand && (isOperand || token.is(TokenKind.OPEN_PAREN))) {
                return false;
            }
            afterOperand = isOperand || token.is(TokenKind.CLOSE_PAREN);
            switch (token.kind()) {
                case OPEN_PAREN -> depth++;
                case CLOSE_PAREN -> depth--;
                case COLON -> {
                    return depth == 0;
                }
                case SEMICOLON, OPEN_BRACE, CLOSE_BRACE, CLOSE_BRACKET, END -> {
                    return false;
                }
                default -> {}
            }
        }
    }

    /** {@code choices = choice ( "," choice )* ":"} */
    private List<Stmt.Choice> choices() {
        List<Stmt.Choice> choices = new ArrayList<>();
        try {
            if (!atCase()) {
                throw tokens.expected("a 'switch' case");
            }
            do {
                addChoices(choices);
            } while (tokens.take(TokenKind.COMMA));
            tokens.expect(TokenKind.COLON, "',' or ':'");
        } catch (SyntaxError reported) {
            statements.recover();
            choices.add(new Stmt.Choice(Numeral.ZERO, null));
        }
        return choices;
    }

    /** {@code choice = CONSTANT ( "to" CONSTANT )?} */
    private void addChoices(List<Stmt.Choice> choices) {
        int position = tokens.peek().position();
        Expr first = expressions.parse(Context.CONSTANT);
        if (tokens.take(Keyword.TO)) {
            choices.add(
                    new Stmt.Choice(expressions.asConstant(first, position), expressions.constant(Context.CONSTANT)));
        } else {
            addList(first, choices, position);
        }
    }

    /** A list may be in parentheses as a whole: {@code (1, 2, 3):}. */
    private void addList(Expr list, List<Stmt.Choice> choices, int position) {
        if (list instanceof Expr.Binary pair && pair.operator() == Operator.COMMA) {
            addList(pair.left(), choices, position);
            addList(pair.right(), choices, position);
        } else {
            choices.add(new Stmt.Choice(expressions.asConstant(list, position), null));
        }
    }
}
