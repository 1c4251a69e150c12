package inform.i6t;

import inform.source.Diagnostics;
import inform.source.Encoding;
import inform.source.Note;
import inform.source.Problem;
import inform.source.Rewrite;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file in the Inform 6 template language, and the three ways to read it. Faults are reported to the diagnostics at
 * their place in the file.
 */
public final class Template {
    private final SourceFile file;
    private final Diagnostics diagnostics;

    /** Takes the file as UTF-8 if it is valid as such, and otherwise as Latin-1. */
    public Template(SourceFile file, Diagnostics diagnostics) {
        this(file, Encoding.DETECT, diagnostics);
    }

    /** Takes the file as being in this encoding, unless it has a byte-order mark. */
    public Template(SourceFile file, Encoding encoding, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
        file.setEncoding(encoding);
    }

    /** The Inform 6 code that the template stands for. {@link SourceMap#replace} makes a file of it. */
    public Rewrite expand(TemplateHandler handler) {
        Rewrite code = new Rewrite(file);
        for (Span span : KitSection.codeOf(file)) {
            for (Piece piece : new Scanner(file, span, diagnostics).pieces()) {
                String replacement = replacement(piece, handler);
                if (replacement == null) {
                    code.copy(piece.span().from(), piece.span().to());
                } else {
                    code.insert(replacement, piece.span().from());
                }
            }
        }
        // So that a message about the end of the file points at the end of the template.
        return code.insert("", file.length());
    }

    /** Hands over each line that is not blank and does not start with {@code !}. */
    public void readLines(LineHandler handler) {
        for (int line = 1; line <= file.lineCount(); line++) {
            String whole = file.lineText(line);
            String text = whole.trim();
            if (!text.isEmpty() && !text.startsWith("!")) {
                handler.line(text, file.base() + file.lineStart(line) + whole.indexOf(text));
            }
        }
    }

    /** Carries out the commands of an index template, and ignores the text between them. */
    public void readIndex(IndexHandler handler) {
        for (Piece piece : new Scanner(file, new Span(0, file.length()), diagnostics).pieces()) {
            String fault = piece.kind() == Piece.Kind.COMMAND
                    ? IndexCommands.run(piece.name(), piece.argument(), handler)
                    : null;
            if (fault != null) {
                report(piece, fault);
            }
        }
    }

    /** Null if the piece stays as it is written. */
    private @Nullable String replacement(Piece piece, TemplateHandler handler) {
        return switch (piece.kind()) {
            case TEXT -> null;
            case NUMBER -> Objects.toString(handler.number(), null);
            case COMMAND -> command(piece, handler);
            case EXPRESSION -> expression(piece, handler);
        };
    }

    private String command(Piece piece, TemplateHandler handler) {
        String text = handler.command(piece.name(), piece.argument());
        if (text == null) {
            report(
                    piece,
                    "There is no template command {-" + piece.name() + "}",
                    Note.of("define it with --plugin-option=" + Bindings.COMMAND + piece.name() + "=TEXT"),
                    Note.of("if this is Inform 6 code, put a space after the \"{\""));
        }
        return text == null ? "" : text;
    }

    private String expression(Piece piece, TemplateHandler handler) {
        String text = handler.expression(piece.name());
        if (text == null) {
            report(
                    piece,
                    "The template expression (+ " + piece.name() + " +) has no value",
                    Note.of("give it one with --plugin-option=\"" + Bindings.VALUE + piece.name() + "=TEXT\""));
        }
        // A number keeps the code around it well formed, so that one fault gives one error.
        return text == null ? "0" : text;
    }

    private void report(Piece piece, String message, Note... notes) {
        diagnostics.report(Problem.BAD_TEMPLATE, file.base() + piece.span().from(), message, notes);
    }
}
