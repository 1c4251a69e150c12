package inform.ir.exposure;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Mentions;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Displaced;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.SystemConstant;
import inform.model.Text;
import inform.model.Value;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** The routines, strings and system constants whose addresses a program's code or data holds. */
public final class ValueUses {
    private final BitSet routines = new BitSet();
    private final BitSet texts = new BitSet();
    private final Set<String> systemConstants = new HashSet<>();

    public ValueUses(ProgramCode code) {
        for (Value value : code.program().valuesOutsideCode()) {
            note(value);
        }
        for (RoutineCode routine : code.routines()) {
            scan(routine);
        }
    }

    private void scan(RoutineCode routine) {
        Mentions mentions = routine.mentions();
        for (int index = 0; index < mentions.size(); index++) {
            // An opaque routine may read its own code.
            if (routine.isOpaque() || !mentions.isCallee(index) && !isPrinted(mentions, index)) {
                note(mentions.value(index));
            }
        }
    }

    private static boolean isPrinted(Mentions mentions, int index) {
        if (!(mentions.value(index) instanceof Text)) {
            return false;
        }
        Op op = mentions.instruction(index).op();
        return op == Op.PRINT_TEXT || op == Op.PRINT_STRING;
    }

    private void note(Operand operand) {
        if (operand instanceof Routine routine) {
            routines.set(routine.id());
        } else if (operand instanceof Text text) {
            if (text.number() >= 0 && text.use() == Text.Use.VALUE) {
                texts.set(text.number());
            }
        } else if (operand instanceof SystemConstant constant) {
            systemConstants.add(constant.name());
        } else if (operand instanceof Displaced displaced) {
            note(displaced.base());
        }
    }

    /** The estimated bytes of code that come before the first of the routines or strings; 0 if there are none. */
    int codeBeforeFirst(ProgramCode code, Machine machine) {
        int bytes = 0;
        for (RoutineCode routine : code.routines()) {
            if (has(routine.routine())) {
                return bytes;
            }
            bytes += machine.headerSize(routine.localNames().size());
            for (Instruction instruction : routine.instructionArray()) {
                bytes += machine.sizeOf(instruction);
            }
        }
        return texts.isEmpty() ? 0 : bytes;
    }

    public boolean has(Routine routine) {
        return routines.get(routine.id());
    }

    public boolean has(Text text) {
        return text.number() >= 0 && texts.get(text.number());
    }

    public boolean hasSystemConstant(String name) {
        return systemConstants.contains(name);
    }
}
