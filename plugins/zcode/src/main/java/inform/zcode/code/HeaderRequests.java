package inform.zcode.code;

import inform.model.tree.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header flags that a routine's assembly asks for, from its tree. Leaving out a routine does not change the
 * header, so an author can set a flag by naming the opcode in a routine that is never called.
 */
final class HeaderRequests {
    private HeaderRequests() {}

    static int of(@Nullable Stmt statement) {
        int flags = 0;
        if (statement instanceof Stmt.Assembly line) {
            flags = Opcodes.headerFlagsOf(line.opcode());
        } else if (statement instanceof Stmt.Block block) {
            for (Stmt inner : block.statements()) {
                flags |= of(inner);
            }
        } else if (statement instanceof Stmt.Switch choice) {
            for (Stmt.Case arm : choice.cases()) {
                flags |= of(arm.body());
            }
        } else if (statement instanceof Stmt.If test) {
            flags = of(test.then()) | of(test.otherwise());
        } else if (statement instanceof Stmt.Loop loop) {
            flags = of(loop.body());
        } else if (statement instanceof Stmt.DoUntil loop) {
            flags = of(loop.body());
        } else if (statement instanceof Stmt.ObjectLoop loop) {
            flags = of(loop.body());
        }
        return flags;
    }
}
