package inform.parser.directive;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.DataArray;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.Value;
import inform.parser.core.Constants;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code Array} directive. */
final class ArrayDirective {
    private static final int MAX_BYTE = 0xFF;

    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;

    ArrayDirective(Parsing parsing, ExpressionParser expressions) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
    }

    /** {@code array = "Array" NAME "static"? ( "->" | "-->" | "string" | "table" | "buffer" ) contents} */
    void array() {
        Token name = tokens.expect(TokenKind.WORD, "a new array's name");
        boolean readOnly = tokens.takeInAnyCase(Keyword.STATIC);
        DataArray.Kind kind = kindOf(tokens.peek());
        if (kind == null) {
            throw tokens.expected("'->', '-->', 'string', 'table' or 'buffer'");
        }
        tokens.next();
        DataArray array = new DataArray(name.word().text(), kind, readOnly, name.position());
        parsing.names.define(name, Symbol.Kind.ARRAY, array);
        parsing.program.addArray(array);
        contents(array, false);
    }

    private static DataArray.@Nullable Kind kindOf(Token token) {
        return switch (token.keywordInAnyCase()) {
            case STRING -> DataArray.Kind.STRING;
            case TABLE -> DataArray.Kind.TABLE;
            case BUFFER -> DataArray.Kind.BUFFER;
            default ->
                token.is(TokenKind.ARROW)
                        ? DataArray.Kind.BYTES
                        : token.is(TokenKind.LONG_ARROW) ? DataArray.Kind.WORDS : null;
        };
    }

    /** Whether what follows a global's name is an array, as in {@code Global x -> 8} or {@code Global x data 8}. */
    boolean atOldStyleArray() {
        Keyword keyword = tokens.peek().keywordInAnyCase();
        boolean oldKeyword = keyword == Keyword.DATA || keyword == Keyword.INITIAL || keyword == Keyword.INITSTR;
        return (oldKeyword || kindOf(tokens.peek()) != null) && !tokens.peek(1).is(TokenKind.SEMICOLON);
    }

    DataArray oldStyleArray(Token name) {
        Token form = tokens.next();
        DataArray.Kind kind = kindOf(form);
        DataArray array = new DataArray(null, kind == null ? DataArray.Kind.BYTES : kind, false, name.position());
        parsing.program.addArray(array);
        contents(array, form.keywordInAnyCase() == Keyword.INITIAL);
        return array;
    }

    /** {@code contents = STRING | CONSTANT+ | "[" ( CONSTANT | ";" )* "]"} */
    private void contents(DataArray array, boolean alwaysList) {
        int position = tokens.peek().position();
        if (tokens.at(TokenKind.STRING) && tokens.peek(1).is(TokenKind.SEMICOLON)) {
            fill(array, characters(tokens.next(), array), position);
            return;
        }
        boolean bracketed = tokens.take(TokenKind.OPEN_BRACKET);
        List<Value> values = new ArrayList<>();
        while (!tokens.at(bracketed ? TokenKind.CLOSE_BRACKET : TokenKind.SEMICOLON)) {
            if (!bracketed || !tokens.take(TokenKind.SEMICOLON)) {
                int entryPosition = tokens.peek().position();
                values.add(expressions.constant(Context.LIST));
                if (bracketed || alwaysList || values.size() > 1 || !tokens.at(TokenKind.SEMICOLON)) {
                    checkEntry(array, values.get(values.size() - 1), entryPosition);
                }
            }
        }
        if (bracketed) {
            tokens.next();
        } else if (values.size() == 1 && !alwaysList) {
            int length = expressions.asNumber(values.get(0), position, "An array's size");
            array.fill(checkLength(array, length, position), new Value[0]);
            return;
        }
        fill(array, values, position);
    }

    private void fill(DataArray array, List<Value> values, int position) {
        array.fill(checkLength(array, values.size(), position), values.toArray(new Value[0]));
    }

    private List<Value> characters(Token string, DataArray array) {
        List<Value> codes = new ArrayList<>();
        for (int character : parsing.literals.characters(string)) {
            int code = parsing.target.characterSet().codeOf(character, string.position());
            if (code > MAX_BYTE && holdsBytes(array)) {
                throw parsing.abandon(
                        Problem.BAD_CHARACTER,
                        string.position(),
                        "This text has a character whose code does not fit in a byte: declare the array with '-->' or 'table'");
            }
            codes.add(Numeral.of(code));
        }
        return codes;
    }

    private boolean holdsBytes(DataArray array) {
        return array.kind().entrySize(parsing.target.wordSize()) == 1;
    }

    private void checkEntry(DataArray array, Value value, int position) {
        if (!holdsBytes(array)) {
            return;
        }
        Numeral number = Constants.number(value, parsing);
        if (number == null) {
            parsing.report(
                    Problem.NOT_CONSTANT,
                    position,
                    "A byte entry must be a number known by now: define it earlier, or use '-->' for addresses");
        } else if (number.value() < lowestByte() || number.value() > MAX_BYTE) {
            parsing.report(
                    Problem.BYTE_RANGE,
                    position,
                    number.value()
                            + " does not fit in a byte, so only its lowest 8 bits are kept: use '-->' or 'table'");
        }
    }

    /** Inform 7 puts -1 in byte arrays for 32-bit machines, meaning 255. */
    private int lowestByte() {
        return parsing.target.wordSize() > Short.BYTES ? Byte.MIN_VALUE : 0;
    }

    private int checkLength(DataArray array, int length, int position) {
        int wordSize = parsing.target.wordSize();
        int most = array.kind() == DataArray.Kind.STRING
                ? MAX_BYTE
                : (parsing.limits.arrayBytes() - array.kind().headerSize(wordSize))
                        / array.kind().entrySize(wordSize);
        if (length < 1 || length > most) {
            String message = "This array would have " + length + " entries, but its kind holds from 1 to " + most;
            throw parsing.abandon(Problem.MACHINE_LIMIT, position, message);
        }
        return length;
    }
}
