package inform.parser.expression;

import inform.ir.Op;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.DictionaryWord;
import inform.model.Global;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Text;
import inform.model.Value;
import inform.model.tree.SystemFunction;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.source.Problem;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the literals and built-in names at the leaves of an expression. */
final class Leaves {
    private final Parsing parsing;
    private final TokenStream tokens;

    Leaves(Parsing parsing) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
    }

    /** {@code literal = NUMBER | FLOAT | STRING | CHARACTER | WORD | "##" NAME | "#" NAME | "#" LETTER "$" NAME} */
    Value literal() {
        return switch (tokens.peek().kind()) {
            case NUMBER -> Numeral.wrapped(tokens.next().value(), parsing.target.wordSize());
            case FLOAT -> floatingPoint(tokens.next());
            case STRING -> parsing.literals.text(tokens.next(), Text.Use.VALUE);
            case QUOTED -> parsing.literals.quoted(tokens.next());
            case ACTION -> parsing.names.action(tokens.next());
            case HASH_DOLLAR -> oldForm(tokens.next());
            case HASH -> systemConstant();
            default -> throw tokens.expected("an expression");
        };
    }

    private Value floatingPoint(Token token) {
        if (parsing.target.wordSize() < Float.BYTES) {
            parsing.report(
                    Problem.UNSUPPORTED,
                    token.position(),
                    "A floating-point number needs 32 bits: compile for Glulx, with -G");
        }
        return Numeral.of(token.value());
    }

    private Value systemConstant() {
        tokens.next();
        Token name = tokens.expect(TokenKind.WORD, "the name of a system constant after '#'");
        Value value = parsing.target.systemConstant(name.word().text().toLowerCase(Locale.ROOT));
        if (value == null) {
            String message = "There is no system constant \"#" + name + "\" on this machine, with these settings";
            throw parsing.abandon(Problem.UNDEFINED_NAME, name.position(), message);
        }
        return value;
    }

    private Value oldForm(Token token) {
        int position = token.position();
        switch (token.value()) {
            case 'a':
                parsing.report(Problem.OBSOLETE, position, token + " is outdated: write ##" + token.word());
                return parsing.names.action(token);
            case 'n':
                return parsing.literals.dictionaryWord(token.word().text(), DictionaryWord.NOUN, position);
            case 'r':
                parsing.report(Problem.OBSOLETE, position, token + " is outdated: leave out the #r$");
                Operand routine = parsing.names.reference(token);
                return routine instanceof Value value ? value : indexOfGlobal(token);
            case 'g':
                return indexOfGlobal(token);
            default:
                if (!parsing.options.legacy()) {
                    throw parsing.abandon(
                            Problem.SYNTAX,
                            position,
                            token + " is Inform 5's way to write '" + token.word() + "': use the quotes, or --legacy");
                }
                parsing.report(Problem.LEGACY, position, "Allowing the obsolete '#w$word' for 'word'");
                return parsing.literals.dictionaryWord(token.word().text(), DictionaryWord.NOUN, position);
        }
    }

    private Value indexOfGlobal(Token name) {
        if (parsing.names.reference(name) instanceof Global global) {
            return Numeral.of(parsing.program.globals().expose(global));
        }
        throw parsing.abandon(Problem.SYNTAX, name.position(), "Expected the name of a global variable after '#g$'");
    }

    /** The built-in function that a word names, unless the program has replaced it. */
    @Nullable
    SystemFunction systemFunction(Token name) {
        SystemFunction function =
                switch (name.keyword()) {
                    case PARENT -> SystemFunction.PARENT;
                    case CHILD -> SystemFunction.CHILD;
                    case ELDEST -> SystemFunction.ELDEST;
                    case SIBLING -> SystemFunction.SIBLING;
                    case YOUNGER -> SystemFunction.YOUNGER;
                    case ELDER -> SystemFunction.ELDER;
                    case YOUNGEST -> SystemFunction.YOUNGEST;
                    case CHILDREN -> SystemFunction.CHILDREN;
                    case METACLASS -> SystemFunction.METACLASS;
                    case RANDOM -> SystemFunction.RANDOM;
                    case INDIRECT -> SystemFunction.INDIRECT;
                    case GLK -> parsing.target.supports(Op.GLK) ? SystemFunction.GLK : null;
                    default -> null;
                };
        return parsing.names.isReplacedSystemFunction(name.keyword()) ? null : function;
    }
}
