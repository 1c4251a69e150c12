package inform.lsp.feature;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Span;
import inform.lsp.text.TokenReader;
import inform.model.Outline;
import inform.model.Symbol;
import inform.source.Diagnostic;
import inform.source.Location;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Code that is compiled but can never run. */
final class DeadCode {
    private DeadCode() {}

    /** Routines and statements, in order. */
    static List<Span> in(Reading reading, Document document) {
        List<Span> spans = new ArrayList<>(routines(reading));
        spans.removeIf(span -> span.document() != document);
        TokenReader reader = new TokenReader(document);
        for (Diagnostic each : reading.diagnostics()) {
            Location place = each.problem() == Problem.UNREACHABLE_CODE ? each.location() : null;
            if (place != null && reading.documentOf(place.file()) == document) {
                spans.add(statements(document, reader, place.offset()));
            }
        }
        spans.sort(Comparator.comparingInt(Span::start));
        return spans;
    }

    /** The game's routines that the last full compile found nothing could call. */
    static List<Span> routines(Reading reading) {
        List<Span> spans = new ArrayList<>();
        for (String name : reading.game().build().dead()) {
            Symbol symbol = reading.symbol(name);
            Outline.Declaration whole =
                    symbol == null ? null : reading.program().outline().declarationAt(symbol.position());
            Span start = whole == null ? null : reading.placeOf(whole.start());
            Span end = whole == null ? null : reading.placeOf(whole.end());
            if (start != null && end != null && start.document() == end.document()) {
                spans.add(start.document().span(start.start(), end.start() + 1));
            }
        }
        spans.sort(Comparator.comparingInt(Span::start));
        return spans;
    }

    /** From a statement that nothing leads to, up to the next place that something could: a label, a case or the end. */
    static Span statements(Document document, TokenReader reader, int start) {
        reader.moveTo(start);
        int end = start;
        int depth = 0;
        boolean beginning = true;
        for (Token token = reader.next(); ; token = reader.next()) {
            depth += switch (token.kind()) {
                case OPEN_BRACE, OPEN_PAREN -> 1;
                case CLOSE_BRACE, CLOSE_PAREN -> -1;
                default -> 0;
            };
            boolean mayBeReached = beginning && (token.is(TokenKind.DOT) || token.is(TokenKind.HASH))
                    || depth == 0 && token.is(TokenKind.COLON)
                    || depth == 0 && token.keyword() == Keyword.UNTIL;
            if (depth < 0 || mayBeReached || token.is(TokenKind.END) || token.is(TokenKind.CLOSE_BRACKET)) {
                return end == start ? reader.spanAt(start) : document.span(start, end);
            }
            beginning = token.is(TokenKind.SEMICOLON) || token.is(TokenKind.CLOSE_BRACE);
            end = beginning && depth == 0 ? reader.end() : end;
        }
    }
}
