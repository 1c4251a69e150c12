package inform.passes.values;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Numeral;
import inform.model.Stack;
import inform.passes.code.Insertions;
import inform.passes.code.Instructions;
import inform.passes.flow.Effects;
import inform.passes.whole.ProgramAnalysis;
import java.util.List;

/**
 * Where paths meet only to pop a value that each has pushed, gives each path its own copy of the instruction that pops.
 * A condition used as a value, or an inlined routine's answer, then needs no value at all.
 */
final class SharedPops {
    private SharedPops() {}

    /** Says whether anything changed. */
    static boolean apply(RoutineCode code, ProgramAnalysis analysis) {
        List<Instruction> instructions = code.instructions();
        int[] places = Instructions.labelPlaces(code);
        Insertions insertions = new Insertions(code);
        for (int index = 0; index + 1 < instructions.size(); index++) {
            Instruction push = instructions.get(index);
            Instruction next = instructions.get(index + 1);
            if (push.result() != Stack.TOP || next.op() != Op.JUMP && next.op() != Op.LABEL) {
                continue;
            }
            int landing = places[next.target().id()];
            while (instructions.get(landing).op() == Op.LABEL) {
                landing++;
            }
            Instruction pop = instructions.get(landing);
            if (pays(push, pop, next.op() == Op.JUMP, analysis)) {
                insertions.replace(
                        index,
                        pop.endsFlow()
                                ? List.of(push, pop)
                                : List.of(
                                        push, pop, Instruction.jump(insertions.labelAt(landing + 1), pop.position())));
            }
        }
        return insertions.apply();
    }

    private static boolean pays(Instruction push, Instruction pop, boolean jumps, ProgramAnalysis analysis) {
        Op op = pop.op();
        if (Effects.pops(pop) != 1 || pop.result() == Stack.TOP || op == Op.ASSEMBLY) {
            return false;
        }
        boolean vanishes = op == Op.COPY || op == Op.DISCARD && (push.op() == Op.COPY || push.op() == Op.CALL);
        boolean decided = push.op() == Op.COPY
                && push.operand(0) instanceof Numeral
                && (op == Op.IF_ZERO
                        || op == Op.IF_EQUAL && pop.operands().length == 2 && pop.operand(1) instanceof Numeral);
        return vanishes
                || decided
                || op == Op.RETURN && (jumps || push.op() == Op.COPY)
                || !analysis.favoursSize() && jumps && push.op() == Op.COPY;
    }
}
