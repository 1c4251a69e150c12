package inform.inter.build;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Scope;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Spelling;
import inform.inter.syntax.Term;
import inform.model.DictionaryWord;
import inform.model.ForwardReference;
import inform.model.Global;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.Value;
import inform.model.tree.Expr;
import inform.source.Problem;
import org.jspecify.annotations.Nullable;

/** Turns the values that lines hold into the program's operands. */
final class Terms {
    /** More names than the checker lets a chain of constants have. Inform 6 text can still make a loop. */
    private static final int MAX_ALIASES = 2000;

    private final Site site;
    private final Symbols symbols;
    private final Words words;

    Terms(Site site, Symbols symbols, Words words) {
        this.site = site;
        this.symbols = symbols;
        this.words = words;
    }

    Value value(Placed line) {
        return value(line.node().value(), line.node(), line.scope());
    }

    Value value(Term term, Node line, Scope scope) {
        return operand(term, line, scope) instanceof Value value
                ? value
                : site.badValue(line, Spelling.of(term) + " is a variable, where a constant is needed");
    }

    /** A simple value, which is not a local variable. */
    Operand operand(Term term, Node line, Scope scope) {
        if (term instanceof Term.Name name) {
            return symbol(scope.get(name.path()), line);
        } else if (term instanceof Term.Int number) {
            return site.number(number, line);
        } else if (term instanceof Term.Quoted quoted) {
            return site.text(quoted.text(), Text.Use.VALUE, line);
        } else if (term instanceof Term.Word word) {
            return words.enter(word, DictionaryWord.NOUN, line);
        } else if (term instanceof Term.Glob glob) {
            return site.inform.constant(site.piece(glob.text(), line));
        } else if (term instanceof Term.Real real) {
            if (site.target.wordSize() < Float.BYTES) {
                site.report(Problem.UNSUPPORTED, line, "Real numbers need a 32-bit machine: compile with -G");
            }
            return Numeral.of(Float.floatToIntBits(real.value()));
        }
        return Numeral.ZERO;
    }

    /** A term as a text that has this use; null if it is not a literal text. */
    @Nullable
    Text text(Term term, Text.Use use, Node line) {
        if (term instanceof Term.Quoted quoted) {
            return site.text(quoted.text(), use, line);
        }
        boolean isLiteral = term instanceof Term.Glob glob && glob.text().startsWith("\"");
        return isLiteral && site.inform.constant(site.piece(((Term.Glob) term).text(), line)) instanceof Text text
                ? site.text(text.characters(), use, line)
                : null;
    }

    Operand symbol(Declaration declaration, Node line) {
        Node definition = declaration.node();
        if (declaration.is(Construct.PLUG) && definition.text().startsWith("#")) {
            return site.inform.constant(site.piece(definition.text(), line));
        }
        if (definition.value() instanceof Term.Braced braced
                && (braced.form() == Term.Form.INLINE || braced.form() == Term.Form.GRAMMAR)) {
            return site.badValue(
                    line,
                    "\"" + declaration.name() + "\" is " + braced.form().opening()
                            + " }, which has no address of its own");
        }
        Symbol symbol = symbols.of(declaration);
        symbol.markUsed(line.position());
        if (!symbol.isDefined()) {
            return new ForwardReference(symbol, line.position());
        }
        return symbol.meaning() instanceof Global global ? global : symbol;
    }

    /** What a value stands for; null if that depends on a name that has no meaning yet. */
    static @Nullable Value known(Expr expr) {
        Expr meaning = expr;
        for (int aliases = 0; aliases < MAX_ALIASES; aliases++) {
            Symbol symbol = meaning instanceof ForwardReference forward ? forward.symbol() : null;
            symbol = meaning instanceof Symbol named ? named : symbol;
            if (symbol == null) {
                return meaning instanceof Value value ? value : null;
            }
            if (!symbol.isDefined()) {
                return null;
            }
            meaning = symbol.meaning();
        }
        return null;
    }

    /** The number that a value stands for; zero, after an error, if it is not one that is known by now. */
    int knownNumber(Term term, Placed line, String purpose) {
        return known(value(term, line.node(), line.scope())) instanceof Numeral number
                ? number.value()
                : site.badValue(line.node(), purpose + " must be a known number")
                        .value();
    }

    /** The values of a property: those of an {@code inline} list, or else just one. */
    Value[] inlined(Term term, Node line, Scope scope) {
        Declaration list = term instanceof Term.Name name ? scope.get(name.path()) : null;
        if (list != null && list.node().value() instanceof Term.Braced braced && braced.form() == Term.Form.INLINE) {
            return items(braced, list.node(), list.scope());
        }
        return new Value[] {value(term, line, scope)};
    }

    Value[] items(Term.Braced braced, Node line, Scope scope) {
        Value[] values = new Value[braced.items().size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = value(braced.items().get(index), line, scope);
        }
        return values;
    }
}
