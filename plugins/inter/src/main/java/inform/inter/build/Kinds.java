package inform.inter.build;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Type;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.Numeral;
import inform.model.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides what each enumeration is at run time. The family of {@code K_object} becomes classes and objects, and the
 * instances of any other are numbers.
 */
final class Kinds {
    private static final String OBJECT_KIND = "K_object";

    private final Site site;
    private final Symbols symbols;
    private final Map<Declaration, Set<Long>> numberedByHand = new HashMap<>();
    private final Map<Declaration, Long> lastNumbers = new HashMap<>();
    private final Map<Declaration, List<Declaration>> members = new HashMap<>();
    private int typeCount;

    Kinds(Site site, Symbols symbols, List<Placed> lines) {
        this.site = site;
        this.symbols = symbols;
        for (Placed line : lines) {
            if (line.node().is(Construct.INSTANCE) && line.node().value() instanceof Term.Int number) {
                Declaration family = line.declaration().type().root();
                numberedByHand.putIfAbsent(family, new HashSet<>());
                numberedByHand.get(family).add(number.value());
            }
        }
    }

    boolean isOfObjects(Type type) {
        if (type.enumeration() == null) {
            return false;
        }
        Declaration root = type.root();
        return root.node().has(Annotation.OBJECT)
                || root.name().equals(OBJECT_KIND) && !numberedByHand.containsKey(root);
    }

    boolean isOfNumbers(Type type) {
        return type.enumeration() != null && !isOfObjects(type);
    }

    /** A type that is not a class is known by a negative number, which no class can be. */
    void declareType(Declaration typename) {
        symbols.define(typename, Symbol.Kind.CONSTANT, Numeral.of(- ++typeCount));
        remember(typename);
    }

    void declareNumber(Declaration instance) {
        Node node = instance.node();
        Term.Int number = node.value() instanceof Term.Int given
                ? given
                : Term.Int.of(nextNumber(instance.type().root()));
        symbols.define(instance, Symbol.Kind.CONSTANT, site.number(number, node));
        remember(instance);
    }

    private long nextNumber(Declaration family) {
        long number = lastNumbers.getOrDefault(family, 0L) + 1;
        while (numberedByHand.getOrDefault(family, Set.of()).contains(number)) {
            number++;
        }
        lastNumbers.put(family, number);
        return number;
    }

    private void remember(Declaration member) {
        if (member.type().enumeration() != null) {
            members.putIfAbsent(member.type().root(), new ArrayList<>());
            members.get(member.type().root()).add(member);
        }
    }

    /** The numbered instances, or the typenames, that lie within an enumeration, in the order declared. */
    List<Declaration> within(Declaration typename, Construct sort) {
        List<Declaration> found = new ArrayList<>();
        for (Declaration member : members.getOrDefault(typename.type().root(), List.of())) {
            if (member.is(sort) && member.type().isWithin(typename.original())) {
                found.add(member);
            }
        }
        return found;
    }
}
