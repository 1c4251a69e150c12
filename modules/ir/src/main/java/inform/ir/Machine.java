package inform.ir;

import inform.model.Global;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Value;
import inform.model.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What lowering and the passes need to know about the machine. Its methods are called from several threads. */
public interface Machine {
    /** In bytes: 2 or 4. */
    int wordSize();

    int maxLocals();

    /** The most arguments that a call can pass. */
    int maxArguments();

    /** The most arguments that a call can name as operands. If it has more, the machine takes them from the stack. */
    default int maxDirectArguments() {
        return maxArguments();
    }

    /** The most values that one {@link Op#IF_EQUAL} can compare with: at least 1. */
    int maxAlternatives();

    int attributeCount();

    /** Whether an object's value is its number, counting from 1, rather than an address. */
    boolean objectsAreNumbers();

    /** Whether it has {@link Op#GET_PROPERTY} and its kin. If not, every access to a property calls the veneer. */
    boolean hasCommonPropertyOps();

    /** Whether a program may use this operation at all. */
    boolean supports(Op op);

    /** Whether the back end encodes this operation itself. If not, it is given to {@link #expand}. */
    boolean isNative(Op op);

    /**
     * Writes an instruction that is not native as others that are: a call to the veneer, say, or inline assembly.
     * The scratch variables may hold live values, all but the last, which is free for this.
     */
    void expand(Instruction instruction, CodeBuilder out);

    /** Whether a branch may be given the opposite sense. That of a line of assembly may have no opposite. */
    default boolean canInvert(Instruction branch) {
        return branch.op().shape() == Op.Shape.BRANCH;
    }

    /**
     * About how many bytes of code an instruction takes. Passes compare these; nothing depends on their being exact.
     */
    default int sizeOf(Instruction instruction) {
        if (instruction.op() == Op.LABEL) {
            return 0;
        }
        int size = 1 + (instruction.hasTarget() ? 2 : 0) + (instruction.result() != null ? 1 : 0);
        for (Operand operand : instruction.operands()) {
            boolean small = operand instanceof Variable
                    || operand instanceof Numeral number && number.value() == (byte) number.value();
            size += small ? 1 : wordSize();
        }
        return size;
    }

    /** Ordinary instructions that do just what a line of assembly does; if there are none, the line itself. */
    default List<Instruction> translate(Instruction line) {
        return List.of(line);
    }

    default AssemblyEffect effectOf(Opcode opcode) {
        return AssemblyEffect.UNKNOWN;
    }

    /** Whether the interpreter itself looks at a global variable, as for a status line. */
    default boolean watches(Global global) {
        return true;
    }

    /** Whether an instruction gets the address of the global variables in a way of the machine's own. */
    default boolean findsGlobals(Instruction instruction) {
        return false;
    }

    /** The table whose address the story's header holds in the field that has this byte; null if there is none. */
    default Exposure.@Nullable Part tableInHeaderAt(int address) {
        return null;
    }

    /** What a line of assembly that {@link #translate} leaves alone can find out about the story. */
    default Reach reachOf(Instruction line) {
        return Reach.exposing(Exposure.Part.CODE_IN_PRINTING, Exposure.Part.CLASS_TREE);
    }

    /** Whether a program can have the printing of a mere character run one of its routines. */
    default boolean hasOutputFilters() {
        return true;
    }

    /** What the start of each routine's code is a multiple of. */
    default int routineAlignment() {
        return 1;
    }

    /** The bytes before the first instruction of a routine with this many locals. */
    default int headerSize(int locals) {
        return 1;
    }

    /** The size beyond which a story may not fit the machine. */
    default int maxStorySize() {
        return Integer.MAX_VALUE;
    }

    /**
     * Code to inline at a call of one of the veneer's own routines, which does its usual case in a few steps; null if
     * there is none. Only one thread asks. See {@link FastPath}.
     */
    default @Nullable RoutineCode fastPath(Instruction call, ProgramCode code) {
        return null;
    }

    /**
     * For a call of the veneer that checks an address and loads from it, the plain load; otherwise null. See {@link
     * #unlessReadable}.
     */
    default @Nullable Op loadCheckedBy(Routine veneer) {
        return null;
    }

    /**
     * Code that goes to a label unless the veneer would allow every load from an address to so many bytes beyond it,
     * which are at most 160. Used only if {@link #loadCheckedBy} gives a load.
     */
    default List<Instruction> unlessReadable(Operand address, int bytes, Label otherwise, int position) {
        return List.of(Instruction.jump(otherwise, position));
    }

    /** One instruction that copies bytes between places that do not overlap; null if there is none. */
    default @Nullable Instruction copyBytes(Value from, Value to, int count, int position) {
        return null;
    }
}
