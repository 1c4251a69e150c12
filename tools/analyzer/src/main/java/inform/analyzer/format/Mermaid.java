package inform.analyzer.format;

/** Writes a diagram as a Mermaid flowchart. */
final class Mermaid {
    private static final String HARMLESS_PUNCTUATION = " _.,-/";

    private Mermaid() {}

    static String write(Diagram diagram) {
        Page page = new Page().line("flowchart LR");
        diagram.groups().forEach((group, nodes) -> {
            if (!group.isEmpty()) {
                page.line("  subgraph file_" + nodes.get(0).id() + "[" + quote(group) + "]");
            }
            nodes.forEach(node -> page.line("  " + node.id() + "[" + quote(node.label()) + "]"));
            if (!group.isEmpty()) {
                page.line("  end");
            }
        });
        for (Diagram.Arrow arrow : diagram.arrows()) {
            String link =
                    switch (arrow.stroke()) {
                        case SOLID -> "-->";
                        case HEAVY, BOLD -> "==>";
                        case DASHED, DOTTED -> "-.->";
                    };
            String caption = Diagram.caption(arrow);
            page.line("  " + arrow.from().id() + " " + link + (caption.isEmpty() ? "" : "|" + quote(caption) + "|")
                    + " " + arrow.to().id());
        }
        return page.toString();
    }

    /** Mermaid reads HTML and Markdown in labels, so other punctuation is written as entity codes. */
    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(point -> {
            if (Character.isLetterOrDigit(point) || HARMLESS_PUNCTUATION.indexOf(point) >= 0) {
                quoted.appendCodePoint(point);
            } else {
                quoted.append('#').append(point).append(';');
            }
        });
        return quoted.append(text.isEmpty() ? " \"" : "\"").toString();
    }
}
