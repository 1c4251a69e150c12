package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.passes.code.Instructions;
import inform.passes.flow.FlowGraph;
import inform.passes.whole.Survey;
import java.util.List;

/** A guess at how often each routine runs, from the loops around its calls and the heat of its callers. */
public final class Heat {
    /** Guesses multiply along chains of calls, so their errors do too; each link counts for a little less. */
    private static final double DAMPING = 0.9;

    private static final int RECURSION = 6;

    private final double[] heat;

    public Heat(Survey survey) {
        heat = new double[survey.code().program().routines().size()];
        List<RoutineCode> order = survey.calls().calleesFirst();
        double[] calls = new double[heat.length];
        for (int index = order.size() - 1; index >= 0; index--) {
            Routine routine = order.get(index).routine();
            double called = calls[routine.id()] + (survey.calls().isAddressTaken(routine) ? 1 : 0);
            heat[routine.id()] = Math.pow(called, DAMPING) * (survey.calls().isRecursive(routine) ? RECURSION : 1);
            FlowGraph graph = new FlowGraph(order.get(index));
            Weights weights = new Weights(graph);
            for (int block = 0; block < graph.size(); block++) {
                for (Instruction instruction : graph.instructions(block)) {
                    Routine callee = Instructions.callee(instruction);
                    if (callee != null) {
                        calls[callee.id()] += heat[routine.id()] * weights.of(block);
                    }
                }
            }
        }
    }

    public double of(RoutineCode code) {
        return heat[code.routine().id()];
    }
}
