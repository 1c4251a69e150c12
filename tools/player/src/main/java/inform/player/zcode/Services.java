package inform.player.zcode;

import inform.player.io.Span;
import inform.player.machine.Chance;
import inform.player.machine.Fault;
import inform.player.machine.Halt;
import java.util.Objects;

/** The instructions that stories run less often. {@link Screen} has those for the windows. */
final class Services {
    /** The Standard suggests that a seed below this makes the numbers count up to it, for testing. */
    private static final int LEAST_TRUE_SEED = 1000;

    private final ZMachine machine;
    private final Memory memory;
    private final Text text;
    private final Screen screen;
    private final Output output;
    private final Keyboard keyboard;
    private final Lexicon lexicon;
    private final GameState state;
    private int cycleLength;
    private int cyclePosition;

    Services(ZMachine machine, Memory memory, Text text, Screen screen, Output output) {
        this.machine = machine;
        this.memory = memory;
        this.text = text;
        this.screen = screen;
        this.output = output;
        lexicon = new Lexicon(memory, text);
        keyboard = new Keyboard(machine, memory, text, lexicon);
        state = new GameState(machine, memory);
    }

    void execute(Instruction in, int a, int b) {
        int c = machine.operand(in, 2, 0);
        switch (in.op) {
            case DIV -> machine.write(in.store, (short) a / divisor(b));
            case MOD -> machine.write(in.store, (short) a % divisor(b));
            case NOT_V3, NOT_V5 -> machine.write(in.store, ~a);
            case LOG_SHIFT -> machine.write(in.store, shift(a, (short) b));
            case ART_SHIFT -> machine.write(in.store, shift((short) a, (short) b));
            case RANDOM -> machine.write(in.store, random((short) a));
            case SET_ATTR -> machine.objects.give(a, b, true);
            case CLEAR_ATTR -> machine.objects.give(a, b, false);
            case INSERT_OBJ -> machine.objects.move(a, b);
            case REMOVE_OBJ -> machine.objects.remove(a);
            case PUT_PROP -> machine.objects.put(a, b, c);
            case GET_NEXT_PROP -> machine.write(in.store, machine.objects.next(a, b));
            case SCAN_TABLE -> machine.storeAndBranch(in, scan(a, b, c, machine.operand(in, 3, 0x82)));
            case COPY_TABLE -> copy(a, b, (short) c);
            case POP -> machine.read(0);
            case PULL_V6 -> machine.write(in.store, in.operands.length == 0 ? machine.read(0) : popTable(a));
            case POP_STACK -> discard(a, machine.operand(in, 1, 0));
            case PUSH_STACK -> machine.branch(in, pushTable(a, b));
            case CATCH -> machine.write(in.store, machine.frame.depth());
            case THROW -> throwTo(a, b);
            case PRINT, PRINT_RET -> printLiteral(in);
            case PRINT_PADDR -> output.printString(memory.stringAddress(a));
            case PRINT_ADDR -> output.printString(a);
            case PRINT_OBJ -> machine.objects.shortName(a, output::print);
            case PRINT_CHAR -> output.print(a);
            case PRINT_NUM -> Integer.toString((short) a).chars().forEach(output::print);
            case PRINT_UNICODE -> output.printUnicode(a);
            case PRINT_TABLE -> output.printTable(a, b, machine.operand(in, 2, 1), machine.operand(in, 3, 0));
            case PRINT_FORM -> output.printForm(a);
            case NEW_LINE -> output.print(Text.NEW_LINE);
            case CHECK_UNICODE -> machine.write(in.store, Span.shown(a) != a ? 0 : text.zsciiOf(a) == 0 ? 1 : 3);
            case OUTPUT_STREAM -> output.select((short) a, b, in.operands.length > 2);
            case INPUT_STREAM -> keyboard.select(a);
            case SREAD, AREAD -> keyboard.readLine(in);
            case READ_CHAR -> machine.write(in.store, keyboard.readKey(in));
            case TOKENISE -> lexicon.tokenise(a, b, c, machine.operand(in, 3, 0) != 0);
            case ENCODE_TEXT -> lexicon.encodeTo(machine.operands[3], a + c, b);
            case SAVE_V3, SAVE_V4, SAVE_V5 -> state.save(in);
            case RESTORE_V3, RESTORE_V4, RESTORE_V5 -> state.restore(in);
            case SAVE_UNDO -> state.saveUndo(in);
            case RESTORE_UNDO -> state.restoreUndo(in);
            case RESTART -> {
                output.reset();
                screen.reset();
                machine.start();
            }
            case VERIFY -> machine.branch(in, memory.hasRightChecksum());
            case PIRACY -> machine.branch(in, true);
            case QUIT -> throw new Halt();
            case NOP, SOUND_EFFECT -> {}
            default -> screen.execute(in, a, b);
        }
    }

    private static int divisor(int value) {
        if (value == 0) {
            throw new Fault("division by zero");
        }
        return (short) value;
    }

    private static int shift(int value, int places) {
        return places >= 0 ? value << Math.min(places, Short.SIZE) : value >> Math.min(-places, Short.SIZE);
    }

    private int random(int range) {
        Chance chance = machine.surroundings.chance();
        if (range > 0) {
            cyclePosition = cycleLength == 0 ? chance.below(range) : (cyclePosition + 1) % cycleLength;
            return cyclePosition % range + 1;
        } else if (range == 0) {
            chance.shuffle();
        } else {
            chance.seed(-range);
        }
        cycleLength = -range < LEAST_TRUE_SEED ? -range : 0;
        cyclePosition = -1;
        return 0;
    }

    private void printLiteral(Instruction in) {
        output.printString(in.text);
        if (in.op.letters.indexOf('e') >= 0) {
            output.print(Text.NEW_LINE);
            machine.leave(1);
        }
    }

    /** The form's top bit asks for words, and the rest is the size of an entry. */
    private int scan(int wanted, int table, int count, int form) {
        machine.spend(count);
        for (int i = 0, at = table; i < count; i++, at = at + (form & 0x7F) & 0xFFFF) {
            if (((form & 0x80) != 0 ? memory.u16(at) : memory.u8(at)) == wanted) {
                return at;
            }
        }
        return 0;
    }

    /** With no destination it clears. A negative size copies forwards even if that spoils the source. */
    private void copy(int from, int to, int size) {
        int length = Math.abs(size);
        machine.spend(length);
        for (int i = 0; i < length; i++) {
            int index = size > 0 && to > from ? length - 1 - i : i;
            memory.set8((to == 0 ? from : to) + index, to == 0 ? 0 : memory.u8(from + index));
        }
    }

    // A stack of the story's own begins with its count of spare words.

    private int popTable(int table) {
        memory.set16(table, memory.u16(table) + 1);
        return memory.u16(table + 2 * memory.u16(table));
    }

    private boolean pushTable(int value, int table) {
        int spare = memory.u16(table);
        if (spare != 0) {
            memory.set16(table + 2 * spare, value);
            memory.set16(table, spare - 1);
        }
        return spare != 0;
    }

    private void discard(int count, int table) {
        if (table != 0) {
            memory.set16(table, memory.u16(table) + count);
        }
        for (int i = 0; table == 0 && i < count; i++) {
            machine.read(0);
        }
    }

    private void throwTo(int value, int depth) {
        if (depth > machine.frame.depth()) {
            throw new Fault("@throw was given " + depth + ", which is not the token of a @catch that still stands");
        }
        while (machine.frame.depth() > depth) {
            machine.frame = Objects.requireNonNull(machine.frame.caller());
        }
        machine.leave(value);
        machine.resumedElsewhere();
    }
}
