package inform.i6t;

import inform.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Finds the code in a section of a kit, where it alternates with paragraphs of commentary. */
final class KitSection {
    private static final List<String> CODE_MARKS = List.of("=", "= (early code)", "= (very early code)", "@c");
    private static final List<String> PARAGRAPH_MARKS = List.of("@ ", "@\t", "@h ", "@p ", "@Purpose:", "@--");
    private static final String FENCE = "```";

    private enum State {
        COMMENTARY,
        /** An example within commentary, from {@code = (text)} to {@code =}. */
        EXTRACT,
        /** An example between rows of backticks. */
        FENCED,
        CODE
    }

    private KitSection() {}

    /** The stretches that are code: the whole file, if it is not laid out as a section. */
    static List<Span> codeOf(SourceFile file) {
        if (!isSection(file)) {
            return List.of(new Span(0, file.length()));
        }
        List<Span> code = new ArrayList<>();
        State state = State.COMMENTARY;
        int start = 0;
        for (int line = 1; line <= file.lineCount(); line++) {
            State next = after(state, file.lineText(line).stripTrailing());
            if (next == State.CODE && state != State.CODE) {
                start = file.lineEnd(file.lineStart(line));
            } else if (state == State.CODE && next != State.CODE) {
                code.add(new Span(start, file.lineStart(line)));
            }
            state = next;
        }
        if (state == State.CODE) {
            code.add(new Span(start, file.length()));
        }
        return code;
    }

    private static State after(State state, String line) {
        return switch (state) {
            case CODE -> startsParagraph(line) ? State.COMMENTARY : State.CODE;
            case EXTRACT -> line.equals("=") ? State.COMMENTARY : State.EXTRACT;
            case FENCED -> line.startsWith(FENCE) ? State.COMMENTARY : State.FENCED;
            case COMMENTARY -> afterCommentary(line);
        };
    }

    private static State afterCommentary(String line) {
        if (CODE_MARKS.contains(line) || line.equals("@ =")) {
            return State.CODE;
        }
        if (line.startsWith("= (text")) {
            return State.EXTRACT;
        }
        return line.startsWith(FENCE) ? State.FENCED : State.COMMENTARY;
    }

    /** A section opens with a mark, or with a title and perhaps some prose, which a mark follows. */
    private static boolean isSection(SourceFile file) {
        String title = "";
        String previous = "";
        boolean hasStatement = false;
        for (int line = 1; line <= file.lineCount(); line++) {
            String text = file.lineText(line).stripTrailing();
            if (CODE_MARKS.contains(text) || text.equals("@ =") || startsParagraph(text)) {
                // A title with no full stop could be the start of a directive, so it needs more evidence.
                boolean followsProse = previous.endsWith(".") && !hasStatement;
                return title.isEmpty() || title.endsWith(".") || followsProse || isNeverCode(text);
            }
            if (!text.isEmpty()) {
                title = title.isEmpty() ? text : title;
                if (!Character.isLetterOrDigit(title.charAt(0)) || title.contains(";")) {
                    return false;
                }
                hasStatement |= text.endsWith(";");
                previous = text;
            }
        }
        return false;
    }

    /** A lone {@code =} can be Inform 6, and so can {@code @ -> 1;} or {@code @ push x;}. */
    private static boolean isNeverCode(String mark) {
        return !mark.equals("=") && !mark.contains(";");
    }

    /** An opcode in the first column, such as {@code @push}, starts none. */
    private static boolean startsParagraph(String line) {
        for (String mark : PARAGRAPH_MARKS) {
            if (line.startsWith(mark)) {
                return !line.equals("@ =");
            }
        }
        return line.equals("@") || line.equals("@h") || line.equals("@p");
    }
}
