package inform.ir.exposure;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Displaced;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.SystemConstant;
import inform.model.Text;
import inform.model.Value;
import inform.model.Verb;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** The routines, strings and system constants whose addresses a program's code or data holds. */
public final class ValueUses {
    private final BitSet routines = new BitSet();
    private final BitSet texts = new BitSet();
    private final Set<String> systemConstants = new HashSet<>();

    public ValueUses(ProgramCode code) {
        for (Value value : code.program().dataValues()) {
            note(value);
        }
        for (Verb verb : code.program().grammar().verbs()) {
            for (GrammarLine line : verb.lines()) {
                for (GrammarToken token : line.tokens()) {
                    note(token.data().resolve());
                }
            }
        }
        for (RoutineCode routine : code.routines()) {
            scan(routine);
        }
    }

    private void scan(RoutineCode routine) {
        for (Instruction instruction : routine.instructionArray()) {
            Operand[] operands = instruction.operands();
            Op op = instruction.op();
            boolean consumesFirst = op == Op.CALL && operands[0] instanceof Routine
                    || (op == Op.PRINT_TEXT || op == Op.PRINT_STRING) && operands[0] instanceof Text;
            // An opaque routine may read its own code.
            for (int index = consumesFirst && !routine.isOpaque() ? 1 : 0; index < operands.length; index++) {
                note(operands[index]);
            }
        }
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
