package inform.player.io;

import java.util.List;
import java.util.Map;

/** Where a story's text goes, and its input comes from. */
public interface Console {
    /** The size of a character, in pixels, as RegTest files assume it. */
    int CHARACTER_WIDTH = 10;

    int CHARACTER_HEIGHT = 12;
    int ROWS = 50;

    int columns();

    /** Whether hyperlinks and the mouse can be used. */
    default boolean hasPointer() {
        return false;
    }

    default boolean hasGraphics() {
        return false;
    }

    void print(Span text);

    /** Shows a command that the story has taken, and ends its line. */
    void echo(String command);

    /** Takes a picture or a shape, in the terms of GlkOte's protocol. */
    default void draw(boolean inGraphicsWindow, Map<String, Object> drawing) {}

    /** Throws {@link inform.player.machine.Halt} if there is no more input. */
    Input await(Prompt prompt);

    /** The story has ended, leaving these lines in its status windows. */
    void finish(List<List<Span>> status);
}
