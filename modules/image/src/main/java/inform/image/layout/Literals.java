package inform.image.layout;

import inform.image.Printing;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes fewer strings of the literals that a routine prints. */
final class Literals {
    private Literals() {}

    /** Joins the neighbouring literals and new lines of each statement, so that one instruction prints them. */
    static void join(RoutineCode code) {
        Instruction[] instructions = code.instructionArray();
        List<Instruction> joined = null;
        for (int i = 1; i < instructions.length; i++) {
            Instruction next = instructions[i];
            Instruction last = joined == null ? instructions[i - 1] : joined.get(joined.size() - 1);
            if (canJoin(last, next)) {
                joined = joined == null ? new ArrayList<>(code.instructions().subList(0, i)) : joined;
                joined.set(joined.size() - 1, last.withOperands(join((Text) last.operand(0), next)));
            } else if (joined != null) {
                joined.add(next);
            }
        }
        if (joined != null) {
            code.setInstructions(joined);
        }
    }

    private static boolean canJoin(Instruction last, Instruction next) {
        return last.op() == Op.PRINT_TEXT
                && (next.op() == Op.NEW_LINE || next.op() == Op.PRINT_TEXT)
                && last.position() == next.position()
                && Printing.needsString((Text) last.operand(0));
    }

    private static Text join(Text first, Instruction next) {
        int[] start = first.characters();
        int[] end = next.op() == Op.NEW_LINE ? new int[] {'\n'} : ((Text) next.operand(0)).characters();
        int[] whole = Arrays.copyOf(start, start.length + end.length);
        System.arraycopy(end, 0, whole, start.length, end.length);
        return new Text(whole, Text.Use.PRINTED, first.position());
    }
}
