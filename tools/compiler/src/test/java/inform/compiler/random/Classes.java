package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Declares classes and their members, with common, additive, individual and private properties, and prints them. */
final class Classes {
    /** As {@code properties.inf} names them. */
    private enum Kind {
        NUMBERS,
        TEXTS,
        NAMES,
        ROUTINES
    }

    private record Property(String name, Kind kind, boolean common, boolean additive) {}

    private final Source source;
    private final Dice dice;
    private final boolean advanced;
    private final List<Property> properties = new ArrayList<>(List.of(new Property("name", Kind.NAMES, true, true)));
    private final List<String> attributes = List.of("red", "green", "blue");
    private final List<String> classes = new ArrayList<>();
    private final List<String> pools = new ArrayList<>();
    private final List<String> members = new ArrayList<>();
    private final List<String> inheritedReads = new ArrayList<>(List.of("n++;"));

    Classes(Source source) {
        this.source = source;
        this.dice = source.dice;
        this.advanced = source.plan.isAdvanced();
    }

    void write() {
        source.declare(Source.resource("properties.inf"));
        source.declare("Attribute red; Attribute green; Attribute blue" + dice.maybe(4, " alias red") + ";");
        for (int count = dice.between(3, 8); count > 0; count--) {
            declareProperty();
        }
        // The numbers of classes, parents and values keep an additive property within the machine's limit.
        for (int count = dice.between(1, advanced ? 4 : 3); count > 0; count--) {
            declareClass();
        }
        for (int count = dice.between(2, 5); count > 0; count--) {
            declareMember();
        }
        String show = declareShow();
        String showAll =
                members.stream().map(member -> show + "(" + member + ");").collect(Collectors.joining(" "));
        source.probe(showAll, source.mix(List.of(this::access, this::inheritedRead, () -> creation(show))), showAll);
    }

    private void declareProperty() {
        boolean common = dice.oneIn(2);
        Kind kind = dice.oneIn(2) ? Kind.NUMBERS : dice.pick(List.of(Kind.values()));
        Property property = new Property(source.newName("trait"), kind, common, common && dice.oneIn(2));
        String manner = common ? property.additive() ? "additive " : "" : "individual ";
        String fallback = common && kind == Kind.NUMBERS ? dice.maybe(2, " " + dice.below(999)) : "";
        source.declare("Property " + manner + property.name() + fallback + ";");
        properties.add(property);
    }

    private void declareClass() {
        String name = source.newName("Family");
        boolean pooled = advanced && dice.oneIn(3);
        source.declare("Class " + name + (pooled ? "(" + dice.between(1, 3) + ")" : "")
                + segment(" class ", dice.some(0, advanced ? 2 : 1, classes)) + body(name) + ";");
        classes.add(name);
        if (pooled) {
            pools.add(name);
        }
    }

    private void declareMember() {
        String name = source.newName("member");
        List<String> parents = new ArrayList<>(dice.some(0, advanced ? 2 : 1, classes));
        String head = parents.isEmpty() || dice.oneIn(3) ? "Object" : parents.remove(0);
        source.declare(head + " " + name + segment(" class ", parents) + body("") + ";");
        members.add(name);
    }

    private String body(String className) {
        List<String> open = new ArrayList<>();
        List<String> hidden = new ArrayList<>();
        for (Property property : dice.some(0, 5, properties)) {
            boolean isPrivate = !property.common() && dice.oneIn(3);
            String values = dice.several(dice.oneIn(10) ? 0 : 1, mostValues(property), () -> value(property.kind()));
            (isPrivate ? hidden : open).add(property.name() + " " + values);
            // Debian's compiler misreads a class's properties in version 3.
            if (advanced && !className.isEmpty() && !isPrivate && property.kind() == Kind.NUMBERS) {
                inheritedReads.add(
                        "if (x ofclass %s) print x.&%1$s::%s-->0, \" \";".formatted(className, property.name()));
            }
        }
        List<String> flags = dice.some(0, 2, attributes).stream()
                .map(attribute -> dice.maybe(3, "~") + attribute)
                .toList();
        return (open.isEmpty() ? "" : "\n  with " + String.join(", ", open))
                + (hidden.isEmpty() ? "" : "\n  private " + String.join(", ", hidden))
                + segment("\n  has ", flags);
    }

    private int mostValues(Property property) {
        return property.kind() == Kind.ROUTINES || property.additive() && !advanced ? 1 : 2;
    }

    private static String segment(String keyword, List<String> words) {
        return words.isEmpty() ? "" : keyword + String.join(" ", words);
    }

    private String value(Kind kind) {
        return switch (kind) {
            case NUMBERS -> Integer.toString(dice.below(dice.oneIn(2) ? 4 : 3000));
            case TEXTS -> "\"text" + dice.below(9) + "\"";
            case NAMES -> "'word" + dice.below(9) + "'";
            case ROUTINES -> "[; return " + dice.below(9) + "; ]";
        };
    }

    /** Prints an object twice, since only {@code self} sees its private properties. */
    private String declareShow() {
        StringBuilder body = new StringBuilder("former = self;\nfor (k = 0 : k < 2 : k++) {\nself = k * o;\n");
        properties.forEach(each -> body.append("ShowProperty(o, " + each.name() + ", " + each.kind() + ");\n"));
        body.append("}\nself = former;\n");
        attributes.forEach(attribute -> body.append("print o has " + attribute + "; "));
        classes.forEach(name -> body.append("print o ofclass " + name + "; "));
        return source.routine("o k former", body + "new_line;");
    }

    private String access() {
        Property property = dice.pick(properties);
        String member = dice.pick(members);
        String place = member + "." + property.name();
        String length = member + ".#" + property.name();
        if (property.kind() != Kind.NUMBERS) {
            return "print " + length + ", " + member + " provides " + property.name() + ";";
        }
        return property.common() && dice.oneIn(2)
                ? "if (" + length + " <= WORDSIZE) print " + place + ", \" \";"
                : "if (" + length + " == WORDSIZE) "
                        + dice.pick(place + "++;", place + " = n;", "n = n + " + place + ";");
    }

    private String inheritedRead() {
        return "x = " + dice.pick(members) + "; " + dice.pick(inheritedReads);
    }

    private String creation(String show) {
        if (pools.isEmpty()) {
            return access();
        }
        String pool = dice.pick(pools);
        String copy =
                "j = %s; if (j ofclass %s) { %2$s.copy(j, x); %3$s(j); }".formatted(dice.pick(members), pool, show);
        String then =
                dice.pick("", copy, pool + ".destroy(x);", "give x green; " + pool + ".recreate(x); " + show + "(x);");
        return "x = %s.create(); if (x) { %s(x); %s } print %1$s.remaining();".formatted(pool, show, then);
    }
}
