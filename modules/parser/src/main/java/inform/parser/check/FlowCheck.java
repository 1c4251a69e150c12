package inform.parser.check;

import inform.model.Label;
import inform.model.Opcode;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import inform.options.Options;
import inform.options.Setting;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows control through a routine and warns of statements that cannot be reached. Code that a constant condition
 * switches off is deliberate, and passes in silence.
 */
public final class FlowCheck {
    /** Whether control can be at a point, and if not, whether that has been said. */
    private enum Reach {
        LIVE,
        DEAD,
        DEAD_QUIETLY
    }

    /** The ways out of the innermost loop or switch that have been taken. */
    private static final class Exits {
        boolean broken;
        boolean continued;
    }

    private final boolean stripsLabels;
    private final Diagnostics diagnostics;
    private final @Nullable List<Expr> liveExpressions;
    private boolean[] jumpedTo = {};
    private boolean[] stripped = {};
    private Exits breaking = new Exits();
    private Exits continuing = breaking;
    private Reach reach = Reach.LIVE;

    /** Whether the statement being checked is inside one that is dead as a whole. */
    private boolean insideDeadCode;

    /** Given a list, it reports nothing and instead collects the expressions that can be reached. */
    public FlowCheck(Options options, Diagnostics diagnostics, @Nullable List<Expr> liveExpressions) {
        this.stripsLabels = options.get(Setting.STRIP_UNREACHABLE_LABELS) != 0;
        this.diagnostics = diagnostics;
        this.liveExpressions = liveExpressions;
    }

    public void check(Stmt body, int labelCount) {
        jumpedTo = new boolean[labelCount];
        stripped = new boolean[labelCount];
        visit(body);
    }

    private void visit(Stmt statement) {
        if (statement instanceof Stmt.Mark mark) {
            label(mark.label());
            return;
        }
        boolean outer = insideDeadCode;
        insideDeadCode |= reach != Reach.LIVE;
        if (statement instanceof Stmt.Block block) {
            for (Stmt inner : block.statements()) {
                visit(inner);
            }
        } else {
            arriveAt(statement.position());
            visitParts(statement);
        }
        insideDeadCode = outer;
    }

    private void arriveAt(int position) {
        if (reach == Reach.DEAD) {
            report(Problem.UNREACHABLE_CODE, position, "Nothing leads here, so this code will not run");
            reach = Reach.DEAD_QUIETLY;
        }
    }

    private void visitParts(Stmt statement) {
        if (statement instanceof Stmt.Evaluate evaluate) {
            evaluate(evaluate.expression());
        } else if (statement instanceof Stmt.Command command) {
            command(command);
        } else if (statement instanceof Stmt.If conditional) {
            conditional(conditional);
        } else if (statement instanceof Stmt.Loop loop) {
            loop(loop);
        } else if (statement instanceof Stmt.DoUntil loop) {
            doUntil(loop);
        } else if (statement instanceof Stmt.ObjectLoop loop) {
            objectLoop(loop);
        } else if (statement instanceof Stmt.Switch choice) {
            choice(choice);
        } else if (statement instanceof Stmt.Jump jump) {
            goTo(jump.label(), jump.kind() == Stmt.Jump.Kind.ALWAYS, jump.position());
        } else if (statement instanceof Stmt.Assembly line) {
            evaluateAll(line.operands());
            goTo(line.target(), line.opcode().has(Opcode.Trait.ENDS_FLOW), line.position());
        } else if (statement instanceof Stmt.Give give) {
            evaluate(give.object());
            for (Stmt.Gift gift : give.gifts()) {
                evaluate(gift.attribute());
            }
        }
    }

    /** A later jump may revive the code after a label, except inside a dead statement, whose labels go with it. */
    private void label(Label label) {
        if (reach != Reach.LIVE && insideDeadCode && stripsLabels && !jumpedTo[label.id()]) {
            stripped[label.id()] = true;
        } else {
            reach = Reach.LIVE;
            insideDeadCode = false;
        }
    }

    private void goTo(@Nullable Label label, boolean always, int position) {
        if (reach == Reach.LIVE && label != null && !label.returns()) {
            jumpedTo[label.id()] = true;
            if (stripped[label.id()]) {
                Note advice = Note.of("$STRIP_UNREACHABLE_LABELS=0 allows this");
                report(
                        Problem.UNREACHABLE_LABEL,
                        position,
                        "The label \"" + label
                                + "\" was dropped with the dead code around it, so this jump has nowhere to go",
                        advice);
            }
        }
        if (always) {
            stop();
        }
    }

