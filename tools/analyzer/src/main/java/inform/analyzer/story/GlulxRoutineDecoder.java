package inform.analyzer.story;

import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the instructions of one Glulx function, following the constants that it pushes as arguments. */
final class GlulxRoutineDecoder {
    private static final int WORD_CONSTANT = 3;
    private static final int STACK = 8;
    private static final int MODE_BITS = 4;
    private static final int MODE_MASK = 0xF;
    private static final int[] OPERAND_BYTES = {0, 1, 2, 4, 0, 1, 2, 4, 0, 1, 2, 4, 0, 1, 2, 4};
    private static final int TWO_BYTE_OPCODE = 0x80;
    private static final int FOUR_BYTE_OPCODE = 0xC0;

    private final Memory memory;
    private final GlulxOpcodes opcodes;
    private final Symbol routine;
    private final Findings findings;
    /** The top of the stack, with null for each value that is not a constant. */
    private final List<@Nullable Integer> stack = new ArrayList<>();

    private int position;

    GlulxRoutineDecoder(Memory memory, GlulxOpcodes opcodes, Symbol routine, Findings findings) {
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
        int opcode = nextOpcode();
        String signature = opcodes.signature(opcode);
        if (signature == null) {
            throw new Memory.Unreadable(position);
        }
        boolean stackCall = opcode == GlulxOpcodes.CALL || opcode == GlulxOpcodes.TAILCALL;
        boolean calls = stackCall || (opcode >= GlulxOpcodes.CALLF && opcode <= GlulxOpcodes.CALLFIII);
        int modes = position;
        position += (signature.length() + 1) / 2;
        List<@Nullable Integer> loaded = new ArrayList<>();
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
            reportCall(loaded.get(0), stackCall ? popArguments(loaded.get(1)) : loaded.subList(1, loaded.size()));
        }
        for (; pushes > 0; pushes--) {
            stack.add(opcode == GlulxOpcodes.COPY ? loaded.get(0) : null);
        }
    }

    private @Nullable Integer load(int mode, int value, boolean isCallee) {
        // An address is filled in after its instruction is assembled, so it is never a short kind of constant.
        if (mode == WORD_CONSTANT && !isCallee) {
            findings.number(routine, value);
        }
        if (mode == STACK) {
            return pop();
        }
        return mode <= WORD_CONSTANT ? value : null;
    }

    private void reportCall(@Nullable Integer callee, List<@Nullable Integer> arguments) {
        if (callee != null) {
            findings.call(routine, callee, arguments);
        }
    }

    private List<@Nullable Integer> popArguments(@Nullable Integer count) {
        List<@Nullable Integer> arguments = new ArrayList<>();
        if (count == null) {
            stack.clear();
        }
        while (count != null && arguments.size() < count && !stack.isEmpty()) {
            arguments.add(pop());
        }
        return arguments;
    }

    private @Nullable Integer pop() {
        return stack.isEmpty() ? null : stack.remove(stack.size() - 1);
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
