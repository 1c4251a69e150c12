package inform.inter.build;

import inform.model.Label;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Variable;
import inform.model.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operands of one opcode as they were written, until they can be sorted into those read and those written. */
final class AssemblyLine {
    private final Opcode opcode;
    private final List<Operand> operands = new ArrayList<>();
    private @Nullable Label target;
    private boolean sense = true;
    /** Where {@code store_to} stood, if anywhere. */
    private int firstResult = -1;

    AssemblyLine(Opcode opcode) {
        this.opcode = opcode;
    }

    void add(Operand operand) {
        operands.add(operand);
    }

    void beginResults() {
        firstResult = operands.size();
    }

    void negate() {
        sense = false;
    }

    /** Returns false if the line has somewhere to go already. */
    boolean branchTo(Label label) {
        boolean isFirst = target == null;
        target = label;
        return isFirst;
    }

    /** Null if the operands do not suit the opcode. */
    Stmt.@Nullable Assembly fit(boolean indirect, int position) {
        boolean computed = target == null && opcode.has(Opcode.Trait.COMPUTED_BRANCH);
        int loads = operands.size() - opcode.stores() - (computed ? 1 : 0);
        boolean loadsFit = opcode.has(Opcode.Trait.INLINE_TEXT)
                ? loads == 1
                : loads >= opcode.minLoads() && loads <= opcode.maxLoads();
        if (!loadsFit
                || !branchFits(computed)
                || firstResult >= 0 && (firstResult != loads || opcode.stores() == 0)
                || indirect && !opcode.has(Opcode.Trait.NAMES_VARIABLE)) {
            return null;
        }
        List<Operand> stores = operands.subList(loads, loads + opcode.stores());
        List<Operand> results = new ArrayList<>();
        for (Operand store : stores) {
            boolean discards = opcode.has(Opcode.Trait.MAY_DISCARD) && Numeral.is(Terms.known(store), 0);
            if (!discards && !(store instanceof Variable)) {
                return null;
            }
            results.add(discards ? Numeral.ZERO : store);
        }
        stores.clear();
        return new Stmt.Assembly(opcode, operands, results, target, sense, indirect, position);
    }

    private boolean branchFits(boolean computed) {
        if (opcode.has(Opcode.Trait.BRANCHES)) {
            return target != null || computed && sense;
        }
        boolean jumps = target != null ? !target.returns() : computed;
        return sense && (opcode.has(Opcode.Trait.JUMPS) ? jumps : target == null);
    }

    String syntax() {
        StringBuilder out = new StringBuilder(opcode.name());
        for (int load = 1; load <= opcode.maxLoads(); load++) {
            out.append(load <= opcode.minLoads() ? " <val>" : " [val]");
        }
        boolean goes = opcode.has(Opcode.Trait.BRANCHES) || opcode.has(Opcode.Trait.JUMPS);
        return out + " <variable>".repeat(opcode.stores()) + (goes ? " <lab>" : "");
    }
}
