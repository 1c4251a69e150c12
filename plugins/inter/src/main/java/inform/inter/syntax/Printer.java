package inform.inter.syntax;

import java.util.List;
import java.util.Map;

/** Writes a tree of lines back out, in the current spelling. */
public final class Printer {
    private final StringBuilder out = new StringBuilder();

    private Printer() {}

    public static String print(List<Node> program) {
        Printer printer = new Printer();
        printer.print(program, 0);
        return printer.out.toString();
    }

    private void print(List<Node> nodes, int depth) {
        for (Node node : nodes) {
            out.append("\t".repeat(depth));
            out.append(node.is(Construct.LABEL) ? node.name() : node.construct().keyword() + operands(node));
            for (Map.Entry<String, Term> annotation : node.annotations().entrySet()) {
                out.append(' ').append(annotation.getKey()).append(ifPresent("=", annotation.getValue()));
            }
            out.append('\n');
            print(node.children(), depth + 1);
        }
    }

    private static String operands(Node node) {
        String name = node.name().isEmpty() ? "" : " " + node.name();
        String type = node.type() == null ? "" : " (" + node.type() + ")";
        String words = node.words().isEmpty() ? "" : " " + String.join(" ", node.words());
        String value = Spelling.of(node.value());
        return switch (node.construct()) {
            case CONSTANT, DEFAULT_VALUE -> type + name + " = " + value;
            case VARIABLE, INSTANCE -> type + name + ifPresent(" = ", node.value());
            case PERMISSION -> " for" + words + " to have" + name + ifPresent(" ", node.value());
            case PROPERTY_VALUE -> name + " of" + words + " = " + value;
            case PLUG, SOCKET -> name + " ~~> " + value;
            case SYMBOL -> " external misc" + name + " == " + value;
            case SPLAT -> name + " \"\" \"\" " + value;
            case VAL, REF -> type + " " + value;
            case CAST -> " " + node.type() + " <-" + name;
            default -> type + name + words + ifPresent(" ", node.value());
        };
    }

    private static String ifPresent(String separator, Term value) {
        return value == Term.Undefined.VALUE ? "" : separator + Spelling.of(value);
    }
}
