package inform.analyzer.story;

import inform.analyzer.model.Symbol;
import inform.analyzer.story.ZOpcodes.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Walks the instructions of one Z-code routine (Standard 1.1, section 4). */
final class ZRoutineDecoder {
    private static final int LARGE_CONSTANT = 0;
    private static final int SMALL_CONSTANT = 1;
    private static final int VARIABLE = 2;
    private static final int OMITTED = 3;
    private static final int SHORT_FORM = 0x80;
    private static final int VARIABLE_FORM = 0xC0;
    private static final int ONE_BYTE_BRANCH = 0x40;

    private static final int FIRST_GLOBAL = 16;
    private static final int LOAD_WORD = 15;

    private record Operand(int type, int value) {}

    private final Memory memory;
    private final ZOpcodes opcodes;
    private final Symbol routine;
    private final Findings findings;
    private final List<Operand> operands = new ArrayList<>();
    private int position;
    private int globals;

    ZRoutineDecoder(Memory memory, ZOpcodes opcodes, Symbol routine, Findings findings) {
        this.memory = memory;
        this.opcodes = opcodes;
        this.routine = routine;
        this.findings = findings;
    }

    void decode(int version, int globalsAddress) {
        globals = globalsAddress;
        position = routine.address();
        int locals = nextByte();
        position += version <= 4 ? locals * Short.BYTES : 0;
        int end = routine.address() + routine.extent().bytes();
        int endWithoutPadding = end;
        while (endWithoutPadding > position && memory.u8(endWithoutPadding - 1) == 0) {
            endWithoutPadding--;
        }
        while (position < endWithoutPadding) {
            decodeInstruction();
        }
        if (position > end) {
            throw new Memory.Unreadable(end);
        }
    }

    private void decodeInstruction() {
        int site = position;
        int first = nextByte();
        int opcode = opcode(first);
        Set<Trait> traits = opcodes.traits(opcode);
        if (traits == null) {
            throw new Memory.Unreadable(position);
        }
        readOperands(first, traits.contains(Trait.TWO_TYPE_BYTES));
        report(site, opcode, traits);
        if (traits.contains(Trait.STORES)) {
            position++;
        }
        if (traits.contains(Trait.BRANCHES) && (nextByte() & ONE_BYTE_BRANCH) == 0) {
            position++;
        }
        if (traits.contains(Trait.HAS_TEXT)) {
            position = ZText.end(memory, position);
        }
    }

    private int opcode(int first) {
        if (first == ZOpcodes.EXTENDED_PREFIX) {
            return ZOpcodes.EXT + nextByte();
        }
        if (first < SHORT_FORM || (first >= VARIABLE_FORM && first < ZOpcodes.VAR)) {
            return first & 0x1F;
        }
        return first < ZOpcodes.ZERO_OP ? ZOpcodes.ONE_OP + (first & 0x0F) : first;
    }

    private void readOperands(int first, boolean twoTypeBytes) {
        operands.clear();
        if (first >= VARIABLE_FORM || first == ZOpcodes.EXTENDED_PREFIX) {
            int typeBytes = twoTypeBytes ? 2 : 1;
            int types = memory.number(position, typeBytes);
            position += typeBytes;
            for (int shift = typeBytes * Byte.SIZE - 2; shift >= 0; shift -= 2) {
                readOperand(types >> shift & OMITTED);
            }
        } else if (first >= SHORT_FORM) {
            readOperand(first >> 4 & OMITTED);
        } else {
            readOperand((first & 0x40) == 0 ? SMALL_CONSTANT : VARIABLE);
            readOperand((first & 0x20) == 0 ? SMALL_CONSTANT : VARIABLE);
        }
    }

    private void readOperand(int type) {
        if (type != OMITTED) {
            int width = type == LARGE_CONSTANT ? Short.BYTES : Byte.BYTES;
            operands.add(new Operand(type, memory.number(position, width)));
            position += width;
        }
    }

    private void report(int site, int opcode, Set<Trait> traits) {
        List<Argument> arguments = operands.stream().map(this::argument).toList();
        boolean calls = traits.contains(Trait.CALLS);
        for (int i = 0; i < arguments.size(); i++) {
            Integer constant = arguments.get(i).constant();
            if (constant != null && i == 0 && calls) {
                findings.call(routine, site, constant, arguments.subList(1, arguments.size()));
            } else if (constant == null || operands.get(i).type() == SMALL_CONSTANT) {
                continue; // No routine, string or array lies low enough to be the short kind of constant.
            } else if (i == 0 && traits.contains(Trait.FIRST_IS_NO_ROUTINE)) {
                findings.data(routine, site, constant);
            } else {
                findings.number(routine, site, constant);
            }
        }
        if (opcode == LOAD_WORD) {
            findings.wordRead(routine, site, arguments);
        }
    }

    private Argument argument(Operand operand) {
        if (operand.type() != VARIABLE) {
            return Argument.of(operand.value());
        }
        return operand.value() < FIRST_GLOBAL
                ? Argument.inLocal(operand.value() - 1)
                : new Argument(findings.pooled(globals + (operand.value() - FIRST_GLOBAL) * Short.BYTES), -1);
    }

    private int nextByte() {
        return memory.u8(position++);
    }
}
