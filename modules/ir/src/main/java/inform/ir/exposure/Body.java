package inform.ir.exposure;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Program;
import inform.model.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A routine's code, ready to be walked, and the visits that have been made to it. */
final class Body {
    final RoutineCode code;
    final Routine routine;

    /** With assembly translated, where it can be. */
    final Instruction[] instructions;

    final int[] labelPlaces;
    final Map<List<Origins>, Visit> visits = new HashMap<>();

    /** Stands for all the calls that came after it had had its share of visits. */
    @Nullable
    Visit overflow;

    Body(RoutineCode code, Machine machine) {
        this.code = code;
        this.routine = code.routine();
        List<Instruction> translated = new ArrayList<>(code.instructionArray().length);
        for (Instruction instruction : code.instructionArray()) {
            if (instruction.op() == Op.ASSEMBLY
                    && !Opacity.hidesItsEffects(instruction.assembly(), instruction.operands())) {
                translated.addAll(machine.translate(instruction));
            } else {
                translated.add(instruction);
            }
        }
        instructions = translated.toArray(new Instruction[0]);
        labelPlaces = new int[code.labelCount()];
        for (int index = 0; index < instructions.length; index++) {
            if (instructions[index].op() == Op.LABEL) {
                labelPlaces[instructions[index].target().id()] = index;
            }
        }
    }

    /**
     * Whether it is walked. Most of the veneer reads memory only where it has found an object, and uses what it finds in
     * the header only to reach properties; but some of it does just what the program would have done unchecked.
     */
    static boolean isFollowed(Routine routine) {
        String name = routine.name();
        return !routine.isOurs()
                || name.startsWith("RT__ChLD")
                || name.startsWith("RT__ChST")
                || name.startsWith("RT__ChPrint")
                || name.equals("Unsigned__Compare")
                || name.equals(Program.ENTRY_POINT);
    }

    int localCount() {
        return code.localNames().size();
    }
}
