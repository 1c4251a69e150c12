package inform.glulx.code;

import inform.emit.CodeBuffer;
import inform.emit.EncodedRoutine;
import inform.emit.RoutineEncoder;
import inform.image.ImageBuilder;
import inform.image.ImageTarget;
import inform.image.Printing;
import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Globals;
import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Stack;
import inform.model.Text;
import inform.model.Value;
import inform.model.Variable;
import inform.opcodes.glulx.Mnemonic;
import inform.options.Optimisation;
import inform.options.Options;
import org.jspecify.annotations.Nullable;

/** Chooses the Glulx instructions for each IR instruction of a routine. */
public final class Selector implements RoutineEncoder {
    private static final int HIGHEST_LATIN_1 = 0xff;

    private final CodeBuffer buffer;
    private final Assembler out;
    private final MemoryAccess memory;
    private final Calls calls;
    private final Comparisons comparisons;
    private final InlineAssembly assembly;
    private final Global scratch;
    private final ImageTarget target;
    private final boolean optimises;

    /** What all the selectors of one compile share. */
    public record Setup(
            Program program, ImageTarget target, Addressing addressing, Options options, boolean keepsFrames)
            implements RoutineEncoder.Factory {
        @Override
        public RoutineEncoder newEncoder() {
            return new Selector(this);
        }
    }

    private Selector(Setup setup) {
        target = setup.target();
        buffer = new CodeBuffer(new BranchOffsets(), setup.options());
        out = new Assembler(buffer, setup.addressing());
        scratch = setup.program().globals().scratch(Globals.SCRATCH_COUNT - 1);
        memory = new MemoryAccess(out, setup.addressing(), target.objectFormat());
        calls = new Calls(out, setup.keepsFrames());
        comparisons = new Comparisons(out);
        assembly = new InlineAssembly(out, scratch);
        optimises = setup.options().optimisation() != Optimisation.NONE;
    }

    @Override
    public EncodedRoutine encode(RoutineCode code) {
        buffer.begin(code);
        out.setLocalNames(code.localNames());
        writeHeader(code);
        Instruction[] instructions = code.instructionArray();
        boolean combines = optimises && !code.isOpaque();
        int index = 0;
        while (index < instructions.length) {
            Instruction instruction = instructions[index++];
            buffer.setPosition(instruction.position());
            out.setShortensAddresses(!code.isOpaque());
            if (combines && index < instructions.length) {
                Instruction next = instructions[index];
                if (memory.standInForPush(instruction, next)) {
                    continue;
                }
                Instruction third = index + 1 < instructions.length ? instructions[index + 1] : next;
                if (comparisons.rangeCheck(instruction, next, third) || calls.tailCall(instruction, next, code)) {
                    index++;
                    continue;
                }
            }
            select(instruction);
        }
        return buffer.finish(code);
    }

    private void writeHeader(RoutineCode code) {
        boolean onStack = code.routine().definition().takesStackArguments();
        int locals = code.localNames().size();
        if (buffer.isListing()) {
            buffer.describe(("locals " + String.join(" ", code.localNames())).trim());
        }
        buffer.add(ImageBuilder.typeOf(code.routine()));
        if (locals > 0) {
            buffer.add(Integer.BYTES);
            buffer.add(locals);
        }
        buffer.addZeros(2);
        if (onStack) {
            out.copy(Stack.TOP, Local.of(0));
        }
    }

