package inform.inter.build;

import inform.inter.check.Counterparts;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Marker;
import inform.inter.syntax.Node;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Text;
import inform.model.Value;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Builds lines of assembly language, sorting their operands by what the machine says of the opcode. */
final class Assembly {
    private final Site site;
    private final Terms terms;
    private final Frame frame;
    private final Expressions expressions;

    Assembly(Builders parts, Frame frame, Expressions expressions) {
        this.site = parts.site;
        this.terms = parts.terms;
        this.frame = frame;
        this.expressions = expressions;
    }

    Stmt line(Node line) {
        String name = line.name();
        if (name.equals(Counterparts.RAW_BYTES) || name.equals(Counterparts.RAW_WORDS)) {
            return rawData(line);
        }
        boolean isCustom = name.startsWith("@\"");
        Opcode opcode = isCustom
                ? site.target.customOpcode(name.substring("@\"".length(), name.length() - 1), line.position())
                : site.target.opcode(name.substring(1));
        if (opcode == null) {
            return isCustom ? nothing(line) : fault(line, "This machine has no opcode " + name);
        }
        AssemblyLine parts = new AssemblyLine(opcode);
        for (Node operand : line.children()) {
            if (!add(operand, parts, opcode)) {
                return fault(operand, "This cannot stand here among the operands of " + name);
            }
        }
        return fitted(parts, line);
    }

    private boolean add(Node operand, AssemblyLine parts, Opcode opcode) {
        if (operand.is(Construct.LAB)) {
            return parts.branchTo(frame.use(operand));
        }
        if (operand.is(Construct.ASSEMBLY)) {
            return add(Objects.requireNonNull(Marker.named(operand.name())), parts);
        }
        Expr value = opcode.has(Opcode.Trait.INLINE_TEXT)
                ? terms.text(operand.value(), Text.Use.PRINTED, operand)
                : expressions.value(operand);
        if (!(value instanceof Operand leaf)) {
            return false;
        }
        parts.add(leaf);
        return true;
    }

    private static boolean add(Marker marker, AssemblyLine parts) {
        boolean onFailure = marker == Marker.BRANCH_IF_FALSE
                || marker == Marker.RETURN_TRUE_IF_FALSE
                || marker == Marker.RETURN_FALSE_IF_FALSE;
        if (onFailure) {
            parts.negate();
        }
        switch (marker) {
            case STACK -> parts.add(Stack.TOP);
            case STORE_TO -> parts.beginResults();
            case BRANCH_IF_FALSE -> {}
            case RETURN_TRUE_IF_TRUE, RETURN_TRUE_IF_FALSE -> {
                return parts.branchTo(Label.RETURN_TRUE);
            }
            case RETURN_FALSE_IF_TRUE, RETURN_FALSE_IF_FALSE -> {
                return parts.branchTo(Label.RETURN_FALSE);
            }
        }
        return true;
    }

    private Stmt fitted(AssemblyLine parts, Node line) {
        Stmt.Assembly fitted = parts.fit(line.has(Annotation.INDIRECT), line.position());
        return fitted != null ? fitted : fault(line, "Assembly mistake: syntax is \"" + parts.syntax() + '"');
    }

    Stmt push(Operand value, Node line) {
        return stackTransfer("push", List.of(value), List.of(value, Stack.TOP), line);
    }

    Stmt pull(Variable variable, Node line) {
        return stackTransfer("pull", List.of(variable), List.of(Stack.TOP, variable), line);
    }

    /** A machine has either an opcode for the job, or one that copies anything anywhere. */
    private Stmt stackTransfer(String name, List<Operand> own, List<Operand> asCopy, Node line) {
        Opcode copy = site.target.opcode("copy");
        Opcode opcode = copy != null ? copy : site.target.opcode(name);
        if (opcode == null) {
            return fault(line, "This machine has no stack for " + line.name() + " to use");
        }
        AssemblyLine parts = new AssemblyLine(opcode);
        for (Operand operand : copy != null ? asCopy : own) {
            parts.add(operand);
        }
        return fitted(parts, line);
    }

    private Stmt rawData(Node line) {
        boolean bytes = line.name().equals(Counterparts.RAW_BYTES);
        List<Expr> values = new ArrayList<>();
        for (Node operand : line.children()) {
            Value value = operand.is(Construct.VAL) ? expressions.constant(operand) : null;
            if (value == null || bytes && !(Terms.known(value) instanceof Numeral)) {
                return fault(operand, line.name() + " takes only " + (bytes ? "numbers" : "constants"));
            }
            values.add(value);
        }
        return new Stmt.Command(
                bytes ? Stmt.Command.Kind.RAW_BYTES : Stmt.Command.Kind.RAW_WORDS, values, line.position());
    }

    private Stmt fault(Node line, String message) {
        site.report(Problem.BAD_ASSEMBLY, line, message);
        return nothing(line);
    }

    private static Stmt nothing(Node line) {
        return new Stmt.Block(List.of(), line.position());
    }
}
