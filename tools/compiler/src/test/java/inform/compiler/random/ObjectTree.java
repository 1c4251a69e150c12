package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;

/** Declares objects that are placed by arrows, {@code Nearby} or a named parent, and prints the whole tree. */
final class ObjectTree {
    /** The depth of a class and of all that lies in it, which arrows cannot reach. */
    private static final int OUT_OF_REACH = -1;

    private record Place(String name, int depth) {}

    private final Source source;
    private final Dice dice;
    private final List<Place> places = new ArrayList<>();
    private final List<String> classes = new ArrayList<>(List.of("Object"));
    private int deepest = -1;

    ObjectTree(Source source) {
        this.source = source;
        this.dice = source.dice;
    }

    void write() {
        for (int count = dice.between(3, 20); count > 0; count--) {
            if (dice.oneIn(8)) {
                declareClass();
            }
            declareObject();
        }
        // Strict mode's complaints would name the built-in classes, which Debian's compiler garbles after Zcharacter.
        String guard = source.plan.strict() ? "if (x ~= Class or Object or Routine or String) " : "";
        source.probe(
                "objectloop (x) " + guard
                        + "print Ordinal(parent(x)), \"/\", Ordinal(sibling(x)), \"/\", Ordinal(child(x)), \" \";",
                dice.several(2, 5, this::query));
    }

    private void declareClass() {
        String name = source.newName("Sort");
        source.declare("Class " + name + (source.plan.isAdvanced() ? dice.maybe(3, "(2)") : "") + ";");
        classes.add(name);
    }

    private void declareObject() {
        String name = source.newName("node");
        String head = dice.pick(classes);
        String names = name + dice.maybe(2, " \"" + name + "\"");
        int depth = dice.below(deepest + 2);
        if (!places.isEmpty() && dice.oneIn(4)) {
            Place parent =
                    dice.oneIn(8) ? new Place(dice.pick("Class", dice.pick(classes)), OUT_OF_REACH) : dice.pick(places);
            depth = parent.depth() == OUT_OF_REACH ? OUT_OF_REACH : parent.depth() + 1;
            source.declare(head + " " + names + " " + parent.name() + ";");
        } else if (depth == 1 && dice.oneIn(3)) {
            source.declare("Nearby " + names + ";");
        } else {
            if (dice.oneIn(6)) {
                source.declare(head + " ->".repeat(depth) + dice.maybe(2, " \"nameless\"") + ";");
            }
            source.declare(head + " ->".repeat(depth) + " " + names + ";");
        }
        places.add(new Place(name, depth));
        deepest = Math.max(deepest, depth);
    }

    private String query() {
        String object = dice.pick(places).name();
        return switch (dice.below(4)) {
            case 0 -> "print " + object + " in " + dice.pick(places).name() + ", " + object + " in Class;";
            case 1 -> "print children(" + object + "), (name) " + object + ";";
            case 2 -> "print metaclass(" + object + ") == Object, " + object + " ofclass " + dice.pick(classes) + ";";
            default -> "objectloop (x in " + object + ") n = n * 3 + Ordinal(x);";
        };
    }
}
