package inform.inter.build;

import inform.inter.check.Placed;
import inform.inter.check.Primitive;
import inform.inter.check.Scope;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import inform.options.Switch;
import java.util.ArrayList;
import java.util.List;

/** Turns a code package into a routine's tree. It handles the statements that hold others. */
final class FunctionBuilder {
    private final Site site;
    private final Node function;
    private final Frame frame;
    private final Expressions expressions;
    private final Commands commands;
    private final Assembly assembly;

    FunctionBuilder(Builders parts, Placed line) {
        this.site = parts.site;
        this.function = line.node();
        Scope scope = line.scope().inside(function);
        this.frame = new Frame(site, function, scope);
        this.expressions = new Expressions(parts, frame, scope);
        this.assembly = new Assembly(parts, frame, expressions);
        this.commands = new Commands(parts, frame, expressions, assembly);
    }

    /** With no code, a function returns 0. One that runs off the end of its code returns 1, as in Inform 6. */
    Routine.Definition build() {
        int position = function.position();
        Stmt body = new Stmt.Command(Stmt.Command.Kind.RETURN, List.of(Numeral.ZERO), position);
        Node last = function;
        for (Node line : function.children()) {
            if (line.is(Construct.CODE)) {
                body = block(line);
            }
        }
        while (!last.children().isEmpty()) {
            last = last.child(last.children().size() - 1);
        }
        frame.checkLabels();
        Routine.Origin origin = function.has(Annotation.SYSTEM) ? Routine.Origin.LIBRARY : Routine.Origin.GAME;
        boolean traced = function.has(Annotation.TRACED);
        return new Routine.Definition(
                frame.localNames(), body, frame.labelCount(), origin, false, traced, position, last.position());
    }

    private Stmt.Block block(Node code) {
        List<Stmt> statements = new ArrayList<>();
        for (Node line : Conditions.live(code.children(), site)) {
            Stmt statement = statement(line);
            statements.add(
                    statements.isEmpty() ? statement : continuing(statements.get(statements.size() - 1), statement));
        }
        return new Stmt.Block(statements, code.position());
    }

    /** A new line after a text counts as part of its statement, as in {@code print_ret}, so a back end may join them. */
    private static Stmt continuing(Stmt previous, Stmt next) {
        return previous instanceof Stmt.Command first
                        && first.kind() == Stmt.Command.Kind.PRINT_TEXT
                        && next instanceof Stmt.Command second
                        && second.kind() == Stmt.Command.Kind.NEW_LINE
                ? new Stmt.Command(second.kind(), second.operands(), first.position())
                : next;
    }

    private Stmt statement(Node line) {
        return switch (line.construct()) {
            case CODE -> block(line);
            case LABEL -> new Stmt.Mark(frame.mark(line), line.position());
            case SPLAT -> frame.inform(line);
            case INV -> invocation(line);
            default -> new Stmt.Evaluate(expressions.value(line), line.position());
        };
    }

    private Stmt invocation(Node line) {
        int position = line.position();
        if (line.name().startsWith("@")) {
            return assembly.line(line);
        }
        Primitive primitive = Primitive.of(line);
        if (primitive == null) {
            return new Stmt.Evaluate(expressions.value(line), position);
        }
        return switch (primitive) {
            case IF -> new Stmt.If(value(line, 0), code(line, 1), null, position);
            case IF_ELSE -> new Stmt.If(value(line, 0), code(line, 1), code(line, 2), position);
            case IF_DEBUG -> when(site.program.symbols().find("DEBUG") != null, line);
            case IF_STRICT -> when(site.options.on(Switch.STRICT), line);
            case WHILE -> new Stmt.Loop(null, value(line, 0), null, code(line, 1), position);
            case DO ->
                new Stmt.DoUntil(
                        code(line, 1), value(line, 0), position, line.child(0).position());
            case FOR -> new Stmt.Loop(value(line, 0), value(line, 1), value(line, 2), code(line, 3), position);
            case OBJECT_LOOP, OBJECT_LOOP_X -> loopOverKind(line);
            case OBJECT_LOOP_ALL -> objectLoop(line, Stmt.ObjectLoop.Range.ALL, value(line, 1));
            case OBJECT_LOOP_IN -> objectLoop(line, Stmt.ObjectLoop.Range.IN, value(line, 1));
            case OBJECT_LOOP_NEAR -> objectLoop(line, Stmt.ObjectLoop.Range.NEAR, value(line, 1));
            case OBJECT_LOOP_FROM -> objectLoop(line, Stmt.ObjectLoop.Range.FROM, value(line, 1));
            case SWITCH -> choice(line);
            default -> commands.command(primitive, line);
        };
    }

