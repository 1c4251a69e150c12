package inform.inter.build;

import inform.inter.check.Counterparts;
import inform.inter.check.Primitive;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.ir.Op;
import inform.model.DataArray;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Text;
import inform.model.Value;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the statements that hold no other statements. */
final class Commands {
    private static final int MAX_ACTION_OPERANDS = 4;
    private static final int MAX_READ_OPERANDS = 3;

    private final Site site;
    private final Terms terms;
    private final Frame frame;
    private final Expressions expressions;
    private final Assembly assembly;

    Commands(Builders parts, Frame frame, Expressions expressions, Assembly assembly) {
        this.site = parts.site;
        this.terms = parts.terms;
        this.frame = frame;
        this.expressions = expressions;
        this.assembly = assembly;
    }

    Stmt command(Primitive primitive, Node line) {
        return switch (primitive) {
            case PRINT -> print(line);
            case FONT -> select(Stmt.Command.Kind.FONT, Counterparts.FONTS, line);
            case STYLE ->
                site.target.supports(Op.STYLE)
                        ? select(Stmt.Command.Kind.STYLE, Counterparts.STYLES, line)
                        : evaluate(expressions.value(line.child(0)), line);
            case BOX -> box(line);
            case SET_STRING -> setString(line);
            case ENABLE_PRINTING ->
                site.target.supports(Op.GLK)
                        ? evaluate(new Expr.Call(site.support("Inter__EnablePrinting"), List.of()), line)
                        : new Stmt.Block(List.of(), line.position());
            case JUMP -> jump(Stmt.Jump.Kind.ALWAYS, line);
            case SAVE -> jump(Stmt.Jump.Kind.SAVE, line);
            case RESTORE -> jump(Stmt.Jump.Kind.RESTORE, line);
            case GIVE -> give(line);
            case STORE -> {
                Stmt gift = expressions.properties().gift(line);
                yield gift != null ? gift : evaluate(expressions.value(line), line);
            }
            case PUSH -> push(line);
            case PULL -> pull(line);
            case SET_BIT, CLEAR_BIT -> changeBits(primitive == Primitive.SET_BIT, line);
            default -> counterpart(primitive, line);
        };
    }

    private Stmt counterpart(Primitive primitive, Node line) {
        Stmt.Command.Kind kind = Counterparts.COMMANDS.get(primitive);
        if (kind == null) {
            return evaluate(expressions.value(line), line);
        }
        if (kind == Stmt.Command.Kind.READ) {
            site.require(Op.READ, line);
            site.checkLimit(line.children().size(), MAX_READ_OPERANDS, "operands of a read", line);
        } else if (kind == Stmt.Command.Kind.PERFORM) {
            site.checkLimit(line.children().size(), MAX_ACTION_OPERANDS, "operands of an action", line);
        }
        return new Stmt.Command(kind, expressions.arguments(line, 0), line.position());
    }

    private static Stmt of(Stmt.Command.Kind kind, Node line, Expr... operands) {
        return new Stmt.Command(kind, List.of(operands), line.position());
    }

    private static Stmt evaluate(Expr expression, Node line) {
        return new Stmt.Evaluate(expression, line.position());
    }

    private @Nullable Text literal(Node operand, Text.Use use) {
        return operand.is(Construct.VAL) ? terms.text(operand.value(), use, operand) : null;
    }

    private Stmt print(Node line) {
        Text text = literal(line.child(0), Text.Use.PRINTED);
        return text != null
                ? of(Stmt.Command.Kind.PRINT_TEXT, line, text)
                : of(Stmt.Command.Kind.PRINT_STRING, line, expressions.value(line.child(0)));
    }

    private Stmt setString(Node line) {
        Text text = literal(line.child(1), Text.Use.LOW_STRING);
        Expr number = expressions.value(line.child(0));
        if (Terms.known(number) instanceof Numeral known) {
            long count = Integer.toUnsignedLong(known.value()) + 1;
            site.checkLimit(count, site.target.limits().dynamicStrings(), "dynamic strings", line);
        }
        return of(Stmt.Command.Kind.SET_STRING, line, number, text != null ? text : expressions.value(line.child(1)));
    }

