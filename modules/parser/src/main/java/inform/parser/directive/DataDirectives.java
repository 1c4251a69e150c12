package inform.parser.directive;

import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Global;
import inform.model.Globals;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.Value;
import inform.parser.core.Constants;
import inform.parser.core.Names;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.Note;
import inform.source.Problem;
import org.jspecify.annotations.Nullable;

/** Constants and global variables. */
final class DataDirectives {
    private final Parsing parsing;
    private final TokenStream tokens;
    private final Names names;
    private final ExpressionParser expressions;
    private final ArrayDirective arrays;

    DataDirectives(Parsing parsing, ExpressionParser expressions, ArrayDirective arrays) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.names = parsing.names;
        this.expressions = expressions;
        this.arrays = arrays;
    }

    /** {@code constant = "Constant" NAME optionalValue ( "," NAME optionalValue )*} */
    void constant() {
        do {
            Token name = tokens.expect(TokenKind.WORD, "a new constant's name");
            Value value = optionalValue();
            if (GrammarSettings.isSetting(name)) {
                new GrammarSettings(parsing, expressions).set(name, value == null ? Numeral.ZERO : value);
            } else if (value == null
                    && isSetBySwitch(name.word().text())
                    && names.symbol(name).isDefined()) {
                names.use(name);
            } else {
                names.define(name, Symbol.Kind.CONSTANT, value == null ? Numeral.ZERO : value);
            }
        } while (tokens.take(TokenKind.COMMA));
    }

    private static boolean isSetBySwitch(String name) {
        return name.equalsIgnoreCase("DEBUG") || name.equalsIgnoreCase("STRICT_MODE");
    }

    /** {@code optionalValue = ( "="? CONSTANT )?} */
    private @Nullable Value optionalValue() {
        boolean given = tokens.take(TokenKind.ASSIGN) || !tokens.at(TokenKind.SEMICOLON) && !tokens.at(TokenKind.COMMA);
        return given ? expressions.constant(Context.CONSTANT) : null;
    }

    /** {@code default = "Default" NAME optionalValue} */
    void defaultConstant() {
        Token name = tokens.expect(TokenKind.WORD, "a constant's name");
        Value value = optionalValue();
        if (!names.symbol(name).isDefined()) {
            names.define(name, Symbol.Kind.CONSTANT, value == null ? Numeral.ZERO : value);
        }
    }

    /** {@code undef = "Undef" NAME} */
    void undefine() {
        Token name = tokens.expect(TokenKind.WORD, "a constant's name");
        Symbol symbol = names.symbol(name);
        if (symbol.kind() == Symbol.Kind.CONSTANT) {
            symbol.markUsed(name.position());
            names.forget(name.word());
        } else if (symbol.isDefined()) {
            parsing.report(
                    Problem.SYNTAX,
                    name.position(),
                    "Undef removes only constants, so the " + Names.noun(symbol.kind()) + " \"" + name
                            + "\" must stay");
        }
    }

    /** {@code global = "Global" NAME optionalValue} */
    void global() {
        Token name = tokens.expect(TokenKind.WORD, "a new global variable's name");
        Global global = names.symbol(name).meaning() instanceof Global existing ? existing : declare(name);
        if (arrays.atOldStyleArray()) {
            if (!parsing.options.legacy()) {
                String message = "A global holds a single value: write 'Array " + name + "' for this";
                throw parsing.abandon(Problem.SYNTAX, name.position(), message, Note.of("--legacy allows it"));
            }
            parsing.report(Problem.LEGACY, name.position(), "Allowing an array declared with 'Global'");
            global.setInitial(arrays.oldStyleArray(name));
            return;
        }
        Value value = optionalValue();
        if (value == null) {
            return;
        }
        if (!parsing.carried.initialisedGlobals.add(global)
                && !Constants.known(global.initial()).equals(Constants.known(value))) {
            String message = "Global \"" + name + "\" is declared again with a different initial value";
            parsing.report(
                    Problem.DUPLICATE_NAME,
                    name.position(),
                    message,
                    new Note(names.symbol(name).position(), "first defined here"));
        }
        global.setInitial(value);
    }

    private Global declare(Token name) {
        Globals globals = parsing.program.globals();
        int index = globals.declared().size();
        parsing.checkLimit(
                index + 1,
                parsing.limits.globals(),
                "global variables",
                name.position(),
                "keep some values in an array");
        Global global = globals.declare(name.word().text(), parsing.target.globalNumber(index));
        names.define(name, Symbol.Kind.GLOBAL, global);
        return global;
    }
}
