package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.model.Numeral;
import inform.passes.Stage;
import inform.passes.code.Insertions;
import inform.passes.code.Instructions;
import inform.passes.code.Sizes;
import inform.passes.flow.FlowGraph;
import inform.passes.values.Tidying;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.List;

/** Repeats a loop's test at its foot, so that each turn ends with one branch in place of a jump and a branch. */
public final class InvertLoops extends AnalysingPass {
    private static final double SHARE_OF_CODE = 0.04;
    private static final int MAX_TEST_LENGTH = 4;

    public InvertLoops() {
        super(Stage.INVERT_LOOPS, Levels.THOROUGH, "Moves the test of a loop to its foot");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        Budget budget = new Budget(analysis, analysis.favoursSize() ? 0 : SHARE_OF_CODE);
        for (RoutineCode code : new Heat(analysis).busiestWithLoops(analysis)) {
            List<Instruction> original = code.instructions();
            int before = Sizes.of(code, analysis.machine());
            if (invert(code, analysis)) {
                Tidying.apply(code, analysis);
                int growth = Sizes.of(code, analysis.machine()) - before;
                if (analysis.favoursSize() ? growth > 0 : !budget.spend(growth)) {
                    code.setInstructions(original);
                }
            }
        }
    }

    private static boolean invert(RoutineCode code, ProgramAnalysis analysis) {
        FlowGraph graph = new FlowGraph(code);
        Weights weights = new Weights(graph, analysis);
        Insertions insertions = new Insertions(code);
        for (int head = 0; head < graph.size(); head++) {
            int foot = weights.loopEnd(head);
            if (foot <= head || graph.last(foot).op() != Op.JUMP || !isShortTest(graph, head, foot, analysis)) {
                continue;
            }
            List<Instruction> copy = new ArrayList<>(graph.instructions(head));
            copy.removeIf(instruction -> instruction.op() == Op.LABEL);
            Instruction test = copy.remove(copy.size() - 1);
            copy.add(test.withTarget(insertions.labelAt(graph.end(head)), !test.sense()));
            copy.add(Instructions.goTo(test.target(), test.position()));
            insertions.replace(graph.end(foot) - 1, copy);
        }
        return insertions.apply();
    }

    /** For size, the test at the head must be one that will then be decided, and go. */
    private static boolean isShortTest(FlowGraph graph, int head, int foot, ProgramAnalysis analysis) {
        Instruction test = graph.last(head);
        long length = graph.instructions(head).stream()
                .filter(instruction -> instruction.op() != Op.LABEL)
                .count();
        if (!test.hasTarget()
                || test.endsFlow()
                || !analysis.machine().canInvert(test)
                || graph.taken(head) >= head && graph.taken(head) <= foot) {
            return false;
        }
        if (!analysis.favoursSize()) {
            return length <= MAX_TEST_LENGTH;
        }
        return length == 1
                && test.operands().length == 2
                && test.operand(0) instanceof Local
                && test.operand(1) instanceof Numeral;
    }
}