    /** Inform 6 takes only a constant for a font or style. A value that it has no counterpart for does nothing. */
    private Stmt select(Stmt.Command.Kind kind, List<Integer> numbers, Node line) {
        Expr chosen = expressions.value(line.child(0));
        List<Stmt.Case> cases = new ArrayList<>();
        for (int index = 0; index < numbers.size(); index++) {
            Stmt command = of(kind, line, Numeral.of(numbers.get(index)));
            if (Numeral.is(Terms.known(chosen), index)) {
                return command;
            }
            Stmt.Block body = new Stmt.Block(List.of(command), line.position());
            cases.add(new Stmt.Case(List.of(new Stmt.Choice(Numeral.of(index), null)), body, line.position()));
        }
        return new Stmt.Switch(chosen, cases, true, line.position());
    }

    private Stmt box(Node line) {
        if (!(Terms.known(expressions.value(line.child(0))) instanceof Text quotation)) {
            return evaluate(site.badValue(line, "!box takes a constant text, with \\n between its lines"), line);
        }
        int[] characters = quotation.characters();
        List<Value> rows = new ArrayList<>();
        int width = 0;
        for (int start = 0, end = 0; end <= characters.length; end++) {
            if (end == characters.length || characters[end] == '\n') {
                rows.add(site.text(Arrays.copyOfRange(characters, start, end), Text.Use.VALUE, line));
                width = Math.max(width, end - start);
                start = end + 1;
            }
        }
        DataArray table = new DataArray(null, DataArray.Kind.TABLE, false, line.position());
        table.fill(rows.size(), rows.toArray(new Value[0]));
        site.program.addArray(table);
        return of(Stmt.Command.Kind.BOX, line, Numeral.of(width), table);
    }

    private Stmt jump(Stmt.Jump.Kind kind, Node line) {
        if (kind != Stmt.Jump.Kind.ALWAYS) {
            site.require(kind == Stmt.Jump.Kind.SAVE ? Op.IF_SAVED : Op.IF_RESTORED, line);
        }
        if (!line.child(0).is(Construct.LAB)) {
            return evaluate(expressions.value(line.child(0)), line);
        }
        return new Stmt.Jump(kind, frame.use(line.child(0)), line.position());
    }

    private Stmt give(Node line) {
        Expr object = expressions.value(line.child(0));
        List<Stmt.Gift> gifts = new ArrayList<>();
        for (Node item : Expressions.flatten(line.child(1), Primitive.ALTERNATIVE)) {
            boolean taken = Expressions.invokes(item, Primitive.WITHOUT);
            gifts.add(new Stmt.Gift(expressions.value(taken ? item.child(0) : item), !taken));
        }
        return new Stmt.Give(object, gifts, line.position());
    }

    private Stmt push(Node line) {
        List<Stmt> steps = new ArrayList<>();
        Operand value = held(expressions.value(line.child(0)), 0, line, steps);
        steps.add(assembly.push(value, line));
        return new Stmt.Block(steps, line.position());
    }

    private Stmt pull(Node line) {
        Expr place = expressions.place(line.child(0));
        if (place instanceof Variable variable) {
            return assembly.pull(variable, line);
        }
        Local value = frame.temporary(0, line);
        Stmt store = evaluate(new Expr.Binary(Operator.ASSIGN, place, value), line);
        return new Stmt.Block(List.of(assembly.pull(value, line), store), line.position());
    }

    /** The place is both read and written, but what locates it must be evaluated only once. */
    private Stmt changeBits(boolean set, Node line) {
        List<Stmt> steps = new ArrayList<>();
        Expr place = expressions.place(line.child(0));
        if (place instanceof Expr.Binary entry) {
            Operand right = held(entry.right(), 0, line, steps);
            place = new Expr.Binary(entry.operator(), held(entry.left(), steps.size(), line, steps), right);
        }
        Expr mask = expressions.value(line.child(1));
        Expr changed = set
                ? new Expr.Binary(Operator.BITWISE_OR, place, mask)
                : new Expr.Binary(Operator.BITWISE_AND, place, new Expr.Unary(Operator.BITWISE_NOT, mask));
        steps.add(evaluate(new Expr.Binary(Operator.ASSIGN, place, changed), line));
        return new Stmt.Block(steps, line.position());
    }

    /** An expression as a plain operand, adding a step that evaluates it into a temporary if it is not one. */
    private Operand held(Expr expression, int temporary, Node line, List<Stmt> steps) {
        if (expression instanceof Operand operand) {
            return operand;
        }
        Local holder = frame.temporary(temporary, line);
        steps.add(evaluate(new Expr.Binary(Operator.ASSIGN, holder, expression), line));
        return holder;
    }
}
