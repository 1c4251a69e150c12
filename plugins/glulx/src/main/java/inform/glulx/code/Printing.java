package inform.glulx.code;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses how literal text is printed. */
public final class Printing {
    private Printing() {}

    /** Whether printing a text takes a stored string, rather than one character or nothing. */
    static boolean needsString(Text text) {
        int[] characters = text.characters();
        return characters.length > 1 || characters.length == 1 && (characters[0] & Text.DYNAMIC) != 0;
    }

    /** Joins the neighbouring literals and new lines of each statement, so that one instruction prints them. */
    public static void joinLiterals(RoutineCode code) {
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
                && needsString((Text) last.operand(0));
    }

    private static Text join(Text first, Instruction next) {
        int[] start = first.characters();
        int[] end = next.op() == Op.NEW_LINE ? new int[] {'\n'} : ((Text) next.operand(0)).characters();
        int[] whole = Arrays.copyOf(start, start.length + end.length);
        System.arraycopy(end, 0, whole, start.length, end.length);
        return new Text(whole, Text.Use.PRINTED, first.position());
    }
}
