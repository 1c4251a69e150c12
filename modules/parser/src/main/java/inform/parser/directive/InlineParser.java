package inform.parser.directive;

import inform.lexer.TokenKind;
import inform.model.DictionaryWord;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Value;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import inform.parser.core.Parsing;
import inform.parser.core.SyntaxError;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.parser.statement.RoutineParser;
import inform.source.Rewrite;
import inform.source.SourceFile;
import inform.spi.InlineInform;
import java.util.List;

/** The parser's entry points for pieces of Inform 6 that another language holds. */
public final class InlineParser implements InlineInform {
    private final Parsing parsing;
    private final TokenStream tokens;
    private final DirectiveParser directives;
    private final ExpressionParser expressions;
    private final RoutineParser routines;

    public InlineParser(Parsing parsing) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.directives = new DirectiveParser(parsing);
        this.expressions = new ExpressionParser(parsing);
        this.routines = new RoutineParser(parsing, expressions);
    }

    @Override
    public void directives(SourceFile text) {
        directives.read(text);
    }

    @Override
    public Value constant(SourceFile text) {
        return expressions.asConstant(expression(text, List.of()), text.base());
    }

    @Override
    public Expr expression(SourceFile text, List<String> locals) {
        begin(text, locals, 0);
        try {
            Expr expression = expressions.parse(Context.SEQUENCE);
            tokens.take(TokenKind.SEMICOLON);
            expectEnd();
            return expression;
        } catch (SyntaxError reported) {
            return Numeral.ZERO;
        } finally {
            end();
        }
    }

    @Override
    public Statements statements(SourceFile text, List<String> locals, int firstLabel) {
        begin(text, locals, firstLabel);
        try {
            Stmt body = routines.body();
            expectEnd();
            parsing.scope.checkLabels(parsing.tokens.previous().position());
            return new Statements(body, parsing.scope.labelCount());
        } catch (SyntaxError reported) {
            return new Statements(new Stmt.Block(List.of(), text.base()), 0);
        } finally {
            end();
        }
    }

    @Override
    public void segments(SourceFile text, GameObject object, List<GameObject> classes) {
        begin(text, List.of(), 0);
        try {
            ObjectBody body = new ObjectBody(parsing, expressions, routines, object);
            for (GameObject type : classes) {
                body.inherit(type);
            }
            body.read(null);
            tokens.next();
            expectEnd();
        } catch (SyntaxError reported) {
            tokens.stop();
        } finally {
            end();
        }
    }

    @Override
    public DictionaryWord word(String source, int flags, int position) {
        return parsing.literals.dictionaryWord(source, flags, position);
    }

    private void begin(SourceFile text, List<String> locals, int firstLabel) {
        tokens.include(text);
        parsing.scope.setFirstLabel(firstLabel);
        if (!locals.isEmpty()) {
            // The locals are declared as a routine's are, by a header that is read before the text.
            Rewrite header = new Rewrite(text).insert(String.join(" ", locals) + ";", 0);
            tokens.include(parsing.context.sources().replace(header));
            routines.locals(parsing.tokens.peek().position());
        }
    }

    private void expectEnd() {
        tokens.expect(TokenKind.END, "the end of the Inform 6 text");
    }

    private void end() {
        tokens.stop();
        while (!tokens.at(TokenKind.END)) {
            tokens.next();
        }
        parsing.scope.clear();
    }
}
