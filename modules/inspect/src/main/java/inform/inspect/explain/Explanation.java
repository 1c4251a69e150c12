package inform.inspect.explain;

import inform.inspect.text.CodeRows;
import inform.inspect.text.Row;
import inform.ir.ProgramCode;
import inform.model.Routine;
import inform.spi.AssemblyLine;
import inform.spi.Pass;
import java.util.ArrayList;
import java.util.List;

/** What became of one routine at each stage. */
public final class Explanation {
    /** The routine's IR on either side of a pass. It has no rows once it is removed. */
    record Step(String pass, String description, List<Row> before, List<Row> after) {}

    private final Routine routine;
    private final ProgramCode code;
    private final boolean hasTokens;
    private final List<Row> lowered;
    private final List<Step> steps = new ArrayList<>();
    private List<AssemblyLine> assembly = List.of();

    /** Begins with the code as it is before any pass. */
    public Explanation(Routine routine, ProgramCode code, boolean isInformSource) {
        this.routine = routine;
        this.code = code;
        this.hasTokens = isInformSource || routine.isOurs();
        this.lowered = CodeRows.of(code.codeOf(routine));
    }

    /** Returns the routine that is explained. */
    public Routine routine() {
        return routine;
    }

    /** Notes what a pass has left of the routine. */
    public void passRan(Pass pass) {
        if (!optimised().isEmpty()) {
            steps.add(new Step(pass.name(), pass.description(), optimised(), CodeRows.of(code.codeOf(routine))));
        }
    }

    /** Notes the routine's final form. */
    public void setAssembly(List<AssemblyLine> lines) {
        assembly = List.copyOf(lines);
    }

    boolean hasTokens() {
        return hasTokens;
    }

    List<Row> lowered() {
        return lowered;
    }

    List<Step> steps() {
        return steps;
    }

    List<Row> optimised() {
        return steps.isEmpty() ? lowered : steps.get(steps.size() - 1).after();
    }

    List<AssemblyLine> assembly() {
        return assembly;
    }
}
