package inform.passes.whole;

import inform.ir.AssemblyEffect;
import inform.ir.Exposure;
import inform.ir.Instruction;
import inform.ir.Mentions;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.model.Routine;
import inform.passes.flow.Effects;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who calls whom by name, and which routines are known in other ways too. */
public final class CallGraph {
    private final ProgramCode code;
    private final Exposure exposure;
    private final boolean open;
    private final BitSet recursive = new BitSet();
    private final int[] callCounts;
    private final int[] mostArguments;
    private final @Nullable RoutineCode[] lastCallers;
    private final List<List<RoutineCode>> callees = new ArrayList<>();
    private final List<RoutineCode> calleesFirst = new ArrayList<>();
    private boolean accelerates;

    /** With {@code open}, any routine may be called from outside the program's own code and data. */
    CallGraph(ProgramCode code, Exposure exposure, Effects effects, boolean open) {
        this.code = code;
        int count = code.program().routines().size();
        callCounts = new int[count];
        mostArguments = new int[count];
        lastCallers = new RoutineCode[count];
        callees.addAll(Collections.nCopies(count, List.of()));
        this.exposure = exposure;
        this.open = open;
        for (RoutineCode routine : code.routines()) {
            scan(routine, effects);
        }
        order();
    }

    private void scan(RoutineCode routine, Effects effects) {
        List<RoutineCode> called = new ArrayList<>();
        Mentions mentions = routine.mentions();
        for (int index = 0; index < mentions.size(); index++) {
            RoutineCode body = mentions.isCallee(index) ? code.codeOf((Routine) mentions.value(index)) : null;
            if (body != null) {
                int id = body.routine().id();
                callCounts[id]++;
                mostArguments[id] =
                        Math.max(mostArguments[id], mentions.instruction(index).operands().length - 1);
                if (lastCallers[id] != routine) {
                    lastCallers[id] = routine;
                    called.add(body);
                }
            }
        }
        if (mentions.mayUse(Op.ASSEMBLY)) {
            for (Instruction line : routine.instructionArray()) {
                accelerates |= line.op() == Op.ASSEMBLY && effects.effectOf(line) == AssemblyEffect.ACCELERATES;
            }
        }
        callees.set(routine.routine().id(), Collections.unmodifiableList(called));
    }

    /** A depth-first search, with its own stack because chains of calls can be thousands long. */
    private void order() {
        BitSet seen = new BitSet();
        BitSet onPath = new BitSet();
        int[] explored = new int[callCounts.length];
        Deque<RoutineCode> path = new ArrayDeque<>(code.routines());
        while (!path.isEmpty()) {
            RoutineCode routine = path.pop();
            int id = routine.routine().id();
            if (seen.get(id) && !onPath.get(id)) {
                continue;
            }
            seen.set(id);
            onPath.set(id);
            if (explored[id] == callees.get(id).size()) {
                onPath.clear(id);
                calleesFirst.add(routine);
                continue;
            }
            RoutineCode callee = callees.get(id).get(explored[id]++);
            path.push(routine);
            if (onPath.get(callee.routine().id())) {
                recursive.set(id);
                recursive.set(callee.routine().id());
            } else {
                path.push(callee);
            }
        }
    }

    /** Whether it may be called otherwise than by the calls counted here, or compared with another. */
    public boolean isAddressTaken(Routine routine) {
        return open || routine == code.entryPoint() || exposure.usesAsValue(routine);
    }

    /** Whether the interpreter may run code of its own in its place, so that its own says nothing. */
    public boolean mayBeAccelerated(Routine routine) {
        return accelerates && isAddressTaken(routine);
    }

    /** True of at least one routine in each cycle of calls. */
    public boolean isRecursive(Routine routine) {
        return recursive.get(routine.id());
    }

    public int callCount(Routine routine) {
        return callCounts[routine.id()];
    }

    /** How many of its locals a caller may set. The rest start as zero. */
    public int mostArguments(Routine routine) {
        return isAddressTaken(routine) || routine.definition().takesStackArguments()
                ? Local.LIMIT
                : mostArguments[routine.id()];
    }

    public List<RoutineCode> calleesOf(Routine routine) {
        return callees.get(routine.id());
    }

    /**
     * {@link #calleesFirst} in groups. No routine calls another of its own group, and any two of which one calls the
     * other keep their order, so the routines of a group can be changed at the same time.
     */
    public List<List<RoutineCode>> waves() {
        int[] waveOf = new int[callCounts.length];
        BitSet placed = new BitSet();
        List<List<RoutineCode>> waves = new ArrayList<>();
        for (RoutineCode routine : calleesFirst) {
            int id = routine.routine().id();
            for (RoutineCode callee : callees.get(id)) {
                int other = callee.routine().id();
                waveOf[id] = placed.get(other) ? Math.max(waveOf[id], waveOf[other] + 1) : waveOf[id];
            }
            placed.set(id);
            for (RoutineCode callee : callees.get(id)) {
                int other = callee.routine().id();
                waveOf[other] = placed.get(other) ? waveOf[other] : Math.max(waveOf[other], waveOf[id] + 1);
            }
            if (waveOf[id] == waves.size()) {
                waves.add(new ArrayList<>());
            }
            waves.get(waveOf[id]).add(routine);
        }
        return waves;
    }

    /** Every routine, each after those that it calls, cycles aside. */
    public List<RoutineCode> calleesFirst() {
        return calleesFirst;
    }
}
