package inform.zcode.code;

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
import inform.opcodes.zcode.Form;
import inform.opcodes.zcode.Mnemonic;
import inform.zcode.machine.Version;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Explains inline assembly to the passes: the IR that means the same, or else what it may disturb. */
public final class Translation {
    private static final int MOST_COMPARED = 4;

    /** The operand of {@code sound_effect} that is called when the sound ends. */
    private static final int SOUND_ROUTINE = 3;

    private final Map<String, Mnemonic> bySpelling = new HashMap<>();

    public Translation(Version version) {
        for (Mnemonic mnemonic : Mnemonic.values()) {
            if (mnemonic.existsIn(version.number())) {
                bySpelling.putIfAbsent(mnemonic.spelling, mnemonic);
            }
        }
    }

    /** A custom opcode counts as one about which nothing is known. */
    private Mnemonic mnemonicOf(Opcode opcode) {
        return bySpelling.getOrDefault(opcode.name(), Mnemonic.CATCH);
    }

    public List<Instruction> translate(Instruction line) {
        Mnemonic mnemonic = mnemonicOf(line.assembly().opcode());
        if (line.assembly().opcode().has(Opcode.Trait.NAMES_VARIABLE)) {
            return line.operand(0) instanceof Variable variable && variable != Stack.TOP
                    ? onVariable(mnemonic, variable, line)
                    : List.of(line);
        }
        return List.of(
                switch (mnemonic) {
                    case JZ -> branch(Op.IF_ZERO, 1, line);
                    case JE ->
                        line.operands().length > 1 && line.operands().length <= MOST_COMPARED
                                ? branch(Op.IF_EQUAL, line.operands().length, line)
                                : line;
                    case JL -> branch(Op.IF_LESS, 2, line);
                    case JG -> branch(Op.IF_GREATER, 2, line);
                    case JIN -> branch(Op.IF_IN, 2, line);
                    case TEST_ATTR -> branch(Op.IF_HAS, 2, line);
                    case CHECK_ARG_COUNT ->
                        line.operands().length == 1 && line.operand(0) instanceof Numeral
                                ? branch(Op.IF_GIVEN, 1, line)
                                : line;
                    case JUMP -> Instruction.jump(line.target(), line.position());
                    case RTRUE, RFALSE ->
                        Instruction.of(Op.RETURN, null, line.position(), Numeral.of(mnemonic == Mnemonic.RTRUE));
                    case RET_POPPED -> Instruction.of(Op.RETURN, null, line.position(), Stack.TOP);
                    case PUSH ->
                        line.operands().length == 1
                                ? Instruction.of(Op.COPY, Stack.TOP, line.position(), line.operands())
                                : line;
                    case CALL, CALL_1S, CALL_1N, CALL_2S, CALL_2N, CALL_VS, CALL_VS2, CALL_VN, CALL_VN2 ->
                        same(Op.CALL, Math.max(1, line.operands().length), line);
                    default -> operation(mnemonic, line);
                });
    }

    private static Instruction operation(Mnemonic mnemonic, Instruction line) {
        return switch (mnemonic) {
            case RET -> same(Op.RETURN, 1, line);
            case ADD -> same(Op.ADD, 2, line);
            case SUB -> same(Op.SUBTRACT, 2, line);
            case MUL -> same(Op.MULTIPLY, 2, line);
            case DIV -> same(Op.DIVIDE, 2, line);
            case MOD -> same(Op.REMAINDER, 2, line);
            case AND -> same(Op.AND, 2, line);
            case OR -> same(Op.OR, 2, line);
            case LOADB -> same(Op.LOAD_BYTE, 2, line);
            case LOADW -> same(Op.LOAD_WORD, 2, line);
            case STOREB -> same(Op.STORE_BYTE, 3, line);
            case STOREW -> same(Op.STORE_WORD, 3, line);
            case GET_PARENT -> same(Op.PARENT, 1, line);
            case GET_PROP -> same(Op.GET_PROPERTY, 2, line);
            case GET_PROP_ADDR -> same(Op.PROPERTY_ADDRESS, 2, line);
            case PUT_PROP -> same(Op.PUT_PROPERTY, 3, line);
            case SET_ATTR -> same(Op.SET_ATTRIBUTE, 2, line);
            case CLEAR_ATTR -> same(Op.CLEAR_ATTRIBUTE, 2, line);
            case PRINT_CHAR -> same(Op.PRINT_CHAR, 1, line);
            case NEW_LINE -> same(Op.NEW_LINE, 0, line);
            default -> line;
        };
    }

