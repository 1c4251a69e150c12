package inform.passes.basic;

import inform.ir.Mentions;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Value;
import inform.passes.code.Instructions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Which routines a story can get to, from its entry point and from the addresses in its data. */
public final class Reachability {
    private final ProgramCode code;
    private final boolean[] reached;
    private final Deque<RoutineCode> pending = new ArrayDeque<>();

    private Reachability(ProgramCode code) {
        this.code = code;
        this.reached = new boolean[code.program().routines().size()];
        reach(code.entryPoint());
        for (Value value : code.program().valuesOutsideCode()) {
            reach(value);
        }
        while (!pending.isEmpty()) {
            Mentions mentions = pending.pop().mentions();
            for (int index = 0; index < mentions.size(); index++) {
                reach(mentions.value(index));
            }
        }
    }

    /** The routines that can be reached, in the story's order. */
    public static List<RoutineCode> usedRoutines(ProgramCode code) {
        Reachability reachability = new Reachability(code);
        List<RoutineCode> used = new ArrayList<>();
        for (RoutineCode routine : code.routines()) {
            if (reachability.reached[routine.routine().id()]) {
                used.add(routine);
            }
        }
        return used;
    }

    private void reach(Operand operand) {
        if (Instructions.base(operand) instanceof Routine routine && !reached[routine.id()]) {
            reached[routine.id()] = true;
            RoutineCode body = code.codeOf(routine);
            if (body != null) {
                pending.push(body);
            }
        }
    }
}
