package inform.player.glk;

import inform.player.io.Grid;
import inform.player.machine.Machine;
import org.jspecify.annotations.Nullable;

/** A window of any type, and the input that it has asked for. */
final class Window extends Registry.Entry {
    static final int PAIR = 1;
    static final int BLANK = 2;
    static final int BUFFER = 3;
    static final int GRID = 4;
    static final int GRAPHICS = 5;

    /** How a pair window divides its space. The first child is the one that was split. */
    static final class Split {
        Window first;
        Window second;

        @Nullable
        Window key;

        int method;
        int size;

        Split(Window first, Window second) {
            this.first = first;
            this.second = second;
            key = second;
        }

        Window other(Window child) {
            return child == first ? second : first;
        }
    }

    final int type;
    final WindowStream stream;
    final Grid grid = new Grid();

    @Nullable
    Window parent;

    @Nullable
    Split split;
    /** In characters. */
    int width;

    int height;

    @Nullable
    Buffer lineRequest;
    /** How many characters the buffer held when the line was asked for. */
    int lineStart;
    /** The bytes to a character of the key that it wants, or 0 if it wants none. */
    int keyRequest;

    boolean wantsClick;
    boolean wantsLink;
    boolean echoesLines = true;

    Window(int type, Machine machine) {
        this.type = type;
        stream = new WindowStream(this, machine);
    }
}
