package inform.inter.write;

import inform.inter.check.Counterparts;
import inform.inter.check.Primitive;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Notes;
import inform.inter.syntax.Spelling;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Value;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import inform.spi.Target;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a routine's statements as a code package. */
final class FunctionWriter {
    private static final Map<Stmt.Command.Kind, Primitive> COMMANDS = Output.inverse(Counterparts.COMMANDS);

    private final Routine routine;
    private final Inventory inventory;
    private final Output out;
    private final ExpressionWriter expressions;
    private final AssemblyWriter assembly;

    FunctionWriter(Routine routine, Inventory inventory, Literals literals, Target target, Output out) {
        this.routine = routine;
        this.inventory = inventory;
        this.out = out;
        this.expressions = new ExpressionWriter(routine.definition().localNames(), inventory, literals, out);
        this.assembly = new AssemblyWriter(expressions, target, out);
    }

    void write() {
        Routine.Definition definition = routine.definition();
        boolean anonymous = inventory.isAnonymous(routine);
        out.open(
                "package " + inventory.names.of(routine) + " _code",
                new Notes()
                        .flag(Annotation.ANONYMOUS, anonymous)
                        .value(Annotation.NAME, anonymous ? Spelling.quoted(routine.name()) : null)
                        .flag(Annotation.SYSTEM, definition.origin() == Routine.Origin.LIBRARY)
                        .flag(Annotation.TRACED, definition.traced()));
        expressions.declareLocals();
        out.open("code");
        statement(definition.body());
        if (definition.embedded() && !endsWithReturn(definition.body())) {
            invoke(Primitive.RETURN, List.of(Numeral.ZERO));
        }
        out.close();
        out.close();
    }

