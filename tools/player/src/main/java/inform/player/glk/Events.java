package inform.player.glk;

import inform.player.io.Input;
import inform.player.io.Prompt;
import inform.player.machine.Machine;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Glk's requests for input, and the waiting for it. */
final class Events {
    // The types of event.
    private static final int TIMER = 1;
    private static final int KEY = 2;
    private static final int LINE = 3;
    private static final int CLICK = 4;
    private static final int ARRANGE = 5;
    private static final int LINK = 8;

    private final Machine machine;
    private final Windows windows;
    private final Streams streams;
    private boolean timed;

    Events(Machine machine, Windows windows, Streams streams) {
        this.machine = machine;
        this.windows = windows;
        this.streams = streams;
    }

    void handle(Call call) {
        switch (call.function()) {
            case SELECT -> call.write(0, select());
            case SELECT_POLL -> call.write(0, new int[4]);
            case REQUEST_TIMER_EVENTS -> timed = call.get(0) != 0;
            default -> {
                Window window = windows.open.needed(call, 0);
                if (window != null) {
                    request(call, window);
                }
            }
        }
    }

    private void request(Call call, Window window) {
        switch (call.function()) {
            case REQUEST_LINE_EVENT, REQUEST_LINE_EVENT_UNI -> {
                if (isFree(window)) {
                    window.lineRequest = call.buffer(1);
                    window.lineStart = call.get(3);
                }
            }
            case REQUEST_CHAR_EVENT, REQUEST_CHAR_EVENT_UNI -> {
                if (isFree(window)) {
                    window.keyRequest = call.function().width;
                }
            }
            case CANCEL_LINE_EVENT -> call.write(1, window.lineRequest == null ? new int[4] : endLine(window, ""));
            case CANCEL_CHAR_EVENT -> window.keyRequest = 0;
            case REQUEST_MOUSE_EVENT -> window.wantsClick = true;
            case CANCEL_MOUSE_EVENT -> window.wantsClick = false;
            case REQUEST_HYPERLINK_EVENT -> window.wantsLink = true;
            case CANCEL_HYPERLINK_EVENT -> window.wantsLink = false;
            case SET_ECHO_LINE_EVENT -> window.echoesLines = call.get(1) != 0;
            default -> throw call.unhandled();
        }
    }

    private boolean isFree(Window window) {
        boolean free = window.lineRequest == null && window.keyRequest == 0;
        if (!free) {
            machine.undefined("the story asked for input in a window that is already waiting for some");
        }
        return free;
    }

    /** Input that no window wants is passed over. */
    private int[] select() {
        windows.show();
        streams.open.all().forEach(Stream::flush);
        Window liner = first(window -> window.lineRequest != null);
        Window keyer = first(window -> window.keyRequest != 0);
        Window linker = first(window -> window.wantsLink);
        Window clicker = first(window -> window.wantsClick);
        Prompt.Kind kind = liner != null ? Prompt.Kind.LINE : keyer != null ? Prompt.Kind.KEY : Prompt.Kind.NOTHING;
        while (true) {
            Input input = machine.await(new Prompt(kind, timed, "", windows.status()));
            if (input instanceof Input.Line line && liner != null) {
                return endLine(liner, line.text());
            } else if (input instanceof Input.Key key && keyer != null) {
                int code = keyer.keyRequest == 1 && key.code() > 0xFF ? Input.Key.UNKNOWN : key.code();
                keyer.keyRequest = 0;
                return new int[] {KEY, keyer.id, code, 0};
            } else if (input instanceof Input.Timer && timed) {
                return new int[] {TIMER, 0, 0, 0};
            } else if (input instanceof Input.Link link && linker != null) {
                linker.wantsLink = false;
                return new int[] {LINK, linker.id, link.value(), 0};
            } else if (input instanceof Input.Click click && clicker != null) {
                clicker.wantsClick = false;
                return new int[] {CLICK, clicker.id, click.x(), click.y()};
            } else if (input instanceof Input.Resize size) {
                windows.resize(size.columns(), size.rows());
                return new int[] {ARRANGE, 0, 0, 0};
            }
        }
    }

    private @Nullable Window first(Predicate<Window> wants) {
        for (Window window : windows.open.all()) {
            if (wants.test(window)) {
                return window;
            }
        }
        return null;
    }

    private int[] endLine(Window window, String typed) {
        Buffer buffer = Objects.requireNonNull(window.lineRequest);
        window.lineRequest = null;
        int length = Math.min(buffer.fill(buffer.text(window.lineStart) + typed), buffer.length());
        if (window.echoesLines && window.type == Window.BUFFER) {
            String line = buffer.text(length);
            window.stream.show();
            machine.surroundings.console().echo(line);
            if (window.stream.echo != null) {
                (line + "\n").codePoints().forEach(window.stream.echo::put);
            }
        }
        return new int[] {LINE, window.id, length, 0};
    }
}
