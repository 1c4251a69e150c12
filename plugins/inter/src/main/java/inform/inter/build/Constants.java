package inform.inter.build;

import inform.inter.check.Counterparts;
import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.Action;
import inform.model.Displaced;
import inform.model.Grammar;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Defines the constants that are single values. One that depends on a later line waits until that has been met. */
final class Constants {
    private final Site site;
    private final Symbols symbols;
    private final Terms terms;
    private final List<Waiting> waiting = new ArrayList<>();

    /** A constant with its ingredients. The form is null if there is just the one, and nothing to calculate. */
    private record Waiting(Declaration constant, Term.@Nullable Form form, Value[] values) {}

    Constants(Site site, Symbols symbols, Terms terms) {
        this.site = site;
        this.symbols = symbols;
        this.terms = terms;
    }

    void declare(Placed line) {
        Node node = line.node();
        Declaration constant = line.declaration();
        String action = Symbols.actionName(node);
        if (action != null && (node.has(Annotation.ACTION) || node.has(Annotation.FAKE_ACTION))) {
            declareAction(constant, action);
            return;
        }
        Text low = node.has(Annotation.LOW_STRING) ? terms.text(node.value(), Text.Use.LOW_STRING, node) : null;
        Waiting pending = node.value() instanceof Term.Braced braced
                ? new Waiting(constant, braced.form(), terms.items(braced, node, line.scope()))
                : new Waiting(constant, null, new Value[] {low != null ? low : terms.value(line)});
        if (!settle(pending)) {
            waiting.add(pending);
        }
    }

    private void declareAction(Declaration constant, String name) {
        Node node = constant.node();
        Grammar grammar = site.program.grammar();
        if (symbols.of(constant).meaning() instanceof Action) {
            return; // Inform 6 text has mentioned it, which is enough to make it.
        }
        if (node.has(Annotation.FAKE_ACTION)) {
            symbols.define(constant, Symbol.Kind.FAKE_ACTION, grammar.addFakeAction(name, node.position()));
            return;
        }
        Symbol handler = site.program.symbols().mention(name + "Sub");
        handler.markUsed(node.position());
        Action action = grammar.addAction(name, handler, node.position());
        if (node.has(Annotation.META)) {
            action.markMeta();
        }
        symbols.define(constant, Symbol.Kind.CONSTANT, action);
    }

    /** Defines each waiting constant whose ingredients are known by now. */
    void settle() {
        for (int before = -1; before != waiting.size(); ) {
            before = waiting.size();
            List<Waiting> tried = List.copyOf(waiting);
            waiting.clear();
            for (Waiting pending : tried) {
                if (!settle(pending)) {
                    waiting.add(pending);
                }
            }
        }
    }

    /** Defines the rest. What they name may yet come from the veneer, but nothing can be calculated from that. */
    void finish() {
        settle();
        for (Waiting pending : waiting) {
            Value value = pending.form == null
                    ? pending.values[0]
                    : site.badValue(pending.constant.node(), "This calculation uses a name that has no known value");
            symbols.define(pending.constant, Symbol.Kind.CONSTANT, value);
        }
    }

    private boolean settle(Waiting pending) {
        List<Value> known = new ArrayList<>();
        for (Value value : pending.values) {
            Value meaning = Terms.known(value);
            if (meaning == null) {
                return false;
            }
            known.add(meaning);
        }
        Node node = pending.constant.node();
        Value result = known.get(0);
        for (int index = 1; pending.form != null && index < known.size(); index++) {
            result = calculate(pending.form, result, known.get(index), node);
        }
        if (result instanceof Numeral number && Counterparts.GRAMMAR_SETTINGS.contains(node.name())) {
            site.inform.directives(site.piece("Constant " + node.name() + " = " + number + ";", node));
        }
        if (!node.has(Annotation.ALIAS) || !defineAlias(pending.constant, pending.values[0])) {
            symbols.define(pending.constant, Symbol.Kind.CONSTANT, result);
        }
        return true;
    }

    private boolean defineAlias(Declaration alias, Value value) {
        if (!(value instanceof Symbol original && original.meaning() instanceof Numeral number)) {
            return false;
        }
        String name = symbols.of(alias).name();
        switch (original.kind()) {
            case ATTRIBUTE -> site.program.world().addAttributeAlias(number.value(), name);
            case PROPERTY -> site.program.world().property(number.value()).addName(name);
            default -> {
                return false;
            }
        }
        symbols.define(alias, original.kind(), number);
        return true;
    }

    private Value calculate(Term.Form form, Value left, Value right, Node line) {
        if (left instanceof Numeral a && right instanceof Numeral b) {
            if (form == Term.Form.QUOTIENT && b.value() == 0) {
                return site.badValue(line, "This calculation divides by zero");
            }
            int result =
                    switch (form) {
                        case SUM -> a.value() + b.value();
                        case DIFFERENCE -> a.value() - b.value();
                        case PRODUCT -> a.value() * b.value();
                        default -> a.value() / b.value();
                    };
            return Numeral.wrapped(result, site.target.wordSize());
        }
        if (right instanceof Numeral offset && (form == Term.Form.SUM || form == Term.Form.DIFFERENCE)) {
            return displaced(left, form == Term.Form.SUM ? offset.value() : -offset.value());
        }
        return left instanceof Numeral offset && form == Term.Form.SUM
                ? displaced(right, offset.value())
                : site.badValue(line, "An address can only have a number added to it or taken from it");
    }

    private static Value displaced(Value base, int offset) {
        return base instanceof Displaced inner
                ? new Displaced(inner.base(), inner.offset() + offset)
                : new Displaced(base, offset);
    }
}
