package inform.player.glk;

import inform.player.format.Story;
import inform.player.glulx.CallStack;
import inform.player.glulx.Memory;
import inform.player.io.Console;
import inform.player.io.Input;
import inform.player.io.Span;
import inform.player.machine.Fault;
import inform.player.machine.Halt;
import inform.player.machine.Machine;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Glk 0.7.6, without sound: hands each call to the part of the library that it belongs to. */
public final class Glk {
    private static final int VERSION = 0x00_07_06;
    private static final int FORM_HEADER = 8;

    private final Machine machine;
    private final Memory memory;
    private final CallStack stack;
    private final @Nullable Function[] bySelector = new Function[Function.DATE_TO_SIMPLE_TIME_LOCAL.selector + 1];
    private final Streams streams;
    private final Windows windows;
    private final FileReferences files;
    private final Events events;
    private final Graphics graphics;

    public Glk(Machine machine, Memory memory, CallStack stack, Story story) {
        this.machine = machine;
        this.memory = memory;
        this.stack = stack;
        streams = new Streams(machine, story);
        windows = new Windows(machine, streams);
        files = new FileReferences(machine, streams, windows);
        events = new Events(machine, windows, streams);
        graphics = new Graphics(machine.surroundings.console(), windows, story);
        for (Function function : Function.values()) {
            bySelector[function.selector] = function;
        }
    }

    /** Prints to the current stream. */
    public void put(int character) {
        streams.put(character);
    }

    public int call(int selector, int[] arguments) {
        Function function = selector >= 0 && selector < bySelector.length ? bySelector[selector] : null;
        if (function == null) {
            throw new Fault("Glk has no function " + Fault.hex(selector));
        } else if (arguments.length != function.arguments) {
            machine.undefined(function + " takes " + function.arguments + " arguments, not " + arguments.length);
        }
        return route(new Call(function, Arrays.copyOf(arguments, function.arguments), memory, stack));
    }

    private int route(Call call) {
        return switch (call.function()) {
            case EXIT -> throw new Halt();
            case GESTALT, GESTALT_EXT -> gestalt(call);
            // No style looks different from another, and only Return can end a line.
            case TICK,
                    SET_INTERRUPT_HANDLER,
                    STYLEHINT_SET,
                    STYLEHINT_CLEAR,
                    STYLE_DISTINGUISH,
                    STYLE_MEASURE,
                    SET_TERMINATORS_LINE_EVENT -> 0;
            case STREAM_OPEN_FILE, STREAM_OPEN_FILE_UNI -> files.handle(call);
            case CHAR_TO_LOWER, CHAR_TO_UPPER -> Letters.handle(call);
            case STREAM_CLOSE -> {
                streams.handle(call);
                windows.forgetWhatIsClosed();
                yield 0;
            }
            case SCHANNEL_ITERATE -> {
                call.write(1, 0);
                yield 0;
            }
            default -> routeByRange(call, call.function());
        };
    }

    private int routeByRange(Call call, Function function) {
        if (function.isBetween(Function.WINDOW_ITERATE, Function.WINDOW_GET_SIBLING)) {
            return windows.handle(call);
        } else if (function.isBetween(Function.FILEREF_CREATE_TEMP, Function.FILEREF_CREATE_FROM_FILEREF)) {
            return files.handle(call);
        } else if (function.isBetween(Function.SELECT, Function.REQUEST_TIMER_EVENTS)
                || function.isBetween(Function.REQUEST_HYPERLINK_EVENT, Function.CANCEL_HYPERLINK_EVENT)
                || function.isBetween(Function.REQUEST_CHAR_EVENT_UNI, Function.SET_ECHO_LINE_EVENT)) {
            events.handle(call);
            return 0;
        } else if (function.isBetween(Function.IMAGE_GET_INFO, Function.IMAGE_DRAW_SCALED_EXT)) {
            return graphics.handle(call);
        } else if (function.isBetween(Function.SCHANNEL_GET_ROCK, Function.SCHANNEL_UNPAUSE)) {
            return 0;
        } else if (function.isBetween(Function.BUFFER_TO_LOWER_CASE_UNI, Function.BUFFER_CANON_NORMALIZE_UNI)) {
            return Letters.handle(call);
        }
        return function.selector >= Function.CURRENT_TIME.selector ? Clock.handle(call) : streams.handle(call);
    }

    private int gestalt(Call call) {
        Console console = machine.surroundings.console();
        int argument = call.get(1);
        boolean printable = Span.shown(argument) == argument;
        if (call.get(0) == 0) {
            return VERSION;
        } else if (call.get(0) == 3) {
            // Printing a character: it comes out as one glyph, exactly or not at all.
            if (call.function() == Function.GESTALT_EXT && call.get(3) != 0) {
                call.write(2, 1);
            }
            return printable ? 2 : 0;
        }
        boolean offered =
                switch (call.get(0)) {
                    case 1 ->
                        argument >= ' '
                                ? printable
                                : !new Input.Key(argument).name().isEmpty(); // Typing a key.
                    case 2 -> argument >= ' ' && printable; // Typing in a line.
                    case 4 -> console.hasPointer() && (argument == Window.GRID || argument == Window.GRAPHICS);
                    case 11, 12 -> console.hasPointer(); // Hyperlinks.
                    case 6, 14 -> console.hasGraphics();
                    case 7, 24 -> console.hasGraphics() && (argument == Window.BUFFER || argument == Window.GRAPHICS);
                    // Timers, Unicode, its normal forms, control of echo, line terminators, the clock and resources.
                    case 5, 15, 16, 17, 18, 20, 22 -> true;
                    default -> false;
                };
        return offered ? 1 : 0;
    }

    /** Writes a saved game to a stream, and says whether it was kept. */
    public boolean write(int id, byte[] bytes) {
        Stream stream = streams.open.find(id);
        if (stream == null || (stream.mode & Stream.WRITE) == 0) {
            return false;
        }
        for (byte each : bytes) {
            stream.put(each & 0xFF);
        }
        return stream.flush();
    }

    /** Reads as much of a stream as the IFF file at its position says that it has. */
    public byte[] readForm(int id) {
        Stream stream = streams.open.find(id);
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        long length = FORM_HEADER;
        for (int next; stream != null && form.size() < length && (next = stream.get()) != Stream.END; ) {
            form.write(next);
            if (form.size() == FORM_HEADER) {
                length += Integer.toUnsignedLong(
                        ByteBuffer.wrap(form.toByteArray()).getInt(Integer.BYTES));
            }
        }
        return form.toByteArray();
    }

    /** Shows the last text, and stores the files that are still open. */
    public void finish() {
        windows.show();
        streams.open.all().forEach(Stream::flush);
        machine.surroundings.console().finish(windows.status());
    }
}
