package inform.zcode.code;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Numeral;
import inform.model.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Recognises the printing that ends a routine, which {@code print_ret} does in one instruction. */
final class Printing {
    private Printing() {}

    /** Whether the instruction at an index prints a text, and the next ones a new line and return true. */
    static boolean endsRoutine(Instruction[] instructions, int index) {
        return index + 1 < instructions.length
                && instructions[index + 1].op() == Op.NEW_LINE
                && returnsTrueAt(instructions, index + 2);
    }

    private static boolean returnsTrueAt(Instruction[] instructions, int start) {
        int index = start;
        while (index < instructions.length && instructions[index].op() == Op.LABEL) {
            index++;
        }
        return index < instructions.length
                && instructions[index].op() == Op.RETURN
                && Numeral.is(instructions[index].operand(0), 1);
    }

    /** Drops empty texts, and takes the new line out of a text that has nothing else or that ends the routine. */
    static void normalise(RoutineCode code) {
        Instruction[] before = code.instructionArray();
        List<Instruction> after = null;
        for (int index = 0; index < before.length; index++) {
            Instruction instruction = before[index];
            if (instruction.op() == Op.PRINT_TEXT && needsSplitting(before, index)) {
                after = after != null
                        ? after
                        : new ArrayList<>(code.instructions().subList(0, index));
                split((Text) instruction.operand(0), instruction.position(), after);
            } else if (after != null) {
                after.add(instruction);
            }
        }
        if (after != null) {
            code.setInstructions(after);
        }
    }

    private static boolean needsSplitting(Instruction[] instructions, int index) {
        int[] characters = ((Text) instructions[index].operand(0)).characters();
        return characters.length == 0
                || characters[characters.length - 1] == '\n'
                        && (characters.length == 1 || returnsTrueAt(instructions, index + 1));
    }

    private static void split(Text text, int position, List<Instruction> out) {
        int length = text.characters().length;
        if (length > 1) {
            Text shorter = new Text(Arrays.copyOf(text.characters(), length - 1), text.use(), text.position());
            out.add(Instruction.of(Op.PRINT_TEXT, null, position, shorter));
        }
        if (length > 0) {
            out.add(Instruction.of(Op.NEW_LINE, null, position));
        }
    }
}
