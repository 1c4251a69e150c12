package inform.glulx.code;

import inform.image.ObjectFormat;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import inform.model.Variable;
import inform.opcodes.glulx.Mnemonic;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Selects the instructions that read and write arrays and objects. A word at a known address is itself an operand. */
final class MemoryAccess {
    private final Assembler out;
    private final Addressing addressing;
    private final ObjectFormat objects;

    MemoryAccess(Assembler out, Addressing addressing, ObjectFormat objects) {
        this.out = out;
        this.addressing = addressing;
        this.objects = objects;
    }

    void select(Instruction instruction) {
        Operand first = instruction.operand(0);
        switch (instruction.op()) {
            case LOAD_WORD, PARENT, CHILD, SIBLING, NEXT_OBJECT ->
                loadWord(first, indexOf(instruction), instruction.result());
            case STORE_WORD -> storeWord(first, instruction.operand(1), instruction.operand(2));
            case STORE_BYTE -> store(Mnemonic.ASTOREB, first, instruction.operand(1), instruction.operand(2));
            case IF_IN -> branchOnParent(instruction);
            case IF_OBJECT -> branchOnType(first, instruction.sense(), instruction.target());
            case IF_HAS -> {
                attribute(Mnemonic.ALOADBIT, instruction).into(Stack.TOP);
                out.op(instruction.sense() ? Mnemonic.JNZ : Mnemonic.JZ)
                        .with(Stack.TOP)
                        .to(instruction.target());
            }
            case SET_ATTRIBUTE ->
                attribute(Mnemonic.ASTOREBIT, instruction).with(1).end();
            case CLEAR_ATTRIBUTE ->
                attribute(Mnemonic.ASTOREBIT, instruction).with(0).end();
            case PRINT_OBJECT -> {
                loadWord(first, field(ObjectFormat.Field.NAME), Stack.TOP);
                out.op(Mnemonic.STREAMSTR).with(Stack.TOP).end();
            }
            default -> throw new IllegalArgumentException("Glulx has no instruction for " + instruction);
        }
    }

    /** Leaves out the push of a known word, if the next instruction begins by popping it and so can read it instead. */
    boolean standInForPush(Instruction load, Instruction next) {
        Op op = load.op();
        boolean loadsWord = op == Op.LOAD_WORD || op == Op.PARENT || op == Op.CHILD || op == Op.SIBLING;
        if (!loadsWord || load.result() != Stack.TOP) {
            return false;
        }
        int offset = ramOffset(load.operand(0), indexOf(load));
        if (offset == Addressing.NOT_IN_RAM || !popsAtOnce(next)) {
            return false;
        }
        out.standInForStack(offset);
        return true;
    }

    private static boolean popsAtOnce(Instruction next) {
        boolean isOneInstruction =
                switch (next.op()) {
                    case LOAD_BYTE, LOAD_WORD, STORE_BYTE, STORE_WORD, DIVIDE, REMAINDER -> true;
                    case IF_ZERO, IF_EQUAL, IF_LESS, IF_GREATER, RETURN, PRINT_NUMBER, PRINT_STRING -> true;
                    case CALL -> Calls.isOneInstruction(next);
                    default -> next.op().shape() == Op.Shape.PURE;
                };
        return isOneInstruction && Arrays.asList(next.operands()).contains(Stack.TOP);
    }

    private Operand indexOf(Instruction load) {
        return switch (load.op()) {
            case PARENT -> field(ObjectFormat.Field.PARENT);
            case CHILD -> field(ObjectFormat.Field.CHILD);
            case SIBLING -> field(ObjectFormat.Field.SIBLING);
            case NEXT_OBJECT -> field(ObjectFormat.Field.CHAIN);
            default -> load.operand(1);
        };
    }

    private Numeral field(ObjectFormat.Field field) {
        return Numeral.of(objects.wordIndex(field));
    }

    private int ramOffset(Operand array, Operand index) {
        if (array instanceof Value base && !(base instanceof Numeral) && index instanceof Numeral entry) {
            int start = addressing.ramOffset(base);
            int offset = start + entry.value() * Integer.BYTES;
            if (start != Addressing.NOT_IN_RAM && offset >= 0) {
                return offset;
            }
        }
        return Addressing.NOT_IN_RAM;
    }

    private void loadWord(Operand array, Operand index, @Nullable Variable result) {
        int offset = ramOffset(array, index);
        if (offset == Addressing.NOT_IN_RAM) {
            out.op(Mnemonic.ALOAD).with(array).with(index).into(result);
        } else {
            out.op(Mnemonic.COPY).withRam(offset).into(result);
        }
    }

    private void storeWord(Operand array, Operand index, Operand value) {
        int offset = ramOffset(array, index);
        if (offset == Addressing.NOT_IN_RAM) {
            store(Mnemonic.ASTORE, array, index, value);
        } else {
            out.op(Mnemonic.COPY).with(value).withRam(offset).end();
        }
    }

    private void store(Mnemonic mnemonic, Operand array, Operand index, Operand value) {
        out.op(mnemonic).with(array).with(index).with(value).end();
    }

    private void branchOnParent(Instruction branch) {
        Numeral parent = field(ObjectFormat.Field.PARENT);
        int offset = ramOffset(branch.operand(0), parent);
        if (offset == Addressing.NOT_IN_RAM) {
            loadWord(branch.operand(0), parent, Stack.TOP);
        } else {
            out.standInForStack(offset);
        }
        out.op(branch.sense() ? Mnemonic.JEQ : Mnemonic.JNE).with(Stack.TOP).with(branch.operand(1));
        out.to(branch.target());
    }

    /** Zero needs no test of its own: the byte there is the G of "Glul". */
    private void branchOnType(Operand value, boolean sense, Label target) {
        out.op(Mnemonic.ALOADB).with(value).with(0).into(Stack.TOP);
        out.op(sense ? Mnemonic.JEQ : Mnemonic.JNE)
                .with(Stack.TOP)
                .with(ObjectFormat.TYPE)
                .to(target);
    }

    /** Begins an instruction on an attribute's bit. The bits start after the object's type byte. */
    private Assembler attribute(Mnemonic mnemonic, Instruction instruction) {
        Operand object = instruction.operand(0);
        Operand attribute = instruction.operand(1);
        if (attribute instanceof Numeral known) {
            return out.op(mnemonic).with(object).with(known.value() + Byte.SIZE);
        }
        out.op(Mnemonic.ADD).with(object).with(1).into(Stack.TOP);
        return out.op(mnemonic).with(Stack.TOP).with(attribute);
    }
}
