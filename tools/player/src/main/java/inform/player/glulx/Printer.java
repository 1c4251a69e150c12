package inform.player.glulx;

import inform.player.glk.Glk;
import inform.player.machine.Fault;
import java.util.Arrays;

/**
 * The output instructions. A string can call a function, and so can each character if output is filtered; the place
 * reached in the string then waits on the stack, in a call stub.
 */
final class Printer {
    // The types of those stubs, which also say what is being printed.
    static final int COMPRESSED = 0x10;
    static final int BACK_TO_CODE = 0x11;
    private static final int NUMBER = 0x12;
    private static final int BYTES = 0x13;
    private static final int WORDS = 0x14;

    static final int TABLE_FIELD = 28;

    private static final int FILTER = 1;
    private static final int GLK = 2;

    // What a step through a string gives when it is not a character.
    private static final long ENDED = -1;
    private static final long CALLED = -2;
    private static final long REDIRECTED = -3;

    /** The address of the decoding table. */
    int table;

    private final GlulxMachine machine;
    private final Memory memory;
    private final CallStack stack;
    private final Glk glk;
    private int system;
    private int rock;

    private int kind;
    /** The address reached, or the number being printed. */
    private int at;
    /** The bit or digit reached. */
    private int position;
    /** Whether a stub lies on the stack to be popped when this string ends. */
    private boolean nested;

    Printer(GlulxMachine machine, Memory memory, CallStack stack, Glk glk) {
        this.machine = machine;
        this.memory = memory;
        this.stack = stack;
        this.glk = glk;
        table = memory.u32(TABLE_FIELD);
    }

    static boolean offers(int system) {
        return system >= 0 && system <= GLK;
    }

    void choose(int newSystem, int newRock) {
        system = offers(newSystem) ? newSystem : 0;
        rock = system == FILTER ? newRock : 0;
    }

    int system() {
        return system;
    }

    int rock() {
        return rock;
    }

    /** Prints without calling the story. */
    void directly(String text) {
        if (system == GLK) {
            text.chars().forEach(glk::put);
        }
    }

    void character(int character) {
        if (system == GLK) {
            glk.put(character);
        } else if (system == FILTER) {
            machine.call(Instruction.CONSTANT, 0, rock, new int[] {character}, 1);
        }
    }

    void number(int number) {
        nested = false;
        moveTo(NUMBER, number, 0);
        proceed();
    }

    void string(int address) {
        nested = false;
        begin(address);
        proceed();
    }

    /** Goes on from a stub that has just been popped. */
    void resume(int type, int newPosition, int newAt) {
        nested = true;
        moveTo(type, newAt, newPosition);
        proceed();
    }

    private void moveTo(int newKind, int newAt, int newPosition) {
        kind = newKind;
        at = newAt;
        position = newPosition;
    }

    private void begin(int address) {
        switch (memory.u8(address)) {
            case 0xE0 -> moveTo(BYTES, address + 1, 0);
            case 0xE1 -> moveTo(COMPRESSED, address + 1, 0);
            case 0xE2 -> moveTo(WORDS, address + 4, 0);
            default -> throw new Fault("the story printed " + Fault.hex(address) + ", which is not a string");
        }
        if (machine.observer != null) {
            machine.observer.printed(address);
        }
    }

    private void proceed() {
        while (true) {
            machine.spend(1);
            long next = step();
            if (next == CALLED || next == ENDED && !popPlace()) {
                return;
            } else if (next >= 0 && system == GLK) {
                glk.put((int) next);
            } else if (next >= 0 && system == FILTER) {
                pushPlace();
                machine.enter(rock, new int[] {(int) next}, 1);
                return;
            }
        }
    }

    private long step() {
        return switch (kind) {
            case COMPRESSED -> decode();
            case BYTES -> orEnd(memory.u8(at++));
            case WORDS -> {
                at += Integer.BYTES;
                yield orEnd(memory.u32(at - Integer.BYTES));
            }
            case NUMBER -> {
                String digits = Integer.toString(at);
                yield position < digits.length() ? digits.charAt(position++) : ENDED;
            }
            default -> throw new Fault("the stack is damaged: it has a call stub of type " + kind);
        };
    }

    private static long orEnd(int character) {
        return character == 0 ? ENDED : Integer.toUnsignedLong(character);
    }

    private long decode() {
        if (table == 0) {
            throw new Fault("the story printed a compressed string with no decoding table");
        }
        int node = memory.u32(table + 8);
        int type;
        while ((type = memory.u8(node)) == 0) {
            node = memory.u32(node + 1 + 4 * (memory.u8(at) >> position & 1));
            position = position + 1 & 7;
            at += position == 0 ? 1 : 0;
        }
        return switch (type) {
            case 1 -> ENDED;
            case 2 -> memory.u8(node + 1);
            case 4 -> Integer.toUnsignedLong(memory.u32(node + 1));
            case 3, 5 -> {
                pushPlace();
                moveTo(type == 3 ? BYTES : WORDS, node + 1, 0);
                yield REDIRECTED;
            }
            case 8, 9, 10, 11 -> follow(node, type % 2 == 1, type >= 10);
            default -> throw new Fault("the decoding table has a node of type " + type);
        };
    }

    private long follow(int node, boolean twiceIndirect, boolean hasArguments) {
        int target = twiceIndirect ? memory.u32(memory.u32(node + 1)) : memory.u32(node + 1);
        pushPlace();
        if (memory.u8(target) >= 0xE0) {
            begin(target);
            return REDIRECTED;
        }
        int count = hasArguments ? memory.u32(node + 5) : 0;
        memory.checkSpan(node + 9, 4L * count);
        int[] arguments = new int[count];
        Arrays.setAll(arguments, i -> memory.u32(node + 9 + 4 * i));
        machine.enter(target, arguments, count);
        return CALLED;
    }

    private void pushPlace() {
        if (!nested) {
            stack.pushStub(BACK_TO_CODE, 0, machine.pc);
            nested = true;
        }
        stack.pushStub(kind, position, at);
    }

    /** Whether there is an outer string to go on with. */
    private boolean popPlace() {
        if (!nested) {
            return false;
        }
        stack.popStub();
        moveTo(stack.words[stack.top], stack.words[stack.top + 2], stack.words[stack.top + 1]);
        if (kind == BACK_TO_CODE) {
            machine.pc = at;
        }
        return kind != BACK_TO_CODE;
    }
}
