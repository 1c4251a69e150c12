package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.Label;
import inform.model.Operand;
import inform.model.Value;
import inform.model.tree.Stmt;
import java.util.List;

/** Lowers a switch as a chain of tests, each followed by its case. */
final class Switches {
    private final RoutineState state;
    private final CodeBuilder out;
    private final Expressions expressions;
    private final Statements statements;

    Switches(RoutineState state, Expressions expressions, Statements statements) {
        this.state = state;
        this.out = state.out;
        this.expressions = expressions;
        this.statements = statements;
    }

    void lower(Stmt.Switch choice) {
        // No case runs between one test and the next, so a variable can be tested where it is.
        Operand subject = state.reusable(expressions.operand(choice.subject()), 0);
        Label done = out.newLabel();
        List<Stmt.Case> cases = choice.cases();
        for (int index = 0; index < cases.size(); index++) {
            Stmt.Case arm = cases.get(index);
            Label next = out.newLabel();

            test(subject, arm.choices(), next);
            statements.lowerBody(arm.body(), choice.breakable() ? done : null, null);
            if (index + 1 < cases.size() && out.fallsThrough()) {
                out.jump(done);
            }
            out.mark(next);
        }
        out.mark(done);
    }

    /** Falls through if the subject is one of the choices, as it does for the default case. */
    private void test(Operand subject, List<Stmt.Choice> choices, Label unmatched) {
        Label matched = out.newLabel();
        int index = 0;
        while (index < choices.size()) {
            Stmt.Choice first = choices.get(index);
            Value upTo = first.upTo();
            int end = upTo != null ? index + 1 : endOfSingleValues(choices, index);
            boolean last = end == choices.size();
            if (upTo != null) {
                Label below = last ? unmatched : out.newLabel();
                out.branch(Op.IF_LESS, true, below, subject, first.value().resolve());
                out.branch(Op.IF_GREATER, last, last ? unmatched : matched, subject, upTo.resolve());
                if (!last) {
                    out.mark(below);
                }
            } else {
                out.branch(Op.IF_EQUAL, !last, last ? unmatched : matched, operands(subject, choices, index, end));
            }
            index = end;
        }
        out.mark(matched);
    }

    private int endOfSingleValues(List<Stmt.Choice> choices, int start) {
        int limit = Math.min(choices.size(), start + state.machine.maxAlternatives());
        int end = start;
        while (end < limit && choices.get(end).upTo() == null) {
            end++;
        }
        return end;
    }

    private static Operand[] operands(Operand subject, List<Stmt.Choice> choices, int start, int end) {
        Operand[] operands = new Operand[1 + end - start];
        operands[0] = subject;
        for (int index = start; index < end; index++) {
            operands[1 + index - start] = choices.get(index).value().resolve();
        }
        return operands;
    }
}
