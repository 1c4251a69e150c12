package inform.image;

import inform.ir.AssemblyEffect;
import inform.ir.Exposure.Part;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.Reach;
import inform.ir.Reach.Access;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.opcodes.glulx.Mnemonic;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Explains inline assembly to the passes: the IR that means the same, or else what it may disturb. */
final class Translation {
    private static final int FILTER_SYSTEM = 1;

    private final Map<Integer, Mnemonic> byCode = new HashMap<>();

    Translation() {
        for (Mnemonic mnemonic : Mnemonic.values()) {
            byCode.put(mnemonic.code(), mnemonic);
        }
    }

    private Mnemonic mnemonicOf(Opcode opcode) {
        return opcode.has(Opcode.Trait.OPAQUE)
                ? Mnemonic.DEBUGTRAP
                : Objects.requireNonNull(byCode.get(opcode.encoding()));
    }

    Instruction translate(Instruction line) {
        Operand[] operands = line.operands();
        return switch (mnemonicOf(line.assembly().opcode())) {
            case COPY -> compute(Op.COPY, line);
            case PUSH -> Instruction.of(Op.COPY, Stack.TOP, line.position(), operands);
            case PULL -> compute(Op.COPY, line, Stack.TOP);
            case ADD -> compute(Op.ADD, line);
            case SUB -> compute(Op.SUBTRACT, line);
            case MUL -> compute(Op.MULTIPLY, line);
            case DIV -> compute(Op.DIVIDE, line);
            case MOD -> compute(Op.REMAINDER, line);
            case NEG -> compute(Op.NEGATE, line);
            case BITAND -> compute(Op.AND, line);
            case BITOR -> compute(Op.OR, line);
            case BITNOT -> compute(Op.NOT, line);
            case ALOAD -> compute(Op.LOAD_WORD, line);
            case ALOADB -> compute(Op.LOAD_BYTE, line);
            case CALLF, CALLFI, CALLFII, CALLFIII -> compute(Op.CALL, line);
            case ASTORE -> Instruction.of(Op.STORE_WORD, null, line.position(), operands);
            case ASTOREB -> Instruction.of(Op.STORE_BYTE, null, line.position(), operands);
            case RETURN -> Instruction.of(Op.RETURN, null, line.position(), operands);
            case JUMP ->
                line.sense() && !line.target().returns() ? Instruction.jump(line.target(), line.position()) : line;
            case JZ -> branch(Op.IF_ZERO, true, line);
            case JNZ -> branch(Op.IF_ZERO, false, line);
            case JEQ -> branch(Op.IF_EQUAL, true, line);
            case JNE -> branch(Op.IF_EQUAL, false, line);
            case JLT -> branch(Op.IF_LESS, true, line);
            case JGE -> branch(Op.IF_LESS, false, line);
            case JGT -> branch(Op.IF_GREATER, true, line);
            case JLE -> branch(Op.IF_GREATER, false, line);
            default -> line;
        };
    }

    private static Instruction compute(Op op, Instruction line) {
        return compute(op, line, line.operands());
    }

    private static Instruction compute(Op op, Instruction line, Operand... operands) {
        if (line.assembly().results().get(0) instanceof Variable result) {
            return Instruction.of(op, result, line.position(), operands);
        }
        return op == Op.CALL ? Instruction.of(op, null, line.position(), operands) : line;
    }

    private static Instruction branch(Op op, boolean sense, Instruction line) {
        return Instruction.branch(op, sense == line.sense(), line.target(), line.position(), line.operands());
    }

    Reach reachOf(Instruction line) {
        Opcode opcode = line.assembly().opcode();
        // Libraries spell out the opcodes that older compilers had no names for.
        Mnemonic mnemonic = byCode.get(opcode.encoding());
        if (mnemonic == null || mnemonic.toOpcode().maxLoads() != opcode.maxLoads()) {
            return Reach.exposing(Part.values());
        }
        return switch (mnemonic) {
            case ALOAD -> Reach.entry(Access.LOAD, Integer.BYTES);
            case ALOADS -> Reach.entry(Access.LOAD, Short.BYTES);
            case ALOADB -> Reach.entry(Access.LOAD, 1);
            case ASTORE -> Reach.entry(Access.OTHER, Integer.BYTES);
            case ASTORES -> Reach.entry(Access.OTHER, Short.BYTES);
            case ASTOREB -> Reach.entry(Access.OTHER, 1);
            case ALOADBIT, ASTOREBIT -> Reach.block(Access.LOAD, 0);
            case MCOPY -> Reach.block(Access.OTHER, 1);
            case LINEARSEARCH, BINARYSEARCH, LINKEDSEARCH -> Reach.block(Access.LOAD, 2);
            case GETSTRINGTBL, SETSTRINGTBL -> Reach.exposing(Part.ABBREVIATIONS, Part.CODE_IN_PRINTING);
            case PROTECT -> Reach.exposing(Part.STORED_ARRAYS);
            case SETIOSYS ->
                line.operand(0) instanceof Numeral system && system.value() != FILTER_SYSTEM
                        ? Reach.NOTHING
                        : Reach.exposing(Part.CODE_IN_PRINTING);
            default -> Reach.NOTHING;
        };
    }

    AssemblyEffect effectOf(Opcode opcode) {
        return switch (mnemonicOf(opcode)) {
            case BITXOR, SHIFTL, SSHIFTR, USHIFTR, SEXS, SEXB, JLTU, JGEU, JGTU, JLEU -> AssemblyEffect.READS;
            case ALOADS, ALOADBIT, GETMEMSIZE, LINEARSEARCH, BINARYSEARCH, LINKEDSEARCH -> AssemblyEffect.READS;
            case ASTORES, ASTOREBIT, MZERO, MCOPY -> AssemblyEffect.WRITES_MEMORY;
            case ACCELFUNC, ACCELPARAM -> AssemblyEffect.ACCELERATES;
            default -> AssemblyEffect.UNKNOWN;
        };
    }
}
