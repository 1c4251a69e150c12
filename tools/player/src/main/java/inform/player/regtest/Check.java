package inform.player.regtest;

import inform.player.io.Span;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One line of a test that says what the story should or should not have shown.
 *
 * @param written the line as it is in the file
 * @param vital whether a failure ends the test
 */
record Check(int line, String written, Area area, boolean inverted, boolean vital, Predicate<Shown> finds) {
    /** Which windows it looks at. */
    enum Area {
        STORY,
        STATUS,
        GRAPHICS
    }

    /** What some windows show: lines of text, and pictures and shapes. */
    record Shown(List<List<Span>> lines, List<Map<String, Object>> drawings) {
        Stream<String> texts() {
            return lines.stream().map(Span::join);
        }

        Stream<Span> spans() {
            return lines.stream().flatMap(List::stream);
        }
    }

    boolean passes(Shown shown) {
        return finds.test(shown) != inverted;
    }
}
