package inform.inter.check;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.source.Diagnostics;
import inform.source.Problem;
import inform.source.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the types that markers and typenames spell. One that is faulty becomes {@code unchecked}. */
final class Types {
    /** How many typenames may be built one upon another. */
    private static final int MAX_HEIGHT = 500;

    private final Diagnostics diagnostics;
    private final Set<Declaration> started = new HashSet<>();
    private final Set<Declaration> finished = new HashSet<>();
    private final Map<Type, Integer> heights = new HashMap<>();

    Types(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Gives a symbol the type that its line declares. */
    void assign(Declaration symbol) {
        Node node = symbol.node();
        if (node.is(Construct.TYPENAME) ? !started.add(symbol) : node.type() == null) {
            return;
        }
        int errors = diagnostics.errorCount();
        if (node.is(Construct.TYPENAME)) {
            symbol.setType(define(symbol));
            finished.add(symbol);
        } else {
            symbol.setType(ofMarker(node.type(), node, symbol.scope()));
        }
        if (node.is(Construct.INSTANCE) && symbol.type().enumeration() == null && diagnostics.errorCount() == errors) {
            fault(node, "\"" + node.type() + "\" is not an enumerated type, so it cannot have instances");
        } else if (node.is(Construct.PACKAGE) && node.type() != null && !node.isFunction()) {
            fault(node, "Only a _code package can have a type");
        }
    }

    Type ofMarker(@Nullable String marker, Node node, Scope scope) {
        if (marker == null) {
            return Type.UNCHECKED;
        }
        if (marker.equals("list of unchecked")) {
            // Inform writes this one itself, on the arrays of kits.
            return new Type(Type.Constructor.LIST, List.of(Type.UNCHECKED), null, marker);
        }
        return marker.indexOf(' ') >= 0 ? tooComplex(marker, node) : simple(marker, node, scope);
    }

    private Type simple(String word, Node node, Scope scope) {
        Type.Constructor constructor = Type.Constructor.named(word);
        if (constructor == Type.Constructor.VOID) {
            return fault(node, "\"void\" is not a type");
        }
        if (constructor != null && constructor.isBasic()) {
            return Type.basic(constructor);
        }
        Declaration named = scope.find(word);
        if (named == null) {
            if (constructor != null) {
                return tooComplex(word, node);
            }
            diagnostics.report(
                    Problem.UNDEFINED_NAME,
                    node.position(),
                    "There is no type \"" + word + "\"",
                    Suggestions.didYouMean(word, scope.names()));
            return Type.UNCHECKED;
        }
        if (!named.is(Construct.TYPENAME)) {
            return named.is(Construct.PLUG) ? Type.UNCHECKED : fault(node, "\"" + word + "\" is not a type");
        }
        if (started.size() - finished.size() > MAX_HEIGHT) {
            return tooHigh(node);
        }
        assign(named);
        return finished.contains(named) ? named.type() : fault(node, "\"" + word + "\" is defined in terms of itself");
    }

    private Type define(Declaration typename) {
        Node node = typename.node();
        List<String> words = node.words().subList(1, node.words().size());
        if (node.words().get(0).equals("<=")) {
            return subtype(typename, String.join(" ", words));
        }
        Type.Constructor constructor = Type.Constructor.named(words.get(0));
        if (words.size() == 1 && constructor == Type.Constructor.ENUM) {
            return new Type(constructor, List.of(), typename, typename.name());
        }
        if (constructor == null || constructor.isBasic()) {
            return ofMarker(String.join(" ", words), node, typename.scope());
        }
        List<String> names = operandNames(constructor, words.subList(1, words.size()));
        if (names == null) {
            return fault(node, "\"" + String.join(" ", words) + "\" is not a type: each part must be a single name");
        }
        boolean allowsVoid = constructor == Type.Constructor.FUNCTION || constructor == Type.Constructor.RULE;
        List<Type> operands = new ArrayList<>();
        for (String name : names) {
            operands.add(allowsVoid && name.equals("void") ? Type.VOID : simple(name, node, typename.scope()));
        }
        return measured(new Type(constructor, operands, null, typename.name()), node);
    }

    private Type subtype(Declaration typename, String parentName) {
        int errors = diagnostics.errorCount();
        Type parent = ofMarker(parentName, typename.node(), typename.scope());
        if (parent.enumeration() == null && diagnostics.errorCount() == errors) {
            fault(typename.node(), "\"" + parentName + "\" is not an enumerated type, so it cannot have subtypes");
        }
        List<Type> parents = parent.enumeration() == null ? List.of() : List.of(parent);
        return measured(new Type(Type.Constructor.ENUM, parents, typename, typename.name()), typename.node());
    }

    /** The types named in the words after a constructor; null if the words do not fit it. */
    private static @Nullable List<String> operandNames(Type.Constructor constructor, List<String> words) {
        int count = words.size();
        switch (constructor) {
            case STRUCT:
                return count == 0 ? null : words;
            case FUNCTION, RULE:
                if (count < 3 || words.indexOf("->") != count - 2 || count > 3 && words.indexOf("void") == 0) {
                    return null;
                }
                List<String> names = new ArrayList<>(words);
                names.remove("->");
                return names;
            case RELATION:
                boolean isPair =
                        count == 4 && words.get(0).equals("of") && words.get(2).equals("to");
                return isPair ? List.of(words.get(1), words.get(3)) : null;
            case ENUM:
                return null;
            default:
                if (count == 0) {
                    return List.of("unchecked");
                }
                String preposition = constructor == Type.Constructor.ACTIVITY ? "on" : "of";
                return count == 2 && words.get(0).equals(preposition) ? words.subList(1, 2) : null;
        }
    }

    private Type measured(Type type, Node node) {
        int height = 0;
        for (Type operand : type.operands()) {
            height = Math.max(height, heights.getOrDefault(operand, 0) + 1);
        }
        heights.put(type, height);
        return height > MAX_HEIGHT ? tooHigh(node) : type;
    }

    private Type tooHigh(Node node) {
        throw diagnostics.fatal(
                Problem.COMPILER_LIMIT, node.position(), "Types are nested more than " + MAX_HEIGHT + " deep");
    }

    private Type tooComplex(String spelling, Node node) {
        return fault(node, "The type \"" + spelling + "\" is too complex to stand here: give it a typename");
    }

    private Type fault(Node node, String message) {
        diagnostics.report(Problem.INTER_TYPE, node.position(), message);
        return Type.UNCHECKED;
    }
}
