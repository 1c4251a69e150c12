package inform.ir.exposure;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Globals;
import inform.model.Label;
import inform.model.Operand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes one {@link Visit} along every path through its routine, until what is known at each label settles. */
final class Walk {
    private final AddressFlow flow;
    private final Visit visit;
    private final Instruction[] instructions;

    /** By the index of the instruction that begins a stretch with one way in. */
    private final @Nullable Frame[] entries;

    /** Likewise: what the latest run of that stretch did. Earlier runs saw only some of its values. */
    private final @Nullable Steps[] runs;

    private final BitSet pending = new BitSet();

    Walk(AddressFlow flow, Visit visit) {
        this.flow = flow;
        this.visit = visit;
        instructions = visit.body.instructions;
        entries = new Frame[instructions.length + 1];
        runs = new Steps[entries.length];
    }

    void run() {
        reach(0, atEntry(), false);
        for (int start = 0; start >= 0; start = pending.nextSetBit(0)) {
            pending.clear(start);
            runFrom(start);
        }
        visit.findings = new Findings();
        visit.callees = new ArrayList<>();
        for (Steps run : runs) {
            if (run != null) {
                run.reportTo(visit);
            }
        }
    }

    private Frame atEntry() {
        int locals = visit.body.localCount();
        Origins[] variables = new Origins[locals + Globals.SCRATCH_COUNT];
        Arrays.fill(variables, Origins.UNKNOWN);
        List<Origins> arguments = visit.arguments;
        for (int index = 0; index < locals; index++) {
            variables[index] = arguments != null
                    ? arguments.get(index)
                    : flow.cells.ofArgument(index).read(visit);
        }
        return new Frame(variables);
    }

    private void runFrom(int start) {
        Frame frame = Objects.requireNonNull(entries[start]).copy();
        Steps steps = new Steps(flow, visit, frame);
        runs[start] = steps;
        // Control may go anywhere in an opaque routine, so all of it counts as reached.
        boolean goesAnywhere = visit.body.code.isOpaque();
        for (int index = start; index < instructions.length; index++) {
            Instruction instruction = instructions[index];
            if (instruction.op() == Op.LABEL && index > start) {
                reach(index, frame, false);
                return;
            } else if (instruction.op() == Op.LABEL) {
                continue;
            }
            Origins[] operands = steps.take(instruction);
            if (instruction.hasTarget()) {
                branch(instruction, operands, index, steps);
            }
            boolean goesOn = !instruction.endsFlow() && assume(instruction, operands, false, frame, steps);
            if (!goesOn && !goesAnywhere) {
                return;
            }
        }
    }

    private void branch(Instruction branch, Origins[] operands, int index, Steps steps) {
        Label target = branch.target();
        Frame taken = steps.frame().copy();
        if (!assume(branch, operands, true, taken, steps)) {
            return;
        }
        if (target.returns()) {
            steps.leave(Origins.of(target == Label.RETURN_TRUE ? 1 : 0));
        } else {
            int place = visit.body.labelPlaces[target.id()];
            reach(place, taken, place <= index);
        }
    }

    /** Narrows a tested variable to the values that go this way. False if none does. */
    private static boolean assume(Instruction test, Origins[] operands, boolean taken, Frame frame, Steps steps) {
        if (test.op().shape() != Op.Shape.BRANCH || operands.length == 0) {
            return true;
        }
        Origins narrowed = narrow(test.op(), operands, taken == test.sense());
        Operand subject = test.operand(0);
        int slot = steps.slotOf(subject);
        if (slot != Steps.NO_SLOT) {
            frame.set(slot, narrowed);
        }
        return narrowed.small() != 0 || narrowed.kinds() != 0;
    }

    private static Origins narrow(Op op, Origins[] operands, boolean truth) {
        Origins value = operands[0];
        Origins other = op == Op.IF_ZERO ? Origins.ZERO : operands[operands.length - 1];
        if (op == Op.IF_LESS) {
            return truth ? Calculations.lessThan(value, other, false) : Calculations.greaterThan(value, other, true);
        } else if (op == Op.IF_GREATER) {
            return truth ? Calculations.greaterThan(value, other, false) : Calculations.lessThan(value, other, true);
        } else if (op != Op.IF_ZERO && op != Op.IF_EQUAL) {
            return value;
        }
        Origins unequal = Calculations.otherThan(value, other);
        for (int index = 1; index < operands.length - 1; index++) {
            unequal = Calculations.otherThan(unequal, operands[index]);
            other = other.or(operands[index]);
        }
        return truth ? Calculations.equalTo(value, other) : unequal;
    }

    private void reach(int place, Frame frame, boolean backwards) {
        Frame entry = entries[place];
        if (entry == null) {
            entries[place] = frame.copy();
            pending.set(place);
        } else if (entry.merge(frame, backwards)) {
            pending.set(place);
        }
    }
}
