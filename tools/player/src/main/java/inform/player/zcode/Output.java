package inform.player.zcode;

import inform.player.io.Folder;
import inform.player.io.Span;
import inform.player.machine.Fault;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The output streams: the screen, the transcript, tables in memory, and the record of commands. */
final class Output {
    static final String COMMANDS_NAME = "commands.txt";

    private static final int MOST_TABLES = 16;
    private static final int TRANSCRIPT_FLAGS = Memory.FLAGS_2 + 1;

    /** A table that is being printed to. A formatted one holds lines, each with its length, and then a length of 0. */
    private static final class Table {
        final int address;
        final boolean formatted;
        int length;

        Table(int address, boolean formatted) {
            this.address = address;
            this.formatted = formatted;
        }
    }

    /** A text file that grows as the story is played. */
    private final class Log {
        final StringBuilder text = new StringBuilder();
        String name = "";
        int stored;

        boolean open(String suggestion) {
            name = name.isEmpty() ? askForFile(suggestion).orElse("") : name;
            return !name.isEmpty();
        }

        void add(int character) {
            if (text.length() < Folder.LARGEST_FILE) {
                text.appendCodePoint(character);
            }
        }

        void store() {
            if (text.length() > stored) {
                machine.surroundings.folder().write(name, text.toString().getBytes(StandardCharsets.UTF_8));
                stored = text.length();
            }
        }
    }

    private final ZMachine machine;
    private final Memory memory;
    private final Text text;
    private final Screen screen;
    private final Deque<Table> tables = new ArrayDeque<>();
    private final Log transcript = new Log();
    private final Log commands = new Log();
    private boolean showing = true;
    private boolean recording;

    Output(ZMachine machine, Memory memory, Text text, Screen screen) {
        this.machine = machine;
        this.memory = memory;
        this.text = text;
        this.screen = screen;
    }

    void reset() {
        tables.clear();
        showing = true;
    }

    /** A negative number turns a stream off. */
    void select(int stream, int table, boolean formatted) {
        switch (Math.abs(stream)) {
            case 1 -> showing = stream > 0;
            case 2 -> setTranscribing(stream > 0 && transcript.open("transcript.txt"));
            case 3 -> {
                if (stream > 0) {
                    openTable(table, formatted);
                } else {
                    closeTable();
                }
            }
            case 4 -> recording = stream > 0 && commands.open(COMMANDS_NAME);
            default -> {}
        }
    }

    private void openTable(int address, boolean formatted) {
        if (tables.size() == MOST_TABLES) {
            throw new Fault("the story is printing to more than " + MOST_TABLES + " tables, one within another");
        }
        tables.push(new Table(address, formatted && memory.version == 6));
    }

    private void closeTable() {
        Table table = tables.poll();
        if (table == null) {
            machine.undefined("the story stops printing to a table, but has not begun to");
            return;
        }
        memory.set16(table.address, table.length);
        if (table.formatted) {
            memory.set16(table.address + 2 + table.length, 0);
        }
        if (memory.version == 6) {
            memory.set16(Memory.STREAM_WIDTH, table.length);
        }
    }

    private void setTranscribing(boolean on) {
        memory.set8(TRANSCRIPT_FLAGS, memory.u8(TRANSCRIPT_FLAGS) & ~1 | (on ? 1 : 0));
    }

    /** A story may turn the transcript on by the header alone. */
    private boolean isTranscribing() {
        if ((memory.u8(TRANSCRIPT_FLAGS) & 1) != 0 && transcript.name.isEmpty()) {
            select(2, 0, false);
        }
        return (memory.u8(TRANSCRIPT_FLAGS) & 1) != 0;
    }

    void printString(int address) {
        if (machine.observer != null) {
            machine.observer.printed(address);
        }
        text.decode(address, this::print);
    }

    void print(int zscii) {
        machine.spend(1);
        Table table = tables.peek();
        if (zscii != 0 && table != null) {
            memory.set8(table.address + 2 + table.length++, zscii);
        } else if (zscii != 0) {
            show(text.unicodeOf(zscii));
        }
    }

    void printUnicode(int character) {
        if (tables.isEmpty()) {
            show(Span.shown(character));
        } else {
            print(text.zsciiOf(character) == 0 ? '?' : text.zsciiOf(character));
        }
    }

    private void show(int character) {
        if (!screen.isUpper() && isTranscribing()) {
            transcript.add(character);
        }
        if (showing) {
            screen.put(character);
        }
    }

    void printTable(int address, int width, int height, int skip) {
        for (int row = 0; row < height; row++) {
            if (row > 0 && screen.isUpper() && tables.isEmpty()) {
                screen.nextRow(width);
            } else if (row > 0) {
                print(Text.NEW_LINE);
            }
            for (int column = 0; column < width; column++) {
                print(memory.u8(address + row * (width + skip) + column));
            }
        }
    }

    void printForm(int address) {
        for (int line = address; memory.u16(line) != 0; line += 2 + memory.u16(line)) {
            if (line != address) {
                print(Text.NEW_LINE);
            }
            printTable(line + 2, memory.u16(line), 1, 0);
        }
    }

    void echo(String command) {
        flush();
        machine.surroundings.console().echo(command);
        if (isTranscribing()) {
            (command + "\n").codePoints().forEach(transcript::add);
        }
        record(command);
    }

    void record(String input) {
        if (recording) {
            (input + "\n").codePoints().forEach(commands::add);
        }
    }

    Optional<String> askForFile(String suggestion) {
        screen.flush();
        return machine.askForFile(suggestion, screen.status());
    }

    void flush() {
        screen.flush();
        transcript.store();
        commands.store();
    }
}
