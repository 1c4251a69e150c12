package inform.player.glk;

import inform.player.io.Span;
import inform.player.machine.Machine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is printed to a window. It is held until the story waits, since clearing the window first would hide it. */
final class WindowStream extends Stream {
    private static final int MOST_HELD = 1 << 20;
    private static final List<String> STYLES = List.of(
            "normal emphasized preformatted header subheader alert note blockquote input user1 user2".split(" "));

    @Nullable
    Stream echo;

    private final Window window;
    private final Machine machine;
    private final List<Span> held = new ArrayList<>();
    private final StringBuilder run = new StringBuilder();
    private int heldCount;
    private String style = Span.NORMAL;
    private int link;

    WindowStream(Window window, Machine machine) {
        super(WRITE);
        this.window = window;
        this.machine = machine;
    }

    @Override
    void write(int character) {
        if (window.lineRequest != null) {
            machine.undefined("the story printed to a window that is waiting for a line of input");
        }
        if (window.type == Window.GRID) {
            window.grid.put(character, link);
        } else if (window.type == Window.BUFFER) {
            run.appendCodePoint(Span.shown(character));
            if (++heldCount > MOST_HELD) {
                show();
            }
        }
        if (echo != null) {
            echo.put(character);
        }
    }

    @Override
    void setStyle(int number) {
        endRun();
        style = number >= 0 && number < STYLES.size() ? STYLES.get(number) : Span.NORMAL;
    }

    @Override
    void setLink(int value) {
        endRun();
        link = value;
    }

    private void endRun() {
        if (!run.isEmpty()) {
            held.add(new Span(run.toString(), style, link));
            run.setLength(0);
        }
    }

    boolean holdsText() {
        return heldCount > 0;
    }

    void show() {
        endRun();
        held.forEach(machine.surroundings.console()::print);
        clear();
    }

    void clear() {
        held.clear();
        run.setLength(0);
        heldCount = 0;
    }
}
