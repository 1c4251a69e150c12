package inform.analyzer.story;

import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the instructions of one Glulx function, following the constants that it pushes as arguments. */
final class GlulxRoutineDecoder {
    private static final int WORD_CONSTANT = 3;
    private static final int STACK = 8;
    private static final int LAST_LOCAL = 11;
    private static final int MODE_BITS = 4;
    private static final int MODE_MASK = 0xF;
    private static final int[] OPERAND_BYTES = {0, 1, 2, 4, 0, 1, 2, 4, 0, 1, 2, 4, 0, 1, 2, 4};
    private static final int TWO_BYTE_OPCODE = 0x80;
    private static final int FOUR_BYTE_OPCODE = 0xC0;

    private final Memory memory;
    private final GlulxOpcodes opcodes;
    private final Symbol routine;
    private final Findings findings;
    private final boolean shortAddresses;
    /** The top of the stack. */
    private final List<Argument> stack = new ArrayList<>();

    private int position;
    private int site;

    /** @param shortAddresses whether an address may be a constant of fewer than four bytes */
    GlulxRoutineDecoder(
            Memory memory, GlulxOpcodes opcodes, Symbol routine, Findings findings, boolean shortAddresses) {
        this.shortAddresses = shortAddresses;
        this.memory = memory;
        this.opcodes = opcodes;
        this.routine = routine;
        this.findings = findings;
    }

    void decode() {
        position = routine.address() + 1;
        int localsFormat;
        do {
            localsFormat = next(Short.BYTES);
        } while (localsFormat != 0);
        int end = routine.address() + routine.extent().bytes();
        while (position < end) {
            decodeInstruction();
        }
        if (position > end) {
            throw new Memory.Unreadable(end);
        }
    }

    private void decodeInstruction() {
        site = position;
        int opcode = nextOpcode();
        String signature = opcodes.signature(opcode);
        if (signature == null) {
            throw new Memory.Unreadable(position);
        }
        boolean stackCall = opcode == GlulxOpcodes.CALL || opcode == GlulxOpcodes.TAILCALL;
        boolean calls = stackCall || (opcode >= GlulxOpcodes.CALLF && opcode <= GlulxOpcodes.CALLFIII);
        int modes = position;
        position += (signature.length() + 1) / 2;
        List<Argument> loaded = new ArrayList<>();
        int pushes = 0;
        for (int i = 0; i < signature.length(); i++) {
            int mode = memory.u8(modes + i / 2) >> (i % 2 * MODE_BITS) & MODE_MASK;
            int value = next(OPERAND_BYTES[mode]);
            if (signature.charAt(i) == 'L') {
                loaded.add(load(mode, value, calls && i == 0));
            } else if (mode == STACK) {
                pushes++;
            }
        }
        if (calls) {
            reportCall(
                    loaded.get(0).constant(),
                    stackCall ? popArguments(loaded.get(1).constant()) : loaded.subList(1, loaded.size()));
        }
        for (; pushes > 0; pushes--) {
            stack.add(opcode == GlulxOpcodes.COPY ? loaded.get(0) : Argument.UNKNOWN);
        }
    }

    private Argument load(int mode, int value, boolean isCallee) {
        if (mode == STACK) {
            return pop();
        }
        if (mode > STACK) {
            return mode <= LAST_LOCAL ? Argument.inLocal(value / Integer.BYTES) : Argument.UNKNOWN;
        }
        Integer constant =
                mode <= WORD_CONSTANT ? Integer.valueOf(signed(value, OPERAND_BYTES[mode])) : findings.pooled(value);
        if (constant != null && !isCallee && (mode >= WORD_CONSTANT || shortAddresses)) {
            findings.number(routine, site, constant);
        }
        return new Argument(constant, -1);
    }

    private static int signed(int value, int width) {
        return width == Byte.BYTES ? (byte) value : width == Short.BYTES ? (short) value : value;
    }

    private void reportCall(@Nullable Integer callee, List<Argument> arguments) {
        if (callee != null) {
            findings.call(routine, site, callee, arguments);
        }
    }

    private List<Argument> popArguments(@Nullable Integer count) {
        List<Argument> arguments = new ArrayList<>();
        if (count == null) {
            stack.clear();
        }
        while (count != null && arguments.size() < count && !stack.isEmpty()) {
            arguments.add(pop());
        }
        return arguments;
    }

    private Argument pop() {
        return stack.isEmpty() ? Argument.UNKNOWN : stack.remove(stack.size() - 1);
    }

    private int nextOpcode() {
        int first = memory.u8(position);
        if (first < TWO_BYTE_OPCODE) {
            return next(Byte.BYTES);
        }
        return first < FOUR_BYTE_OPCODE
                ? next(Short.BYTES) - (TWO_BYTE_OPCODE << 8)
                : next(Integer.BYTES) - (FOUR_BYTE_OPCODE << 24);
    }

    private int next(int width) {
        int value = memory.number(position, width);
        position += width;
        return value;
    }
}