    private static List<Instruction> onVariable(Mnemonic mnemonic, Variable variable, Instruction line) {
        int position = line.position();
        boolean up = mnemonic == Mnemonic.INC || mnemonic == Mnemonic.INC_CHK;
        Instruction step = Instruction.of(up ? Op.ADD : Op.SUBTRACT, variable, position, variable, Numeral.ONE);
        return switch (mnemonic) {
            case INC, DEC -> List.of(step);
            case INC_CHK, DEC_CHK ->
                line.operand(1) == variable
                        ? List.of(line)
                        : List.of(step, branch(up ? Op.IF_GREATER : Op.IF_LESS, 2, line));
            case STORE -> List.of(Instruction.of(Op.COPY, variable, position, line.operand(1)));
            case PULL ->
                List.of(line.operands().length == 1 ? Instruction.of(Op.COPY, variable, position, Stack.TOP) : line);
            case LOAD -> List.of(same(Op.COPY, 1, line));
            default -> List.of(line);
        };
    }

    /** Assembly may give an instruction the wrong number of operands, and then it is left alone. */
    private static Instruction same(Op op, int operandCount, Instruction line) {
        List<Operand> results = line.assembly().results();
        Variable result = !results.isEmpty() && results.get(0) instanceof Variable variable ? variable : null;
        boolean regular = line.operands().length == operandCount && (result != null || results.isEmpty());
        return regular ? Instruction.of(op, result, line.position(), line.operands()) : line;
    }

    private static Instruction branch(Op op, int operandCount, Instruction line) {
        return line.operands().length == operandCount
                ? Instruction.branch(op, line.sense(), line.target(), line.position(), line.operands())
                : line;
    }

    public Reach reachOf(Instruction line) {
        Opcode opcode = line.assembly().opcode();
        if (bySpelling.containsKey(opcode.name())) {
            return reachOf(mnemonicOf(opcode), line);
        }
        // Libraries spell out the extended opcodes that older compilers had no names for.
        for (Mnemonic known : Mnemonic.values()) {
            if (known.form == Form.EXTENDED
                    && Opcodes.formOf(opcode) == known.form
                    && Opcodes.numberOf(opcode) == known.number) {
                return reachOf(known, line);
            }
        }
        return Reach.exposing(Part.values());
    }

    private static Reach reachOf(Mnemonic mnemonic, Instruction line) {
        int operands = line.operands().length;
        return switch (mnemonic) {
            case LOADB -> Reach.entry(Access.LOAD, 1);
            case LOADW -> Reach.entry(Access.LOAD, Short.BYTES);
            case STOREB -> Reach.entry(Access.OTHER, 1);
            case STOREW -> Reach.entry(Access.OTHER, Short.BYTES);
            case COPY_TABLE, PRINT_TABLE, SAVE_V5, RESTORE_V5 -> Reach.block(Access.OTHER, 0);
            case SCAN_TABLE -> Reach.block(Access.OTHER, 1);
            case PRINT_ADDR, PRINT_PADDR -> Reach.block(Access.PRINT, 0);
            case ENCODE_TEXT -> Reach.exposing(Part.ALPHABET);
            case TOKENISE ->
                operands > 2 && !Numeral.is(line.operand(2), 0) ? Reach.exposing(Part.ALPHABET) : Reach.NOTHING;
            case INSERT_OBJ, REMOVE_OBJ -> Reach.exposing(Part.CLASS_TREE);
            case PUT_WIND_PROP -> Reach.exposing(Part.CODE_IN_PRINTING);
            case SOUND_EFFECT ->
                operands > SOUND_ROUTINE && !Numeral.is(line.operand(SOUND_ROUTINE), 0)
                        ? Reach.exposing(Part.INTERRUPTS)
                        : Reach.NOTHING;
            default -> Reach.NOTHING;
        };
    }

    public AssemblyEffect effectOf(Opcode opcode) {
        return switch (mnemonicOf(opcode)) {
            case TEST, GET_SIBLING, GET_CHILD, GET_PROP_LEN, GET_NEXT_PROP, SCAN_TABLE -> AssemblyEffect.READS;
            case NOT_V3, NOT_V5, LOG_SHIFT, ART_SHIFT -> AssemblyEffect.READS;
            case INSERT_OBJ, REMOVE_OBJ, COPY_TABLE, TOKENISE, ENCODE_TEXT -> AssemblyEffect.WRITES_MEMORY;
            default -> AssemblyEffect.UNKNOWN;
        };
    }
}
