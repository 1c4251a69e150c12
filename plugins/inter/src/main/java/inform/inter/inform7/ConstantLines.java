package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Node;
import inform.inter.syntax.Spelling;
import inform.inter.syntax.Term;
import inform.model.SymbolTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Sorts the constants. Some are not what they seem: placeholders, header fields, actions and objects. */
final class ConstantLines {
    private final Layout layout;
    private final Actions actions;
    private final SymbolTable predefined;
    private final List<Declaration> pseudoObjects = new ArrayList<>();

    ConstantLines(Layout layout, Actions actions, SymbolTable predefined) {
        this.layout = layout;
        this.actions = actions;
        this.predefined = predefined;
    }

    void sort(List<Placed> constants) {
        for (Placed line : constants) {
            sort(line);
        }
        // Inform 7 compares texts by their addresses, so these must lie in alphabetical order.
        layout.section(Layout.Section.TEXTS).sort(new Comparator<>() {
            @Override
            public int compare(Placed first, Placed second) {
                return first.node().text().compareTo(second.node().text());
            }
        });
        for (Placed line : layout.section(Layout.Section.TEXTS)) {
            line.node().withValue(Literals.fromInform6(line.node().text()));
        }
    }

    /** The objects that kits declare, which are of no kind. */
    List<Declaration> pseudoObjects() {
        return pseudoObjects;
    }

    private void sort(Placed line) {
        Node node = line.node();
        String name = node.translation();
        if (name.startsWith("##")) {
            actions.declare(line);
        } else if (name.startsWith("#") || predefined.find(name) != null) {
            line.declaration().replaceWith(layout.plug(name));
        } else if (name.equals("Release") || name.equals("Serial")) {
            String value = Spelling.of(Metadata.valueOf(line.declaration()));
            layout.directives(Layout.Section.SETTINGS, name + " " + value + ";", node);
        } else {
            if (node.has(Annotation.OBJECT)) {
                pseudoObjects.add(line.declaration());
            } else if (name.equals("UUID_ARRAY") && node.value() instanceof Term.Quoted uuid) {
                node.withValue(identifierArray(uuid.text()));
            }
            layout.section(sectionOf(node)).add(line);
        }
    }

    /** Cataloguing tools find a story's identifier by searching it for this text, so it is not compressed. */
    private static Term identifierArray(String uuid) {
        String text = "UUID://" + uuid.toUpperCase(Locale.ROOT) + "//";
        List<Term> bytes = new ArrayList<>(List.of(Term.Int.of(text.length())));
        for (char character : text.toCharArray()) {
            bytes.add(Term.Int.of(character));
        }
        return new Term.Braced(Term.Form.BYTES, false, bytes);
    }

    private static Layout.Section sectionOf(Node node) {
        Term value = node.value();
        if (node.has(Annotation.OBJECT)) {
            return Layout.Section.OBJECTS;
        } else if (value instanceof Term.Braced braced && !braced.form().isCalculated()) {
            return braced.form() == Term.Form.GRAMMAR ? Layout.Section.VERBS : Layout.Section.ARRAYS;
        } else if (value instanceof Term.Extent) {
            // Inform 7 bounds bytes with a word, however it writes them.
            node.with(Annotation.BUFFER);
            return Layout.Section.ARRAYS;
        }
        return value instanceof Term.Quoted ? Layout.Section.TEXTS : Layout.Section.CONSTANTS;
    }
}
