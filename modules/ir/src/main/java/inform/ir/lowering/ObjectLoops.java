package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.GameObject;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers {@code objectloop}: over every object in order of declaration, or along a row of siblings. */
final class ObjectLoops {
    private final RoutineState state;
    private final CodeBuilder out;
    private final Expressions expressions;
    private final Statements statements;
    private final StrictChecks checks;
    private final Label top;
    private final Label next;
    private final Label done;

    ObjectLoops(RoutineState state, Expressions expressions, Statements statements) {
        this.state = state;
        this.out = state.out;
        this.expressions = expressions;
        this.statements = statements;
        this.checks = expressions.checks();
        this.top = out.newLabel();
        this.next = out.newLabel();
        this.done = out.newLabel();
    }

    void lower(Stmt.ObjectLoop loop) {
        if (loop.range() == Stmt.ObjectLoop.Range.ALL) {
            overEveryObject(loop);
        } else {
            overSiblings(loop, expressions.operand(Objects.requireNonNull(loop.subject())));
        }
        out.mark(done);
    }

    private void overEveryObject(Stmt.ObjectLoop loop) {
        Variable variable = loop.variable();
        List<GameObject> objects = state.world.objects();
        out.copy(objects.get(0), variable);
        out.mark(top);
        Expr condition = loop.subject();
        if (condition != null) {
            expressions.conditions().branch(condition, false, next);
        }
        statements.lowerBody(loop.body(), done, next);
        out.mark(next);
        if (state.machine.objectsAreNumbers()) {
            out.compute(Op.ADD, variable, variable, Numeral.ONE);
            out.branch(Op.IF_GREATER, false, top, variable, Numeral.of(objects.size()));
        } else {
            out.compute(Op.NEXT_OBJECT, variable, variable);
            out.branch(Op.IF_ZERO, false, top, variable);
        }
    }

    private void overSiblings(Stmt.ObjectLoop loop, Operand subject) {
        Variable variable = loop.variable();
        switch (loop.range()) {
            case IN -> out.compute(Op.CHILD, variable, checks.instance(subject, StrictChecks.FINDING_CHILD));
            case NEAR -> {
                out.compute(Op.PARENT, Stack.TOP, checks.instance(subject, StrictChecks.STARTING_LOOP));
                out.compute(Op.CHILD, variable, Stack.TOP);
            }
            default -> out.copy(subject, variable);
        }
        out.branch(Op.IF_ZERO, true, done, variable);
        out.mark(top);
        statements.lowerBody(loop.body(), done, next);
        out.mark(next);
        if (state.strict) {
            // In `objectloop (x in x)` the parent is lost as soon as the loop starts.
            boolean knowsParent = loop.range() == Stmt.ObjectLoop.Range.IN && subject != variable;
            checkStillInPlace(variable, knowsParent ? subject : null);
        }
        out.compute(Op.SIBLING, variable, variable);
        out.branch(Op.IF_ZERO, false, top, variable);
    }

    /** The loop ends with an error if its body has spoiled the variable or moved the object. */
    private void checkStillInPlace(Variable variable, @Nullable Operand parent) {
        Label isInstance = out.newLabel();
        checks.branchIfInstance(variable, isInstance);
        checks.report(StrictChecks.CONTINUING_LOOP, variable);
        out.jump(done);
        out.mark(isInstance);
        if (parent != null) {
            Label inPlace = out.newLabel();
            out.branch(Op.IF_IN, true, inPlace, variable, parent);
            checks.report(StrictChecks.LOOP_BROKEN, variable);
            out.jump(done);
            out.mark(inPlace);
        }
    }
}
