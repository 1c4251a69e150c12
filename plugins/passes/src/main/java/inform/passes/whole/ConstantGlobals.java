package inform.passes.whole;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.model.Global;
import inform.passes.Stage;
import inform.passes.basic.Folding;
import inform.passes.code.Edit;
import inform.passes.code.Instructions;
import inform.passes.values.Tidying;

/** Replaces a global variable that is never written by its value, which often settles whole tests. */
public final class ConstantGlobals extends SurveyingPass {
    public ConstantGlobals() {
        super(Stage.CONSTANT_GLOBALS, Levels.THOROUGH, "Uses the value of a global variable that never changes");
    }

    @Override
    protected void run(Survey survey) {
        survey.forEachRoutine(routine -> {
            Edit edit = new Edit(routine);
            for (int index = 0; index < edit.size(); index++) {
                edit.set(index, improve(routine.instructions().get(index), survey));
            }
            if (edit.apply()) {
                Tidying.simplify(routine, survey.machine());
            }
        });
    }

    private static Instruction improve(Instruction instruction, Survey survey) {
        if (!survey.effects().isPlain(instruction)) {
            return instruction;
        }
        Instruction improved = instruction;
        for (int index = 0; index < instruction.operands().length; index++) {
            if (instruction.operand(index) instanceof Global global
                    && survey.globals().isConstant(global)) {
                improved = Instructions.withOperand(improved, index, global.initial());
            }
        }
        Machine machine = survey.machine();
        boolean pays = !survey.favoursSize()
                || machine.sizeOf(improved) <= machine.sizeOf(instruction)
                || Folding.fold(improved, machine.wordSize()) != improved;
        return pays ? improved : instruction;
    }
}
