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
public final class ConstantGlobals extends AnalysingPass {
    public ConstantGlobals() {
        super(Stage.CONSTANT_GLOBALS, Levels.THOROUGH, "Uses the value of a global variable that never changes");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        analysis.forEachRoutine(routine -> {
            Edit edit = new Edit(routine);
            for (int index = 0; index < edit.size(); index++) {
                edit.set(index, improve(routine.instructions().get(index), analysis));
            }
            if (edit.apply()) {
                Tidying.simplify(routine, analysis.machine());
            }
        });
    }

    private static Instruction improve(Instruction instruction, ProgramAnalysis analysis) {
        if (!analysis.effects().isPlain(instruction)) {
            return instruction;
        }
        Instruction improved = instruction;
        for (int index = 0; index < instruction.operands().length; index++) {
            if (instruction.operand(index) instanceof Global global
                    && analysis.globals().isConstant(global)) {
                improved = Instructions.withOperand(improved, index, global.initial());
            }
        }
        Machine machine = analysis.machine();
        boolean pays = !analysis.favoursSize()
                || machine.sizeOf(improved) <= machine.sizeOf(instruction)
                || Folding.fold(improved, machine.wordSize()) != improved;
        return pays ? improved : instruction;
    }
}
