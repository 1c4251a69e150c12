package inform.player.zcode;

import inform.player.io.Console;
import inform.player.io.Grid;
import inform.player.io.Span;
import inform.player.machine.Fault;
import java.util.Arrays;
import java.util.List;

/** The windows. The lower one goes to the console. In version 6 all the others share the upper one's grid. */
final class Screen {
    private static final int MOST_HELD = 4096;
    private static final int MOST_ROWS = 255;
    private static final int WINDOWS = 8;
    /** In version 6, stands for the current window. */
    private static final int CURRENT = -3;
    // Some of the properties of a version 6 window. Each y is followed by its x.
    private static final int POSITION = 0;
    private static final int SIZE = 2;
    private static final int CURSOR = 4;
    private static final int MARGINS = 6;
    private static final int FONT_SIZE = 13;
    private static final int PROPERTIES = 18;

    private final ZMachine machine;
    private final int version;
    private final Console console;
    private final Grid upper = new Grid();
    private final StringBuilder held = new StringBuilder();
    private final int[][] properties = new int[WINDOWS][PROPERTIES];
    private String statusLine = "";
    private int window;
    private int font;

    Screen(ZMachine machine, int version, Console console) {
        this.machine = machine;
        this.version = version;
        this.console = console;
        reset();
    }

    void reset() {
        window = 0;
        font = 1;
        upper.resize(console.columns(), 0);
        for (int[] each : properties) {
            Arrays.fill(each, 0);
            setPair(each, POSITION, 1, 1);
            setPair(each, CURSOR, 1, 1);
            each[FONT_SIZE] = 0x0101;
        }
        setPair(properties[0], SIZE, MOST_ROWS, console.columns());
    }

    boolean isUpper() {
        return window != 0;
    }

    boolean canMoveTo(int row, int column) {
        return version == 6
                || isUpper() && row >= 1 && row <= upper.rows() && column >= 1 && column <= console.columns();
    }

    void put(int character) {
        if (isUpper()) {
            upper.put(character, 0);
        } else if (held.appendCodePoint(character).length() > MOST_HELD) {
            flush();
        }
    }

    /** Goes to the start of the next row of a table. */
    void nextRow(int width) {
        upper.moveTo(Math.max(0, upper.x() - width), upper.y() + 1);
    }

    void flush() {
        console.print(Span.plain(held.toString()));
        held.setLength(0);
    }

    List<List<Span>> status() {
        List<List<Span>> lines = upper.lines();
        if (!statusLine.isEmpty()) {
            lines.add(0, List.of(Span.plain(statusLine)));
        }
        return lines;
    }

    /** In version 3 the interpreter makes the status line, from the first three globals. */
    void showStatus() {
        if (version != 3) {
            return;
        }
        StringBuilder line = new StringBuilder(" ");
        try {
            machine.objects.shortName(machine.read(ZMachine.FIRST_GLOBAL), machine.text.into(line));
        } catch (Fault e) {
            machine.undefined("the first global variable, which the status line shows, is not an object");
        }
        int first = (short) machine.read(ZMachine.FIRST_GLOBAL + 1);
        int second = (short) machine.read(ZMachine.FIRST_GLOBAL + 2);
        boolean showsTime = (machine.memory.u8(Memory.FLAGS_1) & 2) != 0;
        String right = showsTime
                ? "Time: " + first + (second < 10 ? ":0" : ":") + second
                : "Score: " + first + "  Moves: " + second;
        statusLine = line + " ".repeat(Math.max(1, console.columns() - 1 - line.length() - right.length())) + right;
    }

    void execute(Instruction in, int a, int b) {
        switch (in.op) {
            case SHOW_STATUS -> showStatus();
            case SPLIT_WINDOW -> {
                upper.resize(console.columns(), version == 3 ? 0 : upper.rows());
                upper.resize(console.columns(), Math.min(a, MOST_ROWS));
                setPair(properties[1], SIZE, a, console.columns());
            }
            case SET_WINDOW -> {
                window = windowNumber(a);
                upper.moveTo(0, 0);
            }
            case ERASE_WINDOW -> erase((short) a);
            case ERASE_LINE -> {
                if (a == 1 && isUpper()) {
                    upper.clearRestOfRow();
                }
            }
            case SET_CURSOR -> moveCursor((short) a, b, windowNumber(machine.operand(in, 2, window)));
            case GET_CURSOR -> {
                machine.memory.set16(a, isUpper() ? upper.y() + 1 : upper.rows() + 1);
                machine.memory.set16(a + 2, isUpper() ? upper.x() + 1 : 1);
            }
            case SET_FONT -> {
                boolean offered = a == 1 || a == 4;
                machine.write(in.store, offered || a == 0 ? font : 0);
                font = offered ? a : font;
            }
            default -> executeGraphical(in, a, b);
        }
    }

    /** What text cannot show is remembered if a story can ask for it again, and otherwise has no effect. */
    private void executeGraphical(Instruction in, int a, int b) {
        int c = machine.operand(in, 2, 0);
        switch (in.op) {
            case MOVE_WINDOW -> setPair(properties[windowNumber(a)], POSITION, b, c);
            case WINDOW_SIZE -> setPair(properties[windowNumber(a)], SIZE, b, c);
            case SET_MARGINS -> setPair(properties[windowNumber(machine.operand(in, 2, window))], MARGINS, a, b);
            case GET_WIND_PROP -> machine.write(in.store, b < PROPERTIES ? properties[windowNumber(a)][b] : 0);
            case PUT_WIND_PROP -> properties[windowNumber(a)][b % PROPERTIES] = c;
            case BUFFER_SCREEN -> machine.write(in.store, 0);
            case PICTURE_DATA -> {
                clearWords(b, a == 0 ? 2 : 0);
                machine.branch(in, false);
            }
            case READ_MOUSE -> clearWords(a, 4);
            case MAKE_MENU -> machine.branch(in, false);
            default -> {}
        }
    }

    private void clearWords(int address, int count) {
        for (int i = 0; i < count; i++) {
            machine.memory.set16(address + 2 * i, 0);
        }
    }

    private int windowNumber(int operand) {
        return (short) operand == CURRENT ? window : operand % WINDOWS;
    }

    private static void setPair(int[] values, int index, int first, int second) {
        values[index] = first;
        values[index + 1] = second;
    }

    private void moveCursor(int row, int column, int target) {
        if (row > 0) {
            setPair(properties[target], CURSOR, row, column);
        }
        if (row > 0 && target != 0) {
            // Stories that forget to make room first are common enough to be forgiven.
            upper.resize(console.columns(), Math.min(MOST_ROWS, Math.max(row, upper.rows())));
            upper.moveTo(Math.max(0, column - 1), row - 1);
        }
    }

    private void erase(int which) {
        if (which == -1) {
            upper.resize(console.columns(), 0);
            window = 0;
        } else if (which != 0) {
            upper.clear();
        }
    }
}
