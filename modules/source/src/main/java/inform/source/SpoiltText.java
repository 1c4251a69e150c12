package inform.source;

import java.util.ArrayList;
import java.util.List;

/** The text around syntax errors, where any further error is most likely an echo of the first. */
final class SpoiltText {
    private record Span(int start, int end) {}

    private final List<Span> spans = new ArrayList<>();

    /** Adds what lies between the nearest semicolons or line breaks on either side of a position. */
    void addAround(int position, SourceFile file) {
        byte[] bytes = file.bytes();
        int start = position - file.base();
        int end = start;
        while (start > 0 && !isBoundary(bytes[start - 1])) {
            start--;
        }
        while (end < file.length() && !isBoundary(bytes[end])) {
            end++;
        }
        spans.add(new Span(file.base() + start, file.base() + end));
    }

    boolean covers(int position) {
        for (Span span : spans) {
            if (span.start <= position && position <= span.end) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBoundary(byte character) {
        return character == ';' || character == '\n' || character == '\r';
    }
}
