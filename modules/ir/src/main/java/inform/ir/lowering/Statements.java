package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.Label;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** Lowers statements, keeping track of where {@code break} and {@code continue} go. */
final class Statements {
    private final RoutineState state;
    private final CodeBuilder out;
    private final Expressions expressions;
    private final Conditions conditions;
    private final Commands commands;
    private @Nullable Label breakTarget;
    private @Nullable Label continueTarget;

    Statements(RoutineState state) {
        this.state = state;
        this.out = state.out;
        this.expressions = new Expressions(state);
        this.conditions = expressions.conditions();
        this.commands = new Commands(state, expressions);
    }

    void lower(Stmt statement) {
        out.setPosition(statement.position());
        if (statement instanceof Stmt.Command command) {
            Label exit = exitOf(command);
            if (exit != null) {
                out.jump(exit);
            } else {
                commands.lower(command);
            }
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            expressions.evaluate(evaluate.expression(), null);
        } else if (statement instanceof Stmt.Block block) {
            for (Stmt inner : block.statements()) {
                lower(inner);
            }
        } else if (statement instanceof Stmt.If conditional) {
            conditional(conditional);
        } else {
            lowerRarer(statement);
        }
    }

    private void lowerRarer(Stmt statement) {
        if (statement instanceof Stmt.Loop loop) {
            loop(loop);
        } else if (statement instanceof Stmt.DoUntil loop) {
            doUntil(loop);
        } else if (statement instanceof Stmt.ObjectLoop loop) {
            new ObjectLoops(state, expressions, this).lower(loop);
        } else if (statement instanceof Stmt.Switch choice) {
            new Switches(state, expressions, this).lower(choice);
        } else if (statement instanceof Stmt.Mark mark) {
            out.mark(mark.label());
        } else if (statement instanceof Stmt.Jump jump) {
            jump(jump);
        } else if (statement instanceof Stmt.Give give) {
            commands.give(give.settled());
        } else {
            commands.assemble((Stmt.Assembly) statement);
        }
    }

    /** Lowers the body of a loop or switch. A null target leaves the enclosing one in force. */
    void lowerBody(Stmt body, @Nullable Label onBreak, @Nullable Label onContinue) {
        Label outerBreak = breakTarget;
        Label outerContinue = continueTarget;
        int position = out.position();
        breakTarget = onBreak != null ? onBreak : outerBreak;
        continueTarget = onContinue != null ? onContinue : outerContinue;
        lower(body);
        breakTarget = outerBreak;
        continueTarget = outerContinue;
        out.setPosition(position);
    }

    private @Nullable Label exitOf(Stmt.Command command) {
        return command.kind() == Stmt.Command.Kind.BREAK
                ? breakTarget
                : command.kind() == Stmt.Command.Kind.CONTINUE ? continueTarget : null;
    }

    private void conditional(Stmt.If conditional) {
        Label otherwise = out.newLabel();
        conditions.branch(conditional.condition(), false, otherwise);
        lower(conditional.then());
        Stmt alternative = conditional.otherwise();
        Label done = alternative != null && out.fallsThrough() ? out.newLabel() : null;
        if (done != null) {
            out.jump(done);
        }
        out.mark(otherwise);
        if (alternative != null) {
            lower(alternative);
        }
        if (done != null) {
            out.mark(done);
        }
    }

    private void loop(Stmt.Loop loop) {
        Label top = out.newLabel();
        Label next = out.newLabel();
        Label done = out.newLabel();
        out.setPosition(loop.parts().start());
        evaluateIfPresent(loop.start());
        out.mark(top);
        Expr condition = loop.condition();
        if (condition != null) {
            out.setPosition(loop.parts().condition());
            conditions.branch(condition, false, done);
        }
        lowerBody(loop.body(), done, next);
        out.mark(next);
        out.setPosition(loop.parts().step());
        evaluateIfPresent(loop.step());
        out.jump(top);
        out.mark(done);
    }

    private void evaluateIfPresent(@Nullable Expr expr) {
        if (expr != null) {
            expressions.evaluate(expr, null);
        }
    }

    private void doUntil(Stmt.DoUntil loop) {
        Label top = out.newLabel();
        Label next = out.newLabel();
        Label done = out.newLabel();
        out.mark(top);
        lowerBody(loop.body(), done, next);
        out.mark(next);
        out.setPosition(loop.conditionPosition());
        conditions.branch(loop.condition(), false, top);
        out.mark(done);
    }

    private void jump(Stmt.Jump jump) {
        switch (jump.kind()) {
            case ALWAYS -> out.jump(jump.label());
            case SAVE -> out.branch(Op.IF_SAVED, true, jump.label());
            case RESTORE -> out.branch(Op.IF_RESTORED, true, jump.label());
        }
    }
}