    private Expr value(Node line, int index) {
        return expressions.value(line.child(index));
    }

    private Stmt.Block code(Node line, int index) {
        Node code = line.child(index);
        return code.is(Construct.CODE) ? block(code) : new Stmt.Block(List.of(statement(code)), code.position());
    }

    /** The code is kept behind a constant condition, since a jump may lead into it. */
    private Stmt when(boolean condition, Node line) {
        return new Stmt.If(Numeral.of(condition), code(line, 0), null, line.position());
    }

    private Stmt loopOverKind(Node line) {
        // Inform ignores the kind when the condition is !in. Here the kind 0 asks for the same walk of the tree.
        if (line.child(1).value() instanceof Term.Int kind
                && kind.value() == 0
                && Expressions.invokes(line.child(2), Primitive.IN)) {
            return objectLoop(line, Stmt.ObjectLoop.Range.IN, value(line.child(2), 1));
        }
        if (expressions.numberedKind(line.child(1)) != null) {
            site.badValue(line, line.name() + " visits only objects, and the instances of this type are numbers");
        }
        Expr condition = new Expr.Binary(Operator.OFCLASS, expressions.place(line.child(0)), value(line, 1));
        if (line.children().size() > 3) {
            condition = new Expr.Binary(Operator.LOGICAL_AND, condition, value(line, 2));
        }
        return objectLoop(line, Stmt.ObjectLoop.Range.ALL, condition);
    }

    private Stmt objectLoop(Node line, Stmt.ObjectLoop.Range range, Expr subject) {
        Stmt body = code(line, line.children().size() - 1);
        if (expressions.place(line.child(0)) instanceof Variable variable) {
            // The end of each turn reads the parent again, which a value left on the stack would not allow.
            if (range == Stmt.ObjectLoop.Range.IN && !(subject instanceof Operand)) {
                Expr condition = new Expr.Binary(Operator.IN, variable, subject);
                return new Stmt.ObjectLoop(variable, Stmt.ObjectLoop.Range.ALL, condition, body, line.position());
            }
            return new Stmt.ObjectLoop(variable, range, subject, body, line.position());
        }
        site.badValue(line, line.name() + " needs a variable to hold each object");
        return body;
    }

    private Stmt choice(Node line) {
        Expr subject = value(line, 0);
        List<Stmt.Case> cases = new ArrayList<>();
        for (Node arm : Conditions.live(line.child(1).children(), site)) {
            List<Stmt.Choice> choices = new ArrayList<>();
            if (arm.children().size() > 1) {
                for (Node part : Expressions.flatten(arm.child(0), Primitive.ALTERNATIVE_CASE)) {
                    boolean isRange = Expressions.invokes(part, Primitive.CASE_RANGE);
                    choices.add(new Stmt.Choice(
                            expressions.constant(isRange ? part.child(0) : part),
                            isRange ? expressions.constant(part.child(1)) : null));
                }
            }
            cases.add(new Stmt.Case(choices, code(arm, arm.children().size() - 1), arm.position()));
        }
        return new Stmt.Switch(subject, cases, true, line.position());
    }
}
