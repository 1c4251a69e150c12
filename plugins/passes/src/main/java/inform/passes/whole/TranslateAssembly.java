package inform.passes.whole;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.passes.BuiltInPass;
import inform.passes.Stage;
import inform.passes.values.Tidying;
import inform.spi.RoutinePass;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns inline assembly into ordinary instructions where the machine has the very same, so that passes understand it.
 */
public final class TranslateAssembly extends BuiltInPass implements RoutinePass {
    public TranslateAssembly() {
        super(Stage.TRANSLATE_ASSEMBLY, Levels.THOROUGH, "Lets the other passes see into inline assembly");
    }

    @Override
    public void run(RoutineCode code, Machine machine) {
        List<Instruction> translated = new ArrayList<>();
        for (Instruction instruction : code.instructions()) {
            translated.addAll(instruction.op() == Op.ASSEMBLY ? machine.translate(instruction) : List.of(instruction));
        }
        code.setInstructions(translated);
        Tidying.simplify(code, machine);
    }
}
