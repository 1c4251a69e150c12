package inform.ir;

import inform.model.Label;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Variable;
import inform.model.tree.Stmt;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One three-address instruction. Instructions are values: a pass makes new ones rather than changing them.
 *
 * <p>Temporaries live on the stack. Operands that are {@link Stack#TOP} are popped from left to right, and a result
 * that is {@code Stack.TOP} is pushed afterwards.
 */
public final class Instruction {
    private static final Operand[] NO_OPERANDS = {};

    private final Op op;
    private final Operand[] operands;
    private final @Nullable Variable result;
    private final @Nullable Label target;
    private final boolean sense;
    private final Stmt.@Nullable Assembly assembly;
    private final int position;
    private final boolean rare;

    private Instruction(
            Op op,
            Operand[] operands,
            @Nullable Variable result,
            @Nullable Label target,
            boolean sense,
            Stmt.@Nullable Assembly assembly,
            int position,
            boolean rare) {
        this.op = op;
        this.operands = operands;
        this.result = result;
        this.target = target;
        this.sense = sense;
        this.assembly = assembly;
        this.position = position;
        this.rare = rare;
    }

    public static Instruction of(Op op, @Nullable Variable result, int position, Operand... operands) {
        return new Instruction(op, operands, result, null, true, null, position, false);
    }

    public static Instruction branch(Op op, boolean sense, Label target, int position, Operand... operands) {
        return new Instruction(op, operands, null, target, sense, null, position, false);
    }

    public static Instruction jump(Label target, int position) {
        return new Instruction(Op.JUMP, NO_OPERANDS, null, target, true, null, position, false);
    }

    public static Instruction label(Label label, int position) {
        return new Instruction(Op.LABEL, NO_OPERANDS, null, label, true, null, position, false);
    }

    /** A line of assembly, whose operands have been resolved to {@code operands}. */
    public static Instruction assembly(Stmt.Assembly line, Operand... operands) {
        return new Instruction(Op.ASSEMBLY, operands, null, line.target(), line.sense(), line, line.position(), false);
    }

    /** A machine instruction that has no result and does not branch. */
    public static Instruction assembly(Opcode opcode, int position, Operand... operands) {
        return assembly(new Stmt.Assembly(opcode, List.of(operands), List.of(), null, true, false, position), operands);
    }

    public Op op() {
        return op;
    }

    /** Shared: do not change it. */
    public Operand[] operands() {
        return operands;
    }

    public Operand operand(int index) {
        return operands[index];
    }

    public @Nullable Variable result() {
        return result;
    }

    /** Whether it marks a label or may go to one. */
    public boolean hasTarget() {
        return target != null;
    }

    public Label target() {
        return Objects.requireNonNull(target);
    }

    /** Whether a branch is taken when its condition holds, rather than when it fails. */
    public boolean sense() {
        return sense;
    }

    /** The opcode and results of an {@link Op#ASSEMBLY}. Take its operands and target from the instruction. */
    public Stmt.Assembly assembly() {
        return Objects.requireNonNull(assembly);
    }

    /** The statement that it comes from. The debug file has a sequence point wherever this changes. */
    public int position() {
        return position;
    }

    /** Whether control never passes to the next instruction. */
    public boolean endsFlow() {
        return op.shape() == Op.Shape.EXIT
                || assembly != null && assembly.opcode().has(Opcode.Trait.ENDS_FLOW);
    }

    /** Whether it is known to run very seldom. */
    public boolean isRare() {
        return rare;
    }

    public Instruction asRare() {
        return new Instruction(op, operands, result, target, sense, assembly, position, true);
    }

    public Instruction withOperands(Operand... newOperands) {
        return new Instruction(op, newOperands, result, target, sense, assembly, position, rare);
    }

    public Instruction withResult(@Nullable Variable newResult) {
        return new Instruction(op, operands, newResult, target, sense, assembly, position, rare);
    }

    public Instruction withPosition(int newPosition) {
        return new Instruction(op, operands, result, target, sense, assembly, newPosition, rare);
    }

    public Instruction withTarget(Label newTarget, boolean newSense) {
        return new Instruction(op, operands, result, newTarget, newSense, assembly, position, rare);
    }

    @Override
    public String toString() {
        return CodePrinter.format(this, List.of());
    }
}
