package inform.player.glk;

import inform.player.io.Console;
import inform.player.io.Span;
import inform.player.machine.Fault;
import inform.player.machine.Machine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Glk's tree of windows, and its functions on them. */
final class Windows {
    // The bits of a method of splitting that affect sizes.
    private static final int VERTICAL = 0x02;
    private static final int FIXED = 0x10;

    final Registry<Window> open;

    private final Machine machine;
    private final Console console;
    private final Streams streams;
    private @Nullable Window root;
    private int columns;
    private int rows = Console.ROWS;

    Windows(Machine machine, Streams streams) {
        this.machine = machine;
        this.streams = streams;
        console = machine.surroundings.console();
        columns = console.columns();
        open = new Registry<>(machine, "window", 1);
    }

    int handle(Call call) {
        return switch (call.function()) {
            case WINDOW_ITERATE -> open.iterate(call);
            case WINDOW_GET_ROOT -> Registry.idOf(root);
            case WINDOW_OPEN -> openWindow(open.find(call.get(0)), call);
            case SET_WINDOW -> {
                Window window = open.find(call.get(0));
                streams.current = window == null ? null : window.stream;
                yield 0;
            }
            default -> {
                Window window = open.needed(call, 0);
                yield window == null ? 0 : ask(call, window);
            }
        };
    }

    private int ask(Call call, Window window) {
        return switch (call.function()) {
            case WINDOW_GET_ROCK -> window.rock;
            case WINDOW_GET_TYPE -> window.type;
            case WINDOW_GET_PARENT -> Registry.idOf(window.parent);
            case WINDOW_GET_SIBLING ->
                window.parent == null ? 0 : splitOf(window.parent).other(window).id;
            case WINDOW_GET_STREAM -> window.stream.id;
            case WINDOW_GET_ECHO_STREAM -> Registry.idOf(window.stream.echo);
            default -> {
                tell(call, window);
                yield 0;
            }
        };
    }

    private void tell(Call call, Window window) {
        switch (call.function()) {
            case WINDOW_CLOSE -> {
                call.write(1, window.stream.readCount, window.stream.writeCount);
                close(window);
            }
            case WINDOW_GET_SIZE -> {
                call.write(1, window.width * unit(window, false));
                call.write(2, window.height * unit(window, true));
            }
            case WINDOW_SET_ARRANGEMENT -> {
                Window.Split split = splitOf(window);
                split.method = call.get(1);
                split.size = call.get(2);
                split.key = call.get(3) == 0 ? split.key : open.find(call.get(3));
                resize(columns, rows);
            }
            case WINDOW_GET_ARRANGEMENT -> {
                call.write(1, splitOf(window).method);
                call.write(2, splitOf(window).size);
                call.write(3, Registry.idOf(splitOf(window).key));
            }
            case WINDOW_CLEAR -> {
                window.grid.clear();
                window.stream.clear();
            }
            case WINDOW_MOVE_CURSOR -> window.grid.moveTo(call.get(1), call.get(2));
            case WINDOW_SET_ECHO_STREAM -> window.stream.echo = streams.open.find(call.get(1));
            default -> throw call.unhandled();
        }
    }

    private static Window.Split splitOf(Window pair) {
        if (pair.split == null) {
            throw new Fault("only a pair window has an arrangement");
        }
        return pair.split;
    }

    /** What a character measures in a window's own units, or 0 if it has none. */
    private static int unit(@Nullable Window window, boolean vertical) {
        return switch (window == null ? Window.BLANK : window.type) {
            case Window.BUFFER, Window.GRID -> 1;
            case Window.GRAPHICS -> vertical ? Console.CHARACTER_HEIGHT : Console.CHARACTER_WIDTH;
            default -> 0;
        };
    }

    private int openWindow(@Nullable Window old, Call call) {
        int type = call.get(3);
        if ((old == null) != (root == null)) {
            machine.undefined("every window but the first must be split from another");
            return 0;
        } else if (type < Window.BLANK || type > (console.hasGraphics() ? Window.GRAPHICS : Window.GRID)) {
            return 0;
        }
        Window window = create(type, call.get(4));
        if (old == null) {
            root = window;
        } else {
            Window pair = create(Window.PAIR, 0);
            Window.Split split = new Window.Split(old, window);
            split.method = call.get(1);
            split.size = call.get(2);
            pair.split = split;
            replace(old, pair);
            old.parent = pair;
            window.parent = pair;
        }
        resize(columns, rows);
        return window.id;
    }

    private Window create(int type, int rock) {
        Window window = new Window(type, machine);
        open.add(window, rock);
        streams.open.add(window.stream, 0);
        return window;
    }

    private void replace(Window old, Window replacement) {
        replacement.parent = old.parent;
        if (old.parent == null) {
            root = replacement;
        } else if (splitOf(old.parent).first == old) {
            splitOf(old.parent).first = replacement;
        } else {
            splitOf(old.parent).second = replacement;
        }
    }

    private void close(Window window) {
        Window pair = window.parent;
        if (pair == null) {
            root = null;
        } else {
            replace(pair, splitOf(pair).other(window));
            pair.split = null;
            discard(pair);
        }
        discard(window);
        resize(columns, rows);
    }

    private void discard(Window window) {
        if (window.split != null) {
            discard(window.split.first);
            discard(window.split.second);
        }
        open.remove(window);
        streams.close(window.stream);
        forgetWhatIsClosed();
    }

    /** Drops the key windows and echo streams that are no longer open. */
    void forgetWhatIsClosed() {
        for (Window window : open.all()) {
            if (window.split != null && !open.all().contains(window.split.key)) {
                window.split.key = null;
            }
            if (!streams.open.all().contains(window.stream.echo)) {
                window.stream.echo = null;
            }
        }
    }

    void resize(int newColumns, int newRows) {
        columns = newColumns;
        rows = newRows;
        if (root != null) {
            layOut(root, columns, rows);
        }
    }

    private void layOut(Window window, int width, int height) {
        window.width = width;
        window.height = height;
        Window.Split split = window.split;
        if (window.type == Window.GRID) {
            window.grid.resize(width, height);
        } else if (split != null) {
            boolean vertical = (split.method & VERTICAL) != 0;
            int whole = vertical ? height : width;
            int part = share(split, vertical, whole);
            layOut(split.second, vertical ? width : part, vertical ? part : height);
            layOut(split.first, vertical ? width : whole - part, vertical ? whole - part : height);
        }
    }

    private static int share(Window.Split split, boolean vertical, int whole) {
        long size = Integer.toUnsignedLong(split.size);
        int unit = unit(split.key, vertical);
        long wanted = (split.method & FIXED) == 0 ? whole * size / 100 : unit == 0 ? 0 : (size + unit - 1) / unit;
        return (int) Math.min(whole, wanted);
    }

    /** Sends on the text of the main window, and then of any other that scrolls, such as a quotation's. */
    void show() {
        boolean main = true;
        for (Window window : open.all()) {
            if (window.type == Window.BUFFER) {
                if (!main && window.stream.holdsText()) {
                    console.print(Span.plain("\n"));
                }
                window.stream.show();
                main = false;
            }
        }
    }

    List<List<Span>> status() {
        List<List<Span>> lines = new ArrayList<>();
        for (Window window : open.all()) {
            lines.addAll(window.grid.lines());
        }
        return lines;
    }
}
