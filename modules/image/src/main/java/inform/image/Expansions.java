package inform.image;

import inform.ir.CodeBuilder;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Identity;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Text;

/** The operations that Glulx has no instruction for. Most are calls to the veneer. */
final class Expansions {
    private static final boolean[] COVERED =
            tableOf(Op.MOVE, Op.REMOVE, Op.GLK, Op.PRINT_ADDRESS, Op.PRINT_VERSION, Op.FONT, Op.STYLE, Op.SET_STRING);
    private static final Numeral GLK_SET_STYLE = Numeral.of(0x86);

    // Glk's styles.
    private static final int NORMAL = 0;
    private static final int EMPHASIZED = 1;
    private static final int PREFORMATTED = 2;
    private static final int SUBHEADER = 4;
    private static final int ALERT = 5;

    // The language's styles.
    private static final int REVERSE = 1;
    private static final int BOLD = 2;
    private static final int UNDERLINE = 4;
    private static final int FIXED = 8;

    private Expansions() {}

    static boolean covers(Op op) {
        return COVERED[op.ordinal()];
    }

    /** A table, because every instruction is asked about. */
    private static boolean[] tableOf(Op... ops) {
        boolean[] table = new boolean[Op.values().length];
        for (Op op : ops) {
            table[op.ordinal()] = true;
        }
        return table;
    }

    static void expand(Instruction instruction, CodeBuilder out) {
        Operand[] operands = instruction.operands();
        switch (instruction.op()) {
            case MOVE -> out.callVeneer("OB__Move", null, operands);
            case REMOVE -> out.callVeneer("OB__Remove", null, operands);
            case GLK -> out.callVeneer("Glk__Wrap", instruction.result(), operands);
            case PRINT_ADDRESS -> out.callVeneer("Print__Addr", null, operands);
            case SET_STRING -> out.callVeneer("Dynam__String", null, operands);
            case FONT -> setStyle(Numeral.is(operands[0], 0) ? PREFORMATTED : NORMAL, out);
            case STYLE -> setStyle(glkStyle(((Numeral) operands[0]).value()), out);
            case PRINT_VERSION ->
                out.perform(Op.PRINT_TEXT, Text.of(Identity.LANGUAGE_VERSION, Text.Use.PRINTED, out.position()));
            default -> throw new IllegalArgumentException("Glulx has no expansion of " + instruction);
        }
    }

    private static void setStyle(int glkStyle, CodeBuilder out) {
        out.callVeneer("Glk__Wrap", null, GLK_SET_STYLE, Numeral.of(glkStyle));
    }

    private static int glkStyle(int style) {
        return switch (style) {
            case REVERSE -> ALERT;
            case BOLD -> SUBHEADER;
            case UNDERLINE -> EMPHASIZED;
            case FIXED -> PREFORMATTED;
            default -> NORMAL;
        };
    }
}