    private void stop() {
        if (reach == Reach.LIVE) {
            reach = Reach.DEAD;
        }
    }

    private void command(Stmt.Command command) {
        evaluateAll(command.operands());
        switch (command.kind()) {
            case BREAK -> breaking.broken |= reach == Reach.LIVE;
            case CONTINUE -> continuing.continued |= reach == Reach.LIVE;
            case RETURN, QUIT -> {}
            case RAW_BYTES, RAW_WORDS -> {
                // Unknown code may jump to here.
                reach = insideDeadCode ? reach : Reach.LIVE;
                return;
            }
            default -> {
                return;
            }
        }
        stop();
    }

    private void conditional(Stmt.If conditional) {
        evaluate(conditional.condition());
        boolean live = reach == Reach.LIVE;
        Truth truth = Truth.of(conditional.condition());
        reach = live && truth != Truth.FALSE ? Reach.LIVE : Reach.DEAD_QUIETLY;
        visit(conditional.then());
        boolean thenEnds = reach == Reach.LIVE;
        reach = live && truth != Truth.TRUE ? Reach.LIVE : Reach.DEAD_QUIETLY;
        Stmt otherwise = conditional.otherwise();
        if (otherwise != null) {
            visit(otherwise);
        }
        join(thenEnds, live && otherwise != null);
    }

    /** Ends a compound statement, which control may also leave by another way. */
    private void join(boolean anotherWay, boolean warnIfDead) {
        reach = anotherWay || reach == Reach.LIVE ? Reach.LIVE : warnIfDead ? Reach.DEAD : Reach.DEAD_QUIETLY;
    }

    private void loop(Stmt.Loop loop) {
        boolean live = reach == Reach.LIVE;
        Expr condition = loop.condition();
        evaluate(loop.start());
        evaluate(condition);
        evaluate(loop.step());
        Truth truth = condition == null ? Truth.TRUE : Truth.of(condition);
        if (truth == Truth.FALSE) {
            stop();
        }
        Exits exits = loopBody(loop.body());
        boolean tested = live || reach == Reach.LIVE || exits.continued;
        reach = Reach.DEAD;
        join(exits.broken || tested && truth != Truth.TRUE, live);
    }

    private void doUntil(Stmt.DoUntil loop) {
        boolean live = reach == Reach.LIVE;
        Exits exits = loopBody(loop.body());
        if (exits.continued) {
            reach = Reach.LIVE;
        }
        Truth truth = Truth.of(loop.condition());
        if (truth != Truth.TRUE) {
            arriveAt(loop.conditionPosition());
        }
        evaluate(loop.condition());
        if (truth == Truth.FALSE) {
            stop();
        }
        join(exits.broken, live && reach == Reach.DEAD);
    }

    private void objectLoop(Stmt.ObjectLoop loop) {
        boolean live = reach == Reach.LIVE;
        evaluate(loop.subject());
        Exits exits = loopBody(loop.body());
        join(live || exits.broken || exits.continued, false);
    }

    private Exits loopBody(Stmt body) {
        Exits outerBreaking = breaking;
        Exits outerContinuing = continuing;
        Exits exits = new Exits();
        breaking = exits;
        continuing = exits;
        visit(body);
        breaking = outerBreaking;
        continuing = outerContinuing;
        return exits;
    }

    private void choice(Stmt.Switch choice) {
        evaluate(choice.subject());
        boolean live = reach == Reach.LIVE;
        Exits outer = breaking;
        Exits exits = new Exits();
        breaking = exits;
        boolean hasDefault = false;
        for (Stmt.Case arm : choice.cases()) {
            reach = live ? Reach.LIVE : Reach.DEAD_QUIETLY;
            hasDefault |= arm.choices().isEmpty();
            for (Stmt.Choice value : arm.choices()) {
                evaluate(value.value());
                evaluate(value.upTo());
            }
            visit(arm.body());
            exits.broken |= reach == Reach.LIVE;
        }
        breaking = outer;
        join(exits.broken || live && !hasDefault, live || !stripsLabels);
    }

    private void evaluate(@Nullable Expr expr) {
        if (liveExpressions != null && expr != null && reach == Reach.LIVE) {
            liveExpressions.add(expr);
        }
    }

    private void evaluateAll(List<? extends Expr> exprs) {
        if (liveExpressions != null && reach == Reach.LIVE) {
            liveExpressions.addAll(exprs);
        }
    }

    private void report(Problem problem, int position, String message, Note... notes) {
        if (liveExpressions == null) {
            diagnostics.report(problem, position, message, notes);
        }
    }
}
