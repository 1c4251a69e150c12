package inform.inspect.text;

import inform.ir.CodePrinter;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out a routine's IR. */
public final class CodeRows {
    private CodeRows() {}

    /** A snapshot of the code as it is now; no rows if the routine is no longer in the story. */
    public static List<Row> of(@Nullable RoutineCode code) {
        if (code == null) {
            return List.of();
        }
        List<Row> rows = new ArrayList<>();
        Routine routine = code.routine();
        rows.add(new Row(
                0, heading(routine, code.localNames()), routine.definition().position()));
        for (Instruction instruction : code.instructions()) {
            String text = CodePrinter.format(instruction, code.localNames());
            boolean isLabel = instruction.op() == Op.LABEL;
            rows.add(new Row(isLabel ? 1 : 2, text, isLabel ? SourceMap.NOWHERE : instruction.position()));
        }
        return rows;
    }

    /** Whether two snapshots read the same. */
    public static boolean same(List<Row> one, List<Row> other) {
        return one.stream()
                .map(Row::text)
                .toList()
                .equals(other.stream().map(Row::text).toList());
    }

    static String heading(Routine routine, List<String> locals) {
        return "routine " + routine.name() + "(" + String.join(", ", locals) + ")";
    }
}
