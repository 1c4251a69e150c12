package inform.zcode.code;

import inform.emit.CodeBuffer;
import inform.emit.EncodedRoutine;
import inform.emit.Layout;
import inform.emit.RoutineEncoder;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Globals;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Stack;
import inform.model.SystemConstant;
import inform.model.Text;
import inform.model.Variable;
import inform.opcodes.zcode.Mnemonic;
import inform.options.Assumption;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.spi.CompileContext;
import inform.zcode.machine.SystemConstants;
import inform.zcode.machine.Version;
import inform.zcode.text.StoredText;
import inform.zcode.text.TextPool;
import org.jspecify.annotations.Nullable;

/** Turns a routine's IR into Z-machine instructions. An instance serves one thread. */
public final class Selector implements RoutineEncoder {
    private static final int GUARD_SIZE = 3;
    private static final int PUSH_SIZE = 3;

    private final Version version;
    private final TextPool texts;
    private final Diagnostics diagnostics;
    private final boolean trustsStandard;
    private final CodeBuffer code;
    private final BranchFields branchFields = new BranchFields();
    private final Assembler out;
    private final Arithmetic arithmetic;
    private final Conditions conditions;
    private final Services services;
    /** The scratch variable that is left for the back end, for results that nobody wants. */
    private final Global spare;

    public Selector(
            Program program,
            Version version,
            TextPool texts,
            ConstantPool constants,
            Layout layout,
            CompileContext context) {
        this.version = version;
        this.texts = texts;
        diagnostics = context.diagnostics();
        trustsStandard = context.options().assumes(Assumption.STANDARD_INTERPRETER);
        spare = program.globals().scratch(Globals.SCRATCH_COUNT - 1);
        code = new CodeBuffer(branchFields, context.options());
        out = new Assembler(code, layout, constants);
        arithmetic = new Arithmetic(out);
        conditions = new Conditions(out, code, spare, program.world().objects().size());
        services = new Services(out, version, spare);
    }

    @Override
    public EncodedRoutine encode(RoutineCode routine) {
        out.begin(routine, version);
        Instruction[] instructions = routine.instructionArray();
        int index = 0;
        while (index < instructions.length) {
            index += select(instructions, index);
        }
        EncodedRoutine encoded = code.finish(routine);
        int overshoot = branchFields.takeOvershoot();
        if (overshoot > 0) {
            diagnostics.report(
                    Problem.MACHINE_LIMIT,
                    routine.routine().definition().position(),
                    "A jump in \"" + routine.routine().name() + "\" goes " + overshoot
                            + " bytes further than the Z-machine's limit of 32 kB",
                    Note.of("Split the routine into smaller ones"));
        }
        return encoded;
    }

    /** Returns how many of the IR's instructions it has dealt with. */
    private int select(Instruction[] instructions, int index) {
        Instruction instruction = instructions[index];
        if (instruction.op() == Op.LABEL) {
            code.mark(instruction.target());
            return 1;
        }
        code.setPosition(instruction.position());
        if (instruction.op() == Op.PRINT_TEXT) {
            return printText(instructions, index);
        } else if (index + 1 < instructions.length && conditions.fuse(instruction, instructions[index + 1])) {
            return 2;
        }
        selectAlone(instruction);
        return 1;
    }

    private int printText(Instruction[] instructions, int index) {
        Text text = (Text) instructions[index].operand(0);
        StoredText stored = texts.entryOf(text);
        if (!stored.isInline()) {
            out.perform(Mnemonic.PRINT_PADDR, stored.text());
        } else if (Printing.endsRoutine(instructions, index)) {
            out.print(Mnemonic.PRINT_RET, text, stored.bytes());
            // A return that has a label is still needed by the branches to it.
            return instructions[index + 2].op() == Op.LABEL ? 2 : 3;
        } else {
            out.print(Mnemonic.PRINT, text, stored.bytes());
        }
        return 1;
    }

