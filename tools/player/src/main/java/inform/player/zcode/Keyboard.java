package inform.player.zcode;

import inform.player.io.Input;
import inform.player.io.Prompt;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Reads lines and keys, from the player or from a file of commands. */
final class Keyboard {
    /** In ZSCII's order, from {@link #FIRST_CURSOR_KEY}. The function keys follow. */
    private static final List<String> CURSOR_KEYS = List.of("up", "down", "left", "right");

    private static final int FIRST_CURSOR_KEY = 129;
    private static final String FUNCTION_KEY = "func";

    private final ZMachine machine;
    private final Memory memory;
    private final Text text;
    private final Lexicon lexicon;
    private final Deque<String> script = new ArrayDeque<>();

    Keyboard(ZMachine machine, Memory memory, Text text, Lexicon lexicon) {
        this.machine = machine;
        this.memory = memory;
        this.text = text;
        this.lexicon = lexicon;
    }

    void select(int stream) {
        script.clear();
        if (stream == 1) {
            machine.output
                    .askForFile(Output.COMMANDS_NAME)
                    .flatMap(machine.surroundings.folder()::read)
                    .ifPresent(bytes ->
                            new String(bytes, StandardCharsets.UTF_8).lines().forEach(script::add));
        }
    }

    void readLine(Instruction in) {
        int buffer = machine.operands[0];
        int parse = machine.operand(in, 1, 0);
        int routine = interruptOf(in, 2);
        machine.screen.showStatus();
        Input input = script.isEmpty() ? await(Prompt.Kind.LINE, routine) : new Input.Line(script.remove());
        if (input instanceof Input.Line line) {
            machine.output.echo(store(buffer, line.text()));
        } else {
            store(buffer, "");
        }
        if (parse != 0) {
            lexicon.tokenise(buffer, parse, 0, false);
        }
        machine.write(in.store, input instanceof Input.Line ? Text.NEW_LINE : 0);
    }

    /** Returns as much of the line as there was room for. From version 5 it follows what the buffer already holds. */
    private String store(int buffer, String line) {
        boolean counted = memory.version >= 5;
        int held = counted && memory.u8(buffer + 1) <= memory.u8(buffer) ? memory.u8(buffer + 1) : 0;
        int room = Math.max(0, memory.u8(buffer) - (counted ? held : 1));
        int[] typed = line.codePoints().limit(room).toArray();
        int at = buffer + (counted ? 2 + held : 1);
        for (int character : typed) {
            int zscii = text.zsciiOf(character == '\t' ? ' ' : Character.toLowerCase(character));
            memory.set8(at++, zscii == 0 ? '?' : zscii);
        }
        memory.set8(counted ? buffer + 1 : at, counted ? held + typed.length : 0);
        return new String(typed, 0, typed.length);
    }

    int readKey(Instruction in) {
        int routine = interruptOf(in, 1);
        Input input = script.isEmpty() ? await(Prompt.Kind.KEY, routine) : Input.Key.typedAs(script.remove());
        if (!(input instanceof Input.Key key)) {
            return 0;
        }
        machine.output.record(key.asTyped());
        String name = key.name();
        if (CURSOR_KEYS.contains(name)) {
            return FIRST_CURSOR_KEY + CURSOR_KEYS.indexOf(name);
        } else if (name.startsWith(FUNCTION_KEY)) {
            return FIRST_CURSOR_KEY + CURSOR_KEYS.size() - 1 + Integer.parseInt(name.substring(FUNCTION_KEY.length()));
        }
        return switch (name) {
            case "return" -> Text.NEW_LINE;
            case "delete" -> 8;
            case "escape" -> 27;
            default -> text.zsciiOf(key.code()) == 0 ? '?' : text.zsciiOf(key.code());
        };
    }

    /** The routine to call at each tick, or 0. The operand before it is the time between ticks. */
    private int interruptOf(Instruction in, int timeOperand) {
        return machine.operand(in, timeOperand, 0) == 0 ? 0 : machine.operand(in, timeOperand + 1, 0);
    }

    /** Gives a tick if the routine called for it asked to stop waiting. */
    private Input await(Prompt.Kind kind, int routine) {
        while (true) {
            machine.output.flush();
            Input input = machine.await(new Prompt(kind, routine != 0, "", machine.screen.status()));
            boolean wanted = kind == Prompt.Kind.LINE ? input instanceof Input.Line : input instanceof Input.Key;
            if (wanted || input instanceof Input.Timer && routine != 0 && machine.interrupt(routine) != 0) {
                return input;
            }
        }
    }
}