    private static boolean endsWithReturn(Stmt statement) {
        if (statement instanceof Stmt.Block block && !block.statements().isEmpty()) {
            return endsWithReturn(block.statements().get(block.statements().size() - 1));
        }
        return statement instanceof Stmt.Command command && command.kind() == Stmt.Command.Kind.RETURN;
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            block.statements().forEach(this::statement);
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            expressions.value(evaluate.expression());
        } else if (statement instanceof Stmt.Command command) {
            command(command);
        } else if (statement instanceof Stmt.If conditional) {
            conditional(conditional);
        } else if (statement instanceof Stmt.Loop loop) {
            loop(loop);
        } else if (statement instanceof Stmt.DoUntil loop) {
            invoke(Primitive.DO, List.of(loop.condition()), loop.body());
        } else if (statement instanceof Stmt.ObjectLoop loop) {
            objectLoop(loop);
        } else if (statement instanceof Stmt.Switch choice) {
            choice(choice);
        } else if (statement instanceof Stmt.Mark mark) {
            out.line("." + mark.label());
        } else if (statement instanceof Stmt.Jump jump) {
            jump(jump);
        } else if (statement instanceof Stmt.Give give) {
            give(give.settled());
        } else {
            assembly.line((Stmt.Assembly) statement);
        }
    }

    /** A primitive that takes some values, and then some blocks of code. */
    private void invoke(Primitive primitive, List<? extends Expr> values, Stmt... blocks) {
        out.invoke(primitive, values.size());
        values.forEach(expressions::value);
        for (Stmt block : blocks) {
            code(block);
        }
        out.close();
    }

    private void code(Stmt block) {
        out.open("code");
        statement(block);
        out.close();
    }

    private void command(Stmt.Command command) {
        Stmt.Command.Kind kind = command.kind();
        List<Expr> operands = command.operands();
        if (kind == Stmt.Command.Kind.RAW_BYTES || kind == Stmt.Command.Kind.RAW_WORDS) {
            assembly.rawData(command);
            return;
        }
        Expr call = inventory.standardForms.callFor(command);
        if (call != null) {
            expressions.value(call);
            return;
        }
        if (kind == Stmt.Command.Kind.FONT || kind == Stmt.Command.Kind.STYLE) {
            List<Integer> numbers = kind == Stmt.Command.Kind.FONT ? Counterparts.FONTS : Counterparts.STYLES;
            operands = List.of(Numeral.of(numbers.indexOf(((Numeral) operands.get(0)).value())));
        }
        invoke(Objects.requireNonNull(COMMANDS.get(kind), kind.name()), operands);
    }

    private void conditional(Stmt.If conditional) {
        Stmt otherwise = conditional.otherwise();
        if (otherwise == null) {
            invoke(Primitive.IF, List.of(conditional.condition()), conditional.then());
        } else {
            invoke(Primitive.IF_ELSE, List.of(conditional.condition()), conditional.then(), otherwise);
        }
    }

    private void loop(Stmt.Loop loop) {
        Expr condition = Objects.requireNonNullElse(loop.condition(), Numeral.ONE);
        if (loop.start() == null && loop.step() == null) {
            invoke(Primitive.WHILE, List.of(condition), loop.body());
        } else {
            Expr start = Objects.requireNonNullElse(loop.start(), Numeral.ZERO);
            Expr step = Objects.requireNonNullElse(loop.step(), Numeral.ZERO);
            invoke(Primitive.FOR, List.of(start, condition, step), loop.body());
        }
    }

    private void objectLoop(Stmt.ObjectLoop loop) {
        Expr subject = Objects.requireNonNullElse(loop.subject(), Numeral.ONE);
        Variable variable = loop.variable();
        switch (loop.range()) {
            case IN ->
                objectLoop(Primitive.OBJECT_LOOP, loop, Numeral.ZERO, new Expr.Binary(Operator.IN, variable, subject));
            case NEAR -> objectLoop(Primitive.OBJECT_LOOP_NEAR, loop, subject);
            case FROM -> objectLoop(Primitive.OBJECT_LOOP_FROM, loop, subject);
            case ALL -> {
                Expr.Binary both =
                        subject instanceof Expr.Binary test && test.operator() == Operator.LOGICAL_AND ? test : null;
                Operand type = classTested(both == null ? subject : both.left(), variable);
                if (type == null) {
                    objectLoop(Primitive.OBJECT_LOOP_ALL, loop, subject);
                } else if (both == null) {
                    objectLoop(Primitive.OBJECT_LOOP_X, loop, type);
                } else {
                    objectLoop(Primitive.OBJECT_LOOP, loop, type, both.right());
                }
            }
        }
    }

    /** The class in {@code variable ofclass class}; null for any other condition. */
    private static @Nullable Operand classTested(Expr condition, Variable variable) {
        return condition instanceof Expr.Binary test
                        && test.operator() == Operator.OFCLASS
                        && test.left() == variable
                        && test.right() instanceof Operand type
                        && !Numeral.is(type, 0)
                ? type
                : null;
    }

    private void objectLoop(Primitive primitive, Stmt.ObjectLoop loop, Expr... values) {
        out.invoke(primitive, values.length + 1);
        expressions.place(loop.variable());
        List.of(values).forEach(expressions::value);
        code(loop.body());
        out.close();
    }

    private void choice(Stmt.Switch choice) {
        out.invoke(Primitive.SWITCH, 2);
        expressions.value(choice.subject());
        out.open("code");
        for (Stmt.Case arm : choice.cases()) {
            out.invoke(arm.choices().isEmpty() ? Primitive.DEFAULT : Primitive.CASE, 1);
            if (!arm.choices().isEmpty()) {
                out.joined(Primitive.ALTERNATIVE_CASE, StandardForms.listed(arm.choices()), this::caseValue);
            }
            code(arm.body());
            out.close();
        }
        out.close();
        out.close();
    }

    private void caseValue(Stmt.Choice choice) {
        Value upTo = choice.upTo();
        if (upTo == null) {
            expressions.value(choice.value());
        } else {
            invoke(Primitive.CASE_RANGE, List.of(choice.value(), upTo));
        }
    }

    private void jump(Stmt.Jump jump) {
        Primitive primitive =
                switch (jump.kind()) {
                    case ALWAYS -> Primitive.JUMP;
                    case SAVE -> Primitive.SAVE;
                    case RESTORE -> Primitive.RESTORE;
                };
        out.invoke(primitive, 1);
        out.line("lab ." + jump.label());
        out.close();
    }

    private void store(Expr object, Stmt.Gift gift) {
        out.invoke(Primitive.STORE, 2);
        out.open("reference");
        expressions.attribute(object, gift.attribute());
        out.close();
        expressions.value(Numeral.of(gift.set()));
        out.close();
    }

    private void give(Stmt.Give give) {
        if (give.gifts().isEmpty()) {
            expressions.value(give.object());
            return;
        }
        if (StandardForms.isStores(give)) {
            give.gifts().forEach(gift -> store(give.object(), gift));
            return;
        }
        out.invoke(Primitive.GIVE, 2);
        expressions.value(give.object());
        out.joined(Primitive.ALTERNATIVE, give.gifts(), gift -> {
            if (gift.set()) {
                expressions.value(gift.attribute());
            } else {
                invoke(Primitive.WITHOUT, List.of(gift.attribute()));
            }
        });
        out.close();
    }
}
