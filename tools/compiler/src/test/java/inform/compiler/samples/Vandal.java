package inform.compiler.samples;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Stack;
import inform.spi.RoutinePass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Breaks a routine in the way that its name says. */
public final class Vandal extends Sample implements RoutinePass {
    @Override
    public void run(RoutineCode code, Machine machine) {
        List<Instruction> changed = new ArrayList<>(code.instructions());
        Label label = code.newLabel();
        Instruction push = Instruction.of(Op.COPY, Stack.TOP, 0, Numeral.ONE);
        Instruction branch = Instruction.branch(Op.IF_ZERO, true, label, 0, Local.of(0));
        switch (code.routine().name()) {
            case "FewOperands" -> changed.add(0, Instruction.of(Op.ADD, Local.of(0), 0, Numeral.ONE));
            case "NoResult" -> changed.add(0, push.withResult(null));
            case "NoSuchLocal" -> changed.add(0, push.withResult(Local.of(7)));
            case "LostLabel" -> changed.add(0, branch);
            case "LabelTwice" -> changed.addAll(0, Collections.nCopies(2, Instruction.label(label, 0)));
            case "EmptyStack" -> changed.add(0, Instruction.of(Op.COPY, Local.of(0), 0, Stack.TOP));
            case "Unbalanced" -> changed.addAll(0, List.of(branch, push, Instruction.label(label, 0)));
            case "NoReturn" -> changed = List.of(push);
            default -> {}
        }
        code.setInstructions(changed);
    }
}
