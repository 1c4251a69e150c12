package inform.passes.basic;

import inform.ir.Instruction;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Value;
import inform.model.Verb;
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
        for (Value value : roots(code.program())) {
            reach(value);
        }
        while (!pending.isEmpty()) {
            for (Instruction instruction : pending.pop().instructionArray()) {
                for (Operand operand : instruction.operands()) {
                    reach(operand);
                }
            }
        }
    }

    /** Every value that the story holds outside its code. */
    private static List<Value> roots(Program program) {
        List<Value> values = program.dataValues();
        for (Verb verb : program.grammar().verbs()) {
            for (GrammarLine line : verb.lines()) {
                for (GrammarToken token : line.tokens()) {
                    values.add(token.data().resolve());
                }
            }
        }
        return values;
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
