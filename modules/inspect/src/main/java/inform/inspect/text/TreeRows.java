package inform.inspect.text;

import inform.ir.CodePrinter;
import inform.ir.Instruction;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays out a routine's syntax tree. */
public final class TreeRows {
    private final List<Row> rows = new ArrayList<>();
    private final List<String> locals;
    private final ExpressionRows expressions;

    private TreeRows(List<String> locals) {
        this.locals = locals;
        this.expressions = new ExpressionRows(rows, locals, ExpressionRows.Detail.MEANINGS);
    }

    /** The rows of a routine that has a definition. */
    public static List<Row> of(Routine routine) {
        Routine.Definition definition = routine.definition();
        TreeRows tree = new TreeRows(definition.localNames());
        tree.row(0, CodeRows.heading(routine, definition.localNames()), definition.position());
        tree.statement(definition.body(), 1);
        return tree.rows;
    }

    private void statement(Stmt stmt, int depth) {
        int position = stmt.position();
        if (stmt instanceof Stmt.Block block) {
            block.statements().forEach(each -> statement(each, depth));
        } else if (stmt instanceof Stmt.Evaluate evaluate) {
            expressions.add(evaluate.expression(), depth, position);
        } else if (stmt instanceof Stmt.If choice) {
            part("if", choice.condition(), depth, position);
            body("then", choice.then(), depth, position);
            body("else", choice.otherwise(), depth, position);
        } else if (stmt instanceof Stmt.Switch choice) {
            part(choice.breakable() ? "switch" : "action cases", choice.subject(), depth, position);
            choice.cases().forEach(arm -> body(labelOf(arm), arm.body(), depth, arm.position()));
        } else if (stmt instanceof Stmt.Mark mark) {
            row(depth, "label " + mark.label(), position);
        } else if (stmt instanceof Stmt.Jump jump) {
            String verb = jump.kind() == Stmt.Jump.Kind.ALWAYS ? "jump" : Words.of(jump.kind());
            row(depth, verb + " " + jump.label(), position);
        } else if (stmt instanceof Stmt.Command command) {
            row(depth, Words.of(command.kind()), position);
            command.operands().forEach(operand -> expressions.add(operand, depth + 1, position));
        } else if (stmt instanceof Stmt.Give give) {
            part("give", give.object(), depth, position);
            give.gifts().forEach(gift -> part(gift.set() ? "set" : "clear", gift.attribute(), depth + 1, position));
        } else if (stmt instanceof Stmt.Assembly line) {
            Instruction instruction = Instruction.assembly(line, line.operands().toArray(Operand[]::new));
            row(depth, CodePrinter.format(instruction, locals), position);
        } else {
            loop(stmt, depth, position);
        }
    }

    private void loop(Stmt stmt, int depth, int position) {
        if (stmt instanceof Stmt.Loop loop) {
            row(depth, "loop", position);
            part("start", loop.start(), depth + 1, loop.parts().start());
            part("while", loop.condition(), depth + 1, loop.parts().condition());
            part("step", loop.step(), depth + 1, loop.parts().step());
            body("do", loop.body(), depth + 1, position);
        } else if (stmt instanceof Stmt.DoUntil loop) {
            body("do", loop.body(), depth, position);
            part("until", loop.condition(), depth, loop.conditionPosition());
        } else {
            Stmt.ObjectLoop loop = (Stmt.ObjectLoop) stmt;
            String range = loop.range() == Stmt.ObjectLoop.Range.ALL ? "where" : Words.of(loop.range());
            row(depth, "objectloop " + CodePrinter.format(loop.variable(), locals), position);
            part(range, loop.subject(), depth + 1, position);
            body("do", loop.body(), depth + 1, position);
        }
    }

    private static String labelOf(Stmt.Case arm) {
        return arm.choices().isEmpty()
                ? "default"
                : arm.choices().stream()
                        .map(choice -> choice.value() + (choice.upTo() == null ? "" : " to " + choice.upTo()))
                        .collect(Collectors.joining(", ", "case ", ""));
    }

    private void part(String label, @Nullable Expr expr, int depth, int position) {
        if (expr != null) {
            row(depth, label, position);
            expressions.add(expr, depth + 1, position);
        }
    }

    private void body(String label, @Nullable Stmt body, int depth, int position) {
        if (body != null) {
            row(depth, label, position);
            statement(body, depth + 1);
        }
    }

    private void row(int depth, String text, int position) {
        rows.add(new Row(depth, text, position));
    }
}