    private void select(Instruction instruction) {
        Operand[] operands = instruction.operands();
        switch (instruction.op()) {
            case COPY -> compute(Mnemonic.COPY, instruction);
            case ADD -> compute(Mnemonic.ADD, instruction);
            case SUBTRACT -> compute(Mnemonic.SUB, instruction);
            case MULTIPLY -> compute(Mnemonic.MUL, instruction);
            case DIVIDE -> compute(Mnemonic.DIV, instruction);
            case REMAINDER -> compute(Mnemonic.MOD, instruction);
            case AND -> compute(Mnemonic.BITAND, instruction);
            case OR -> compute(Mnemonic.BITOR, instruction);
            case NOT -> compute(Mnemonic.BITNOT, instruction);
            case NEGATE -> compute(Mnemonic.NEG, instruction);
            case LOAD_BYTE -> compute(Mnemonic.ALOADB, instruction);
            case DISCARD -> out.copy(Stack.TOP, null);
            case LABEL -> out.mark(instruction.target());
            case JUMP -> out.op(Mnemonic.JUMP).to(instruction.target());
            case RETURN -> out.op(Mnemonic.RETURN).with(operands[0]).end();
            case QUIT -> out.op(Mnemonic.QUIT).end();
            case CALL -> calls.call(instruction);
            case IF_ZERO, IF_EQUAL, IF_LESS, IF_GREATER -> comparisons.branch(instruction);
            case RANDOM -> random(operands[0], instruction.result());
            case PRINT_TEXT -> printText((Text) operands[0]);
            case PRINT_STRING -> out.op(Mnemonic.STREAMSTR).with(operands[0]).end();
            case PRINT_NUMBER -> out.op(Mnemonic.STREAMNUM).with(operands[0]).end();
            case PRINT_CHAR -> printCharacter(operands[0]);
            case NEW_LINE -> printCharacter(Numeral.of('\n'));
            case ASSEMBLY -> assembly.write(instruction);
            case RAW_BYTES -> raw(instruction, Byte.BYTES);
            case RAW_WORDS -> raw(instruction, Integer.BYTES);
            default -> memory.select(instruction);
        }
    }

    private void compute(Mnemonic mnemonic, Instruction instruction) {
        out.op(mnemonic);
        for (Operand operand : instruction.operands()) {
            out.with(operand);
        }
        out.into(instruction.result());
    }

    private void random(Operand limit, @Nullable Variable result) {
        if (limit instanceof Numeral known) {
            if (known.value() > 0) {
                draw(limit, result);
            } else {
                seed(limit, result);
            }
            return;
        }
        Operand kept = limit;
        if (limit == Stack.TOP) {
            out.copy(limit, scratch);
            kept = scratch;
        }
        Label seeding = out.newLabel();
        Label done = out.newLabel();
        out.op(Mnemonic.JLE).with(kept).with(0).to(seeding);
        draw(kept, result);
        out.op(Mnemonic.JUMP).to(done);
        out.mark(seeding);
        seed(kept, result);
        out.mark(done);
    }

    private void draw(Operand limit, @Nullable Variable result) {
        out.op(Mnemonic.RANDOM).with(limit).into(Stack.TOP);
        out.op(Mnemonic.ADD).with(Stack.TOP).with(1).into(result);
    }

    private void seed(Operand negativeSeed, @Nullable Variable result) {
        if (negativeSeed instanceof Numeral known) {
            out.op(Mnemonic.SETRANDOM).with(-known.value()).end();
        } else {
            out.op(Mnemonic.NEG).with(negativeSeed).into(Stack.TOP);
            out.op(Mnemonic.SETRANDOM).with(Stack.TOP).end();
        }
        if (result != null) {
            out.copy(Numeral.ZERO, result);
        }
    }

    private void printText(Text text) {
        if (Printing.needsString(text)) {
            out.op(Mnemonic.STREAMSTR).with(text).end();
        } else if (text.characters().length == 1) {
            printCharacter(Numeral.of(text.characters()[0] & Text.CODE_MASK));
        }
    }

    private void printCharacter(Operand character) {
        if (character instanceof Numeral known && known.value() >= 0 && known.value() <= HIGHEST_LATIN_1) {
            out.op(Mnemonic.STREAMCHAR).with(character).end();
        } else {
            target.require(Mnemonic.STREAMUNICHAR);
            out.op(Mnemonic.STREAMUNICHAR).with(character).end();
        }
    }

    private void raw(Instruction instruction, int width) {
        buffer.beginInstruction();
        if (buffer.isListing()) {
            buffer.describe(instruction.toString());
        }
        for (Operand value : instruction.operands()) {
            buffer.add((Value) value, width);
        }
    }
}
