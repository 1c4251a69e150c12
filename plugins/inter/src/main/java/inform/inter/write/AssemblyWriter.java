package inform.inter.write;

import inform.inter.check.Counterparts;
import inform.inter.syntax.Marker;
import inform.inter.syntax.Notes;
import inform.model.Label;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.tree.Stmt;
import inform.spi.Target;
import java.util.List;

/** Writes lines of assembly language. */
final class AssemblyWriter {
    private final ExpressionWriter expressions;
    private final Output out;
    /** The Z-machine's assembly language marks where its results go, and Glulx's does not. */
    private final boolean marksResults;

    AssemblyWriter(ExpressionWriter expressions, Target target, Output out) {
        this.expressions = expressions;
        this.out = out;
        this.marksResults = target.wordSize() == Short.BYTES;
    }

    void line(Stmt.Assembly line) {
        Label target = line.target();
        List<Operand> operands = line.operands();
        // A computed branch's offset is kept with the loads, but written after the results.
        boolean hasOffset = target == null && line.opcode().has(Opcode.Trait.COMPUTED_BRANCH);
        int loads = operands.size() - (hasOffset ? 1 : 0);
        out.open("inv " + line.opcode() + (line.indirect() ? Notes.INDIRECT_MARK : ""));
        operands.subList(0, loads).forEach(this::operand);
        if (marksResults && !line.results().isEmpty()) {
            marker(Marker.STORE_TO);
        }
        line.results().forEach(this::operand);
        operands.subList(loads, operands.size()).forEach(this::operand);
        if (target != null) {
            branch(target, line.sense());
        }
        out.close();
    }

    void rawData(Stmt.Command data) {
        out.open("inv "
                + (data.kind() == Stmt.Command.Kind.RAW_BYTES ? Counterparts.RAW_BYTES : Counterparts.RAW_WORDS));
        data.operands().forEach(expressions::value);
        out.close();
    }

    private void operand(Operand operand) {
        if (operand == Stack.TOP) {
            marker(Marker.STACK);
        } else {
            expressions.value(operand);
        }
    }

    private void branch(Label target, boolean sense) {
        if (target == Label.RETURN_TRUE) {
            marker(sense ? Marker.RETURN_TRUE_IF_TRUE : Marker.RETURN_TRUE_IF_FALSE);
        } else if (target == Label.RETURN_FALSE) {
            marker(sense ? Marker.RETURN_FALSE_IF_TRUE : Marker.RETURN_FALSE_IF_FALSE);
        } else {
            if (!sense) {
                marker(Marker.BRANCH_IF_FALSE);
            }
            out.line("lab ." + target);
        }
    }

    private void marker(Marker marker) {
        out.line("assembly " + marker.spelling());
    }
}
