package inform.passes.values;

import inform.ir.RoutineCode;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Value;
import inform.passes.flow.FlowGraph;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of each instruction's operands just before it runs. */
public final class Ranges {
    private final ValueFlow flow;
    private final FlowGraph graph;

    public Ranges(RoutineCode code, ProgramAnalysis analysis) {
        this(code, analysis, List.of());
    }

    Ranges(RoutineCode code, ProgramAnalysis analysis, List<Fact> given) {
        graph = new FlowGraph(code);
        flow = new ValueFlow(code, graph, analysis, given);
    }

    /** Whether an operand of the instruction at an index is sure to lie between two numbers. */
    public boolean isWithin(int index, int operand, int low, int high) {
        Knowledge known = before(index);
        Fact fact = known == null ? null : known.of(graph.instruction(index).operand(operand));
        return fact != null && fact.low() >= low && fact.high() <= high;
    }

    /** What the call at an index is sure to pass: constants, and which values are objects. */
    public Arguments argumentsAt(int index) {
        Knowledge known = before(index);
        Operand[] operands = graph.instruction(index).operands();
        Arithmetic arithmetic = flow.arithmetic();
        List<Fact> facts = new ArrayList<>();
        for (int place = 1; known != null && place < operands.length; place++) {
            Value constant = known.constant(operands[place]);
            Fact fact = known.of(operands[place]);
            if (constant instanceof Numeral || constant instanceof GameObject) {
                facts.add(arithmetic.of(constant));
            } else {
                facts.add(fact.isOnly(Fact.OBJECT) ? arithmetic.ofKinds(fact.kinds()) : arithmetic.unknown);
            }
        }
        while (!facts.isEmpty() && facts.get(facts.size() - 1) == arithmetic.unknown) {
            facts.remove(facts.size() - 1);
        }
        return new Arguments(facts);
    }

    /** Null if the instruction never runs. */
    private @Nullable Knowledge before(int index) {
        int block = 0;
        while (graph.end(block) <= index) {
            block++;
        }
        Knowledge known = flow.atStart(block);
        for (int at = graph.start(block); known != null && at < index; at++) {
            flow.step(graph.instruction(at), known);
        }
        return known;
    }
}
