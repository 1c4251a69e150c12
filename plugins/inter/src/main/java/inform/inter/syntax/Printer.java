package inform.inter.syntax;

import java.util.List;
import java.util.Map;

/** Writes a tree of lines back out, in the current spelling. */
public final class Printer {
    private final StringBuilder out = new StringBuilder();

    private int carriers;

    private Printer() {}

    public static String print(List<Node> program) {
        Printer printer = new Printer();
        printer.print(program, "", "/");
        return printer.out.toString();
    }

    private void print(List<Node> nodes, String indent, String packageUrl) {
        for (Node node : nodes) {
            Notes notes = notesOf(node);
            String carrier = notes.carrier(carriers);
            if (carrier != null) {
                out.append(indent).append(carrier).append('\n');
                carriers++;
            }
            out.append(indent);
            out.append(
                    node.is(Construct.LABEL) ? node.name() : node.construct().keyword() + operands(node, packageUrl));
            out.append(isIndirect(node) ? Notes.INDIRECT_MARK : "")
                    .append(notes.suffix())
                    .append('\n');
            if (!node.children().isEmpty()) {
                print(
                        node.children(),
                        indent + '\t',
                        node.is(Construct.PACKAGE) ? packageUrl + node.name() + '/' : packageUrl);
            }
        }
    }

    private static boolean isIndirect(Node node) {
        return node.is(Construct.INV)
                && node.has(Annotation.INDIRECT)
                && !node.name().contains("\"");
    }

    private static Notes notesOf(Node node) {
        Notes notes = new Notes();
        for (Map.Entry<String, Term> annotation : node.annotations().entrySet()) {
            String name = annotation.getKey();
            // Inform has a __private of its own, which is for symbols.
            boolean isOurs = name.equals(Annotation.PRIVATE.spelling())
                    ? node.is(Construct.PROPERTY_VALUE)
                    : Annotation.isOurs(name)
                            || name.equals(Annotation.OBJECT.spelling()) && node.is(Construct.TYPENAME);
            if (!isIndirect(node) || !name.equals(Annotation.INDIRECT.spelling())) {
                notes.add(name + ifPresent("=", annotation.getValue()), !isOurs);
            }
        }
        return notes;
    }

    /** Within a symbol's own package, Inform's tool does not always accept its URL. */
    private static String shortened(String path, String packageUrl) {
        String rest = path.startsWith(packageUrl) ? path.substring(packageUrl.length()) : "";
        return Spelling.isPlainValue(rest) ? rest : path;
    }

    private static Term shortened(Term value, String packageUrl) {
        if (value instanceof Term.Braced list) {
            List<Term> items = list.items().stream()
                    .map(item -> shortened(item, packageUrl))
                    .toList();
            return new Term.Braced(list.form(), list.bounded(), items);
        }
        return value instanceof Term.Name name ? new Term.Name(shortened(name.path(), packageUrl)) : value;
    }

    private static String operands(Node node, String packageUrl) {
        String name = node.name().isEmpty() ? "" : " " + node.name();
        String type = node.type() == null ? "" : " (" + node.type() + ")";
        String words = node.words().isEmpty() ? "" : " " + String.join(" ", node.words());
        Term term = node.is(Construct.SOCKET) || node.is(Construct.PLUG)
                ? node.value()
                : shortened(node.value(), packageUrl);
        String value = Spelling.of(term);
        return switch (node.construct()) {
            case CONSTANT, DEFAULT_VALUE -> type + name + " = " + value;
            case VARIABLE, INSTANCE -> type + name + ifPresent(" = ", term);
            case PERMISSION ->
                " for " + shortened(node.words().get(0), packageUrl) + " to have" + name + ifPresent(" ", node.value());
            case PROPERTY_VALUE -> name + " of " + shortened(node.words().get(0), packageUrl) + " = " + value;
            case PLUG, SOCKET -> name + " ~~> " + value;
            case SYMBOL -> " external misc" + name + " == " + value;
            case SPLAT -> name + " \"\" \"\" " + value;
            case INSERT -> " " + value + (words.isEmpty() ? " \"\" \"\" 0" : words);
            case VAL, REF -> type + " " + value;
            case CAST -> " " + node.type() + " <-" + name;
            default -> type + name + words + ifPresent(" ", node.value());
        };
    }

    private static String ifPresent(String separator, Term value) {
        return value == Term.Undefined.VALUE ? "" : separator + Spelling.of(value);
    }
}
