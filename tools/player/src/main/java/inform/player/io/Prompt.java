package inform.player.io;

import java.util.List;

/**
 * What a story is waiting for.
 *
 * @param timed whether it would take a timer's tick instead
 * @param suggestion the file's name, if the player gives none
 * @param status the lines of its status windows
 */
public record Prompt(Kind kind, boolean timed, String suggestion, List<List<Span>> status) {
    /** What could be typed. */
    public enum Kind {
        LINE,
        KEY,
        FILE,
        NOTHING
    }
}
