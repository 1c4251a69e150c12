package inform.ir.exposure;

import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Variable;
import inform.model.tree.Stmt;

/** Tells the lines of assembly that no analysis can see through. */
public final class Opacity {
    private Opacity() {}

    public static boolean hidesItsEffects(Stmt.Assembly line, Operand[] operands) {
        Opcode opcode = line.opcode();
        boolean goesSomewhere = opcode.has(Opcode.Trait.BRANCHES) || opcode.has(Opcode.Trait.JUMPS);
        boolean namesUnknownVariable = opcode.has(Opcode.Trait.NAMES_VARIABLE)
                && (line.indirect() || operands.length > 0 && !(operands[0] instanceof Variable));
        return opcode.has(Opcode.Trait.OPAQUE) || goesSomewhere && line.target() == null || namesUnknownVariable;
    }
}
