package inform.analyzer.format;

import java.util.Locale;

/** Writes a diagram in Graphviz's DOT language. */
final class Dot {
    private Dot() {}

    static String write(Diagram diagram) {
        Page page = new Page()
                .line("digraph inform {")
                .line("  graph [rankdir=LR, fontname=Helvetica, fontsize=11];")
                .line(
                        "  node [shape=box, style=\"rounded,filled\", fontname=Helvetica, fontsize=11, height=0.3, color=\"#8a94a3\"];")
                .line("  edge [fontname=Helvetica, fontsize=9, color=\"#5b6675\"];");
        diagram.groups().forEach((group, nodes) -> {
            if (!group.isEmpty()) {
                page.line("  subgraph cluster_" + nodes.get(0).id() + " {").line("  label=" + quote(group) + ";");
            }
            nodes.forEach(node -> page.line("  " + node.id() + " [label=" + quote(node.label()) + ", fillcolor="
                    + quote(fill(node.kind())) + "];"));
            if (!group.isEmpty()) {
                page.line("  }");
            }
        });
        for (Diagram.Arrow arrow : diagram.arrows()) {
            page.line("  " + arrow.from().id() + " -> " + arrow.to().id() + " [label=" + quote(Diagram.caption(arrow))
                    + ", style=" + style(arrow.stroke()) + "];");
        }
        return page.line("}").toString();
    }

    private static String style(Diagram.Stroke stroke) {
        return stroke == Diagram.Stroke.HEAVY ? "bold" : stroke.name().toLowerCase(Locale.ROOT);
    }

    private static String fill(String kind) {
        return switch (kind) {
            case "routine" -> "#e3edfb";
            case "class" -> "#fbeccb";
            case "object" -> "#e0f3e2";
            default -> "#eeeeee";
        };
    }

    /** Graphviz reads backslash escapes and HTML entities even in quoted labels. */
    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
    }
}
