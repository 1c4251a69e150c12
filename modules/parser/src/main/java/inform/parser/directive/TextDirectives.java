package inform.parser.directive;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.DictionaryWord;
import inform.model.Symbol;
import inform.model.Text;
import inform.options.Switch;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.Problem;
import inform.spi.CharacterSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The directives about how text is stored: {@code Abbreviate}, {@code Lowstring}, {@code Dictionary} and {@code Zcharacter}. */
final class TextDirectives {
    private static final int ALPHABET_ROWS = 3;

    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;

    TextDirectives(Parsing parsing, ExpressionParser expressions) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
    }

    /** {@code abbreviate = "Abbreviate" STRING*} */
    void abbreviate() {
        while (!tokens.at(TokenKind.SEMICOLON)) {
            Token string = tokens.expect(TokenKind.STRING, "an abbreviation in double quotes");
            if (parsing.options.on(Switch.ECONOMY)) {
                addAbbreviation(parsing.literals.text(string, Text.Use.ABBREVIATION));
            }
        }
    }

    private void addAbbreviation(Text text) {
        List<Text> abbreviations = parsing.program.abbreviations();
        abbreviations.add(text);
        String advice = "$MAX_ABBREVS can be raised to 96";
        parsing.checkLimit(
                abbreviations.size(), parsing.limits.abbreviations(), "abbreviations", text.position(), advice);
    }

    /** {@code lowString = "Lowstring" NAME STRING} */
    void lowString() {
        Token name = tokens.expect(TokenKind.WORD, "a new low string's name");
        Text text = parsing.literals.text(tokens.expect(TokenKind.STRING, "a string"), Text.Use.LOW_STRING);
        parsing.names.define(name, Symbol.Kind.CONSTANT, text);
    }

    /** {@code dictionary = "Dictionary" WORD ( CONSTANT CONSTANT? )?} */
    void dictionary() {
        if (!tokens.at(TokenKind.QUOTED) && !tokens.at(TokenKind.STRING)) {
            throw tokens.expected("a dictionary word");
        }
        Token token = tokens.next();
        DictionaryWord word = parsing.literals.dictionaryWord(token.text(), 0, token.position());
        if (!tokens.at(TokenKind.SEMICOLON)) {
            word.addFlags(field());
        }
        if (!tokens.at(TokenKind.SEMICOLON)) {
            if (parsing.target.systemConstant("dict_par3") == null) {
                parsing.report(
                        Problem.IGNORED_VALUE,
                        token.position(),
                        "$ZCODE_LESS_DICT_DATA leaves no room for this word's last value, so it is lost");
            }
            word.addExtraData(field());
        }
    }

    private int field() {
        int position = tokens.peek().position();
        int value = expressions.number(Context.LIST, "A dictionary flag");
        int limit = parsing.limits.dictionaryField();
        if (value < 0 || value > limit) {
            parsing.report(Problem.BYTE_RANGE, position, "A dictionary flag value must be in the range 0 to " + limit);
        }
        return value & limit;
    }

    /**
     * <pre>{@code
     * characterSet = "Zcharacter" ( STRING STRING STRING | CHARACTER
     *     | ( "table" "+"? | "terminating" ) ( NUMBER | CHARACTER )* )
     * }</pre>
     */
    void characterSet(Token directive) {
        CharacterSet.Change change;
        List<int[]> rows = new ArrayList<>();
        if (tokens.at(TokenKind.STRING)) {
            change = CharacterSet.Change.SET_ALPHABET;
            while (rows.size() < ALPHABET_ROWS) {
                rows.add(parsing.literals.characters(
                        tokens.expect(TokenKind.STRING, "a row of the alphabet in double quotes")));
            }
        } else if (tokens.at(TokenKind.QUOTED)) {
            change = CharacterSet.Change.ADD_TO_ALPHABET;
            rows.add(new int[] {character()});
        } else {
            change = listChange();
            rows.add(characterList());
        }
        parsing.target.characterSet().change(change, rows, parsing.program, directive.position());
    }

    private CharacterSet.Change listChange() {
        if (tokens.takeInAnyCase(Keyword.TABLE)) {
            return tokens.take(TokenKind.PLUS) ? CharacterSet.Change.EXTEND_TABLE : CharacterSet.Change.SET_TABLE;
        }
        if (!tokens.takeInAnyCase(Keyword.TERMINATING)) {
            throw tokens.expected("three alphabet strings, a character, 'table' or 'terminating'");
        }
        return CharacterSet.Change.ADD_TERMINATORS;
    }

    private int[] characterList() {
        int[] characters = new int[0];
        while (!tokens.at(TokenKind.SEMICOLON)) {
            characters = Arrays.copyOf(characters, characters.length + 1);
            characters[characters.length - 1] =
                    tokens.at(TokenKind.NUMBER) ? tokens.next().value() : character();
        }
        return characters;
    }

    private int character() {
        Token token = tokens.expect(TokenKind.QUOTED, "a character in single quotes");
        int[] characters = parsing.literals.characters(token);
        if (characters.length != 1) {
            throw parsing.abandon(Problem.SYNTAX, token.position(), "Expected a single character but found " + token);
        }
        return characters[0];
    }
}