    private void selectAlone(Instruction instruction) {
        Operand[] operands = instruction.operands();
        Variable wanted = instruction.result();
        Variable result = wanted != null ? wanted : spare;
        Mnemonic direct = directFormOf(instruction.op());
        if (direct != null && direct.letters.indexOf('S') >= 0) {
            out.compute(direct, result, operands);
            return;
        } else if (direct != null) {
            out.perform(direct, operands);
            return;
        }
        switch (instruction.op()) {
            case COPY -> arithmetic.copy(operands[0], result);
            case ADD, SUBTRACT -> arithmetic.addOrSubtract(instruction, result);
            case NEGATE -> out.compute(Mnemonic.SUB, result, Numeral.ZERO, operands[0]);
            case NOT -> out.compute(version.atLeast(5) ? Mnemonic.NOT_V5 : Mnemonic.NOT_V3, result, operands);
            case CHILD -> out.computeAndBranch(Mnemonic.GET_CHILD, result, true, null, operands[0]);
            case SIBLING -> out.computeAndBranch(Mnemonic.GET_SIBLING, result, true, null, operands[0]);
            case PROPERTY_LENGTH -> measureProperty(operands, result);
            case JUMP -> out.jump(instruction.target());
            case RETURN -> leave(operands[0]);
            case CALL -> services.call(operands, wanted);
            case DISCARD -> services.discard();
            case READ -> services.read(operands[0], operands[1]);
            case FONT -> services.setFont(Numeral.is(operands[0], 1));
            case IF_SAVED -> services.save(instruction.sense(), instruction.target());
            case IF_RESTORED -> services.restore(instruction.sense(), instruction.target());
            case SET_STRING ->
                out.perform(
                        Mnemonic.STOREW,
                        new SystemConstant(SystemConstants.ABBREVIATIONS_TABLE),
                        operands[0],
                        operands[1]);
            case ASSEMBLY -> out.copy(instruction, texts);
            case RAW_BYTES -> out.copyRaw(operands, 1);
            case RAW_WORDS -> out.copyRaw(operands, Short.BYTES);
            default -> conditions.select(instruction);
        }
    }

    /** The machine instruction that does just what an operation does, if there is one in every version. */
    static @Nullable Mnemonic directFormOf(Op op) {
        return switch (op) {
            case MULTIPLY -> Mnemonic.MUL;
            case DIVIDE -> Mnemonic.DIV;
            case REMAINDER -> Mnemonic.MOD;
            case AND -> Mnemonic.AND;
            case OR -> Mnemonic.OR;
            case LOAD_BYTE -> Mnemonic.LOADB;
            case LOAD_WORD -> Mnemonic.LOADW;
            case STORE_BYTE -> Mnemonic.STOREB;
            case STORE_WORD -> Mnemonic.STOREW;
            case QUIT -> Mnemonic.QUIT;
            case PARENT -> Mnemonic.GET_PARENT;
            case SET_ATTRIBUTE -> Mnemonic.SET_ATTR;
            case CLEAR_ATTRIBUTE -> Mnemonic.CLEAR_ATTR;
            case MOVE -> Mnemonic.INSERT_OBJ;
            case REMOVE -> Mnemonic.REMOVE_OBJ;
            case GET_PROPERTY -> Mnemonic.GET_PROP;
            case PROPERTY_ADDRESS -> Mnemonic.GET_PROP_ADDR;
            case PUT_PROPERTY -> Mnemonic.PUT_PROP;
            case RANDOM -> Mnemonic.RANDOM;
            case PRINT_STRING -> Mnemonic.PRINT_PADDR;
            case PRINT_NUMBER -> Mnemonic.PRINT_NUM;
            case PRINT_CHAR -> Mnemonic.PRINT_CHAR;
            case PRINT_ADDRESS -> Mnemonic.PRINT_ADDR;
            case PRINT_OBJECT -> Mnemonic.PRINT_OBJ;
            case NEW_LINE -> Mnemonic.NEW_LINE;
            case STYLE -> Mnemonic.SET_TEXT_STYLE;
            default -> null;
        };
    }

    private void leave(Operand value) {
        if (value == Stack.TOP) {
            out.perform(Mnemonic.RET_POPPED);
        } else if (Numeral.is(value, 0) || Numeral.is(value, 1)) {
            out.perform(Numeral.is(value, 1) ? Mnemonic.RTRUE : Mnemonic.RFALSE);
        } else {
            out.perform(Mnemonic.RET, value);
        }
    }

    /** What the tests in {@link #measureProperty} add to a program. */
    public static int bytesOfLengthGuards(ProgramCode code) {
        int bytes = 0;
        for (RoutineCode routine : code.routines()) {
            for (Instruction instruction : routine.instructionArray()) {
                if (instruction.op() == Op.PROPERTY_LENGTH) {
                    bytes += GUARD_SIZE + (instruction.result() == Stack.TOP ? PUSH_SIZE : 0);
                }
            }
        }
        return bytes;
    }

    /** The Standard says that the length at address 0 is 0, but Infocom's interpreters give anything. */
    private void measureProperty(Operand[] operands, Variable result) {
        if (trustsStandard) {
            out.compute(Mnemonic.GET_PROP_ADDR, Stack.TOP, operands);
            out.compute(Mnemonic.GET_PROP_LEN, result, Stack.TOP);
            return;
        }
        Variable length = result == Stack.TOP ? spare : result;
        Label done = code.newLabel();
        out.compute(Mnemonic.GET_PROP_ADDR, length, operands);
        out.branch(Mnemonic.JZ, true, done, length);
        out.compute(Mnemonic.GET_PROP_LEN, length, length);
        code.mark(done);
        arithmetic.copy(length, result);
    }
}
