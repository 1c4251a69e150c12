package inform.parser.expression;

import inform.lexer.TokenKind;
import inform.model.DataArray;
import inform.model.DictionaryWord;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.options.Setting;
import inform.parser.core.Constants;
import inform.parser.core.Names;
import inform.parser.core.Parsing;
import inform.source.Problem;

/** Warns when a name or literal is plainly the wrong kind of thing. Variables and constants may be anything. */
public final class TypeChecks {
    /** What an operand should be. */
    public enum Expected {
        OBJECT("an object"),
        OBJECT_OR_CLASS("an object or a class"),
        RECEIVER("an object, a class, a routine or a string"),
        CLASS("a class"),
        ATTRIBUTE("an attribute"),
        PROPERTY("a property"),
        ROUTINE("a routine");

        private final String description;

        Expected(String description) {
            this.description = description;
        }

        private boolean accepts(Symbol.Kind kind) {
            return switch (kind) {
                case UNDEFINED, CONSTANT, GLOBAL -> true;
                case OBJECT -> this == OBJECT || this == OBJECT_OR_CLASS || this == RECEIVER;
                case CLASS -> this == CLASS || this == OBJECT_OR_CLASS || this == RECEIVER;
                case ROUTINE -> this == ROUTINE || this == RECEIVER;
                case ATTRIBUTE -> this == ATTRIBUTE;
                case PROPERTY, INDIVIDUAL_PROPERTY -> this == PROPERTY;
                case ARRAY, FAKE_ACTION -> false;
            };
        }
    }

    private final Parsing parsing;

    TypeChecks(Parsing parsing) {
        this.parsing = parsing;
    }

    void checkOperands(Operator operator, Expr left, Expr right, int position) {
        switch (operator) {
            case HAS, HASNT -> {
                expectBoth(Expected.OBJECT, left, Expected.ATTRIBUTE, right, operator, position);
                checkAttributeNumber(operator, right, position);
            }
            case IN, NOTIN -> expectBoth(Expected.OBJECT, left, Expected.OBJECT_OR_CLASS, right, operator, position);
            case OFCLASS -> expect(Expected.CLASS, right, "ofclass", position);
            case PROVIDES -> expect(Expected.PROPERTY, right, "provides", position);
            case PROPERTY, PROPERTY_ADDRESS, PROPERTY_LENGTH -> {
                boolean isMessage = operator == Operator.PROPERTY && parsing.tokens.at(TokenKind.OPEN_PAREN);
                Expected owner = isMessage ? Expected.RECEIVER : Expected.OBJECT_OR_CLASS;
                expectBoth(owner, left, Expected.PROPERTY, right, operator, position);
            }
            case BYTE_ENTRY, WORD_ENTRY -> checkArrayOperator(operator, left, position);
            default -> {}
        }
    }

    /** An instruction that tests an attribute which objects cannot have would halt the interpreter. */
    private void checkAttributeNumber(Operator operator, Expr attribute, int position) {
        int count = parsing.options.get(Setting.NUM_ATTR_BYTES) * Byte.SIZE;
        if (parsing.target.objectsAreNumbers()
                && attribute instanceof Numeral number
                && (number.value() < 0 || number.value() >= count)) {
            String message = "There is no attribute " + number.value() + " to test: they run from 0 to " + (count - 1);
            parsing.report(Problem.MACHINE_LIMIT, position, message);
        }
    }

    private void expectBoth(Expected first, Expr left, Expected second, Expr right, Operator operator, int position) {
        expect(first, left, operator.spelling(), position);
        expect(second, right, operator.spelling(), position);
    }

    public void expect(Expected expected, Expr operand, String construct, int position) {
        if (operand instanceof Symbol symbol && !expected.accepts(kindOf(symbol))) {
            complain(expected, "the " + Names.noun(kindOf(symbol)) + " \"" + symbol.name() + '"', construct, position);
        } else if (operand instanceof DictionaryWord) {
            complain(expected, "a dictionary word", construct, position);
        } else if (operand instanceof Text && expected != Expected.RECEIVER) {
            complain(expected, "a string", construct, position);
        } else if (operand instanceof Expr.Binary list && list.operator() == Operator.OR) {
            expect(expected, list.left(), construct, position);
            expect(expected, list.right(), construct, position);
        }
    }

    private void complain(Expected expected, String found, String construct, int position) {
        String message = "This '" + construct + "' is given " + found + " where it needs " + expected.description;
        parsing.report(Problem.WRONG_TYPE, position, message);
    }

    /** A constant may stand for anything, unless it holds an object's address. */
    private Symbol.Kind kindOf(Symbol symbol) {
        boolean holdsObject = symbol.kind() == Symbol.Kind.CONSTANT
                && !parsing.target.objectsAreNumbers()
                && symbol.meaning() instanceof Symbol alias
                && alias.kind() == Symbol.Kind.OBJECT;
        return holdsObject ? Symbol.Kind.OBJECT : symbol.kind();
    }

    private void checkArrayOperator(Operator operator, Expr left, int position) {
        // A library's arrays, such as its parse table, often mix bytes and words on purpose.
        if (!(Constants.known(left) instanceof DataArray array)
                || parsing.fileAt(array.position()).isSystem()) {
            return;
        }
        boolean holdsWords = array.kind() == DataArray.Kind.WORDS || array.kind() == DataArray.Kind.TABLE;
        if (operator == Operator.BYTE_ENTRY && holdsWords) {
            parsing.report(
                    Problem.ARRAY_OPERATOR,
                    position,
                    "This array holds words, and '->' picks out a single byte: write '-->' for an entry");
        } else if (operator == Operator.WORD_ENTRY && !holdsWords && array.kind() != DataArray.Kind.BUFFER) {
            parsing.report(
                    Problem.ARRAY_OPERATOR,
                    position,
                    "This array holds bytes, and '-->' takes several at once: write '->' for an entry");
        }
    }
}
