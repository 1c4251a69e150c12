package inform.ir;

import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Stack;
import inform.model.Variable;
import org.jspecify.annotations.Nullable;

/** Collects the instructions of one routine, expanding those that the machine lacks. */
public final class CodeBuilder {
    private static final int FIRST_CAPACITY = 24;

    private final RoutineCode code;
    private final Program program;
    private final Machine machine;
    private final Veneer veneer;
    private Instruction[] instructions = new Instruction[FIRST_CAPACITY];
    private int count;
    private int position;

    public CodeBuilder(RoutineCode code, Program program, Machine machine, Veneer veneer) {
        this.code = code;
        this.program = program;
        this.machine = machine;
        this.veneer = veneer;
    }

    public Program program() {
        return program;
    }

    public RoutineCode code() {
        return code;
    }

    /** The source position that new instructions get. */
    public int position() {
        return position;
    }

    public void setPosition(int newPosition) {
        position = newPosition;
    }

    public void add(Instruction instruction) {
        if (!machine.isNative(instruction.op())) {
            machine.expand(instruction, this);
            return;
        }
        if (count == instructions.length) {
            instructions = resized(count * 2);
        }
        instructions[count++] = instruction;
    }

    /** Adds an operation that has no result. */
    public void perform(Op op, Operand... operands) {
        add(Instruction.of(op, null, position, operands));
    }

    public void compute(Op op, @Nullable Variable result, Operand... operands) {
        add(Instruction.of(op, result, position, operands));
    }

    /** Adds a copy, unless it would change nothing or the value can be computed straight into its place. */
    public void copy(Operand from, Variable to) {
        if (from == to) {
            return;
        }
        int last = count - 1;
        if (from == Stack.TOP && last >= 0 && instructions[last].result() == Stack.TOP) {
            instructions[last] = instructions[last].withResult(to);
        } else {
            compute(Op.COPY, to, from);
        }
    }

    public void callVeneer(String name, @Nullable Variable result, Operand... arguments) {
        Operand[] operands = new Operand[arguments.length + 1];
        operands[0] = veneer.routine(name);
        System.arraycopy(arguments, 0, operands, 1, arguments.length);
        compute(Op.CALL, result, operands);
    }

    public void branch(Op op, boolean sense, Label target, Operand... operands) {
        add(Instruction.branch(op, sense, target, position, operands));
    }

    public void jump(Label target) {
        if (target.returns()) {
            perform(Op.RETURN, Numeral.of(target == Label.RETURN_TRUE));
        } else {
            add(Instruction.jump(target, position));
        }
    }

    public Label newLabel() {
        return code.newLabel();
    }

    public void mark(Label label) {
        add(Instruction.label(label, position));
    }

    /** Whether control can pass from the last instruction to the next. */
    public boolean fallsThrough() {
        return count == 0 || !instructions[count - 1].endsFlow();
    }

    /** Hands the instructions to the routine. */
    public void finish() {
        code.setInstructionArray(resized(count));
    }

    /** {@code Arrays.copyOf} makes a typed array by reflection, which only the optimising JIT sees through. */
    private Instruction[] resized(int length) {
        Instruction[] copy = new Instruction[length];
        System.arraycopy(instructions, 0, copy, 0, count);
        return copy;
    }
}
