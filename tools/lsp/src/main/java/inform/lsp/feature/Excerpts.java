package inform.lsp.feature;

import inform.lsp.text.Document;
import inform.lsp.text.Part;
import inform.lsp.text.Tokens;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Quotes declarations and their comments. */
final class Excerpts {
    private static final int MOST_LINES = 12;
    private static final int MOST_COMMENT_LINES = 30;
    private static final int MOST_BYTES = 1200;

    private Excerpts() {}

    /** A routine's or an object's header, or else the whole of a directive, with any comment that ends its line. */
    static String declaration(Document document, Part part) {
        Tokens tokens = document.tokens();
        boolean headerOnly = List.of(Part.Kind.ROUTINE, Part.Kind.METHOD, Part.Kind.OBJECT, Part.Kind.CLASS)
                        .contains(part.kind())
                && !tokens.word(part.first()).equalsIgnoreCase("Stub");
        int last = headerOnly ? part.headerEnd() : part.last();
        int lineEnd = document.lineEnd(document.lineOf(tokens.end(last)));
        int end = tokens.start(last + 1) >= lineEnd ? lineEnd : tokens.end(last);
        int start = tokens.start(part.first());
        List<String> lines = document.text(start, Math.min(end, start + MOST_BYTES))
                .strip()
                .lines()
                .toList();
        boolean cut = lines.size() > MOST_LINES || end > start + MOST_BYTES;
        return String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_LINES))) + (cut ? " ..." : "");
    }

    /** The comment above a part, without its rules of dashes. A routine's may have a blank line after it. */
    static String comment(Document document, Part part) {
        Tokens tokens = document.tokens();
        int earliest = part.first() == 0 ? 0 : document.lineOf(tokens.end(part.first() - 1)) + 1;
        int line = tokens.line(part.first()) - 1;
        if (part.kind() == Part.Kind.ROUTINE
                && line >= earliest
                && document.line(line).isBlank()) {
            line--;
        }
        Deque<String> lines = new ArrayDeque<>();
        for (; line >= earliest && document.line(line).strip().startsWith("!"); line--) {
            String text = document.line(line).strip();
            if (text.chars().anyMatch(Character::isLetterOrDigit)
                    && !text.startsWith("!%")
                    && !text.startsWith("!i6 ")) {
                lines.addFirst(text);
            }
        }
        return String.join("\n", lines.stream().limit(MOST_COMMENT_LINES).toList());
    }

    static String withComment(Document document, Part part) {
        return (comment(document, part) + "\n" + declaration(document, part)).strip();
    }

    /** Source goes in a fence longer than any inside it, so that nothing an author writes is taken for markup. */
    static String fenced(String source) {
        String fence = "```";
        while (source.contains(fence)) {
            fence += "`";
        }
        return fence + "inform6\n" + source + "\n" + fence;
    }

    static MarkupContent markdown(String text) {
        return new MarkupContent(MarkupKind.MARKDOWN, text);
    }

    /** Makes text that is not source, such as a file's name, safe outside a fence. */
    static String escaped(String text) {
        return text.replaceAll("[\\\\`*\\[\\]<>&\\r\\n]", "\\\\$0");
    }
}
