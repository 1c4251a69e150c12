package inform.lsp.feature;

import inform.lexer.TokenKind;
import inform.lsp.text.Document;
import inform.lsp.text.Part;
import inform.lsp.text.Sketch;
import inform.lsp.text.Tokens;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.jspecify.annotations.Nullable;

/** Folds directives, properties, blocks, the arms of conditionals, and runs of comments. */
public final class Folds {
    private final Document document;
    private final Tokens tokens;

    /** An editor allows one fold to begin on each line. */
    private final Map<Integer, FoldingRange> byFirstLine = new TreeMap<>();

    private Folds(Document document) {
        this.document = document;
        this.tokens = document.tokens();
    }

    public static List<FoldingRange> of(Document document) {
        Folds folds = new Folds(document);
        document.sketch().branches().forEach(folds::branch);
        document.sketch().parts().forEach(folds::part);
        folds.blocksAndComments();
        return List.copyOf(folds.byFirstLine.values());
    }

    private void branch(Sketch.Branch branch) {
        add(tokens.line(branch.opening()), tokens.line(branch.closing()) - 1, FoldingRangeKind.Region);
    }

    private void part(Part part) {
        add(tokens.line(part.first()), document.lineOf(tokens.end(part.last())), null);
        part.parts().forEach(this::part);
    }

    private void blocksAndComments() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int token = 0; token <= tokens.count(); token++) {
            if (tokens.start(token) - tokens.end(token - 1) > "\n!\n!".length()) {
                comments(token);
            }
            if (tokens.is(token, TokenKind.OPEN_BRACE)) {
                open.push(token);
            } else if (tokens.is(token, TokenKind.CLOSE_BRACE) && !open.isEmpty()) {
                // The closing line stays in view, as it may go on with "else".
                add(tokens.line(open.pop()), tokens.line(token) - 1, null);
            } else if (tokens.is(token, TokenKind.CLOSE_BRACKET)) {
                open.clear();
            }
        }
    }

    private void comments(int before) {
        int first = before == 0 ? 0 : document.lineOf(tokens.end(before - 1)) + 1;
        int limit = tokens.line(before) + (before == tokens.count() ? 1 : 0);
        for (int line = first; line <= limit; line++) {
            if (line == limit || document.line(line).isBlank()) {
                add(first, line - 1, FoldingRangeKind.Comment);
                first = line + 1;
            }
        }
    }

    private void add(int firstLine, int lastLine, @Nullable String kind) {
        if (lastLine > firstLine) {
            FoldingRange fold = new FoldingRange(firstLine, lastLine);
            fold.setKind(kind);
            byFirstLine.putIfAbsent(firstLine, fold);
        }
    }
}
