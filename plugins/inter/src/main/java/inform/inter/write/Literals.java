package inform.inter.write;

import inform.inter.syntax.Annotation;
import inform.inter.syntax.Notes;
import inform.inter.syntax.Spelling;
import inform.inter.syntax.Term;
import inform.model.Action;
import inform.model.DictionaryWord;
import inform.model.Displaced;
import inform.model.ForwardReference;
import inform.model.GlobalAddress;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Symbol;
import inform.model.SystemConstant;
import inform.model.Text;
import inform.model.Value;
import inform.source.SourceMap;
import inform.spi.InlineInform;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Spells operands as Inter values. What Inter has no notation for becomes a glob. */
final class Literals {
    private final Program program;
    private final SymbolNames names;
    private final InlineInform inform;
    private final SourceMap sources;
    private final Map<DictionaryWord, String> words = new HashMap<>();
    private final List<Text> valueTexts = new ArrayList<>();
    private final Map<String, String> sums = new LinkedHashMap<>();

    Literals(Program program, SymbolNames names, InlineInform inform, SourceMap sources) {
        this.program = program;
        this.names = names;
        this.inform = inform;
        this.sources = sources;
    }

    /** An operand that is not a local variable or the stack. */
    String of(Operand operand) {
        if (operand instanceof Numeral number) {
            return number.toString();
        } else if (operand instanceof ForwardReference forward) {
            return of(forward.symbol());
        } else if (operand instanceof Symbol symbol) {
            return symbol(symbol);
        } else if (operand instanceof Text text) {
            if (text.use() == Text.Use.VALUE && !names.has(text)) {
                names.invent(text, "text");
                valueTexts.add(text);
            }
            return names.has(text) ? names.url(text) : text(text);
        } else if (operand instanceof DictionaryWord word) {
            return words.computeIfAbsent(word, this::word);
        } else if (operand instanceof Action action) {
            return names.urlOf(action.toString());
        } else if (operand instanceof Displaced displaced) {
            String sum = Spelling.braced(Term.Form.SUM, List.of(of(displaced.base()), "" + displaced.offset()));
            return names.urlOf(sums.computeIfAbsent(sum, key -> names.fresh("offset")));
        } else if (operand instanceof SystemConstant || operand instanceof GlobalAddress) {
            return Spelling.of(new Term.Glob(operand.toString()));
        }
        return names.url(operand);
    }

    /** The entries of a list. Inform's tool would split one at a comma, even within quotes. */
    List<String> all(List<? extends Operand> operands) {
        return operands.stream()
                .map(each -> each instanceof DictionaryWord word && of(word).contains(",") ? names.url(word) : of(each))
                .toList();
    }

    /**
     * Writes the constants that other lines have needed. Only a constant can be calculated; and a program can see the
     * order of the texts whose addresses it has, which is kept by defining them all together.
     */
    void writeNamedValues(Output out) {
        out.heading("Texts and sums");
        Notes anonymous = new Notes().flag(Annotation.ANONYMOUS, true);
        valueTexts.sort(Comparator.comparingInt(Text::number));
        valueTexts.forEach(text -> out.line("constant " + names.of(text) + " = " + text(text), anonymous));
        sums.forEach((sum, name) -> out.line("constant " + name + " = " + sum, anonymous));
    }

    String attribute(int number) {
        return names.urlOf(program.world().attributeNames().get(number).get(0));
    }

    private String symbol(Symbol symbol) {
        if (names.has(symbol)) {
            return names.url(symbol);
        }
        return switch (symbol.kind()) {
            case ATTRIBUTE -> attribute(((Numeral) symbol.meaning()).value());
            case PROPERTY, INDIVIDUAL_PROPERTY ->
                names.url(program.world().property(((Numeral) symbol.meaning()).value()));
            default -> of(symbol.meaning());
        };
    }

    static String text(Text text) {
        StringBuilder plain = new StringBuilder();
        for (int marked : text.characters()) {
            int character = simplified(marked);
            if (!isPlain(character)) {
                return Spelling.of(new Term.Glob(informText(text)));
            }
            plain.appendCodePoint(character);
        }
        return Spelling.quoted(plain.toString());
    }

    /** Every machine's own character set agrees with ASCII. */
    private static int simplified(int character) {
        int code = character ^ Text.NATIVE;
        return code >= ' ' && code <= '~' ? code : character;
    }

    private static boolean isPlain(int character) {
        return (character >= ' ' || character == '\n' || character == '\t')
                && Character.isValidCodePoint(character)
                && Character.getType(character) != Character.SURROGATE;
    }

    /** A text as an Inform 6 literal. */
    static String informText(Text text) {
        StringBuilder out = new StringBuilder("\"");
        boolean afterNumber = false;
        for (int character : text.characters()) {
            boolean isMarked = (character & ~Text.CODE_MASK) != 0;
            if (!isMarked && (character == '\t' || !isPlain(character) || afterNumber && Spelling.isDigit(character))) {
                out.append("@{").append(Integer.toHexString(character)).append('}');
            } else {
                out.append(new Text(new int[] {character}, text.use(), text.position()).spelling());
            }
            afterNumber = (character & Text.NATIVE) != 0;
        }
        return out.append('"').toString();
    }

    private String word(DictionaryWord word) {
        String spelling = word.spelling();
        boolean hasEscapes = spelling.length() > 1 && spelling.contains("@");
        String letters =
                hasEscapes ? decoded(spelling) : spelling.replace('^', '\'').replace('~', '"');
        return Spelling.of(new Term.Word(letters, false));
    }

    /** The parser is asked to read the word as a string, whose escapes are the same. */
    private String decoded(String spelling) {
        String literal = '"' + spelling.replace('^', '\'').replace('"', '~') + '"';
        Value read = inform.constant(sources.addVeneer("dictionary word", literal.getBytes(StandardCharsets.UTF_8)));
        StringBuilder letters = new StringBuilder();
        for (int marked : read instanceof Text text ? text.characters() : new int[0]) {
            int letter = simplified(marked);
            letters.append(isPlain(letter) ? Character.toString(letter) : "@@" + (letter & Text.CODE_MASK));
        }
        return letters.toString();
    }
}
