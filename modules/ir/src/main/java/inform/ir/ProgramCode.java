package inform.ir;

import inform.ir.exposure.AddressFlow;
import inform.ir.exposure.Findings;
import inform.ir.exposure.ValueUses;
import inform.model.Opcode;
import inform.model.Program;
import inform.model.Routine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A program's data together with the IR of its routines: what passes work on and back ends write out. */
public final class ProgramCode {
    private final Program program;
    private final Routine entryPoint;
    private final List<RoutineCode> routines = new ArrayList<>();
    private final Map<Routine, List<Instruction>> lowered = new IdentityHashMap<>();
    private @Nullable RoutineCode[] byId = new RoutineCode[0];
    private boolean deeperStack;
    private @Nullable PlayCounts counts;
    private volatile @Nullable Findings findings;
    private @Nullable Findings earlierFindings;

    public ProgramCode(Program program, Routine entryPoint) {
        this.program = program;
        this.entryPoint = entryPoint;
    }

    public Program program() {
        return program;
    }

    /** Where the story starts. */
    public Routine entryPoint() {
        return entryPoint;
    }

    /** The routines that go into the story, in order. */
    public List<RoutineCode> routines() {
        return Collections.unmodifiableList(routines);
    }

    /** Null for a routine that is not in the story. */
    public @Nullable RoutineCode codeOf(Routine routine) {
        return routine.id() < byId.length ? byId[routine.id()] : null;
    }

    /** Notes the code that can run, before any pass, since the debug file lists the calls that the author wrote. */
    public void rememberLowered() {
        for (RoutineCode code : routines) {
            lowered.put(code.routine(), Flow.reachable(code));
        }
    }

    /** What {@link #rememberLowered} saw; null for a routine that a pass made. */
    public @Nullable List<Instruction> loweredInstructions(Routine routine) {
        return lowered.get(routine);
    }

    /** Whether the program can see how deep the stack is, so that no frame may be added, removed or resized. */
    public boolean measuresStack() {
        for (RoutineCode code : routines) {
            for (Instruction instruction : code.isOpaque() ? code.instructions() : List.<Instruction>of()) {
                if (instruction.op() == Op.ASSEMBLY
                        && instruction.assembly().opcode().has(Opcode.Trait.MEASURES_STACK)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Found once, since a pass that keeps the program's behaviour cannot make it expose more. */
    Findings findings(Machine machine, ValueUses values) {
        Findings known = findings;
        if (known == null) {
            known = AddressFlow.of(this, machine, values);
            if (earlierFindings != null) {
                known.keep(earlierFindings);
            }
            findings = known;
        }
        return known;
    }

    /** Has the {@link Exposure} worked out again, after a change that may have made the program reach more. */
    public void forgetExposure() {
        earlierFindings = findings != null ? findings : earlierFindings;
        findings = null;
    }

    /** Null unless the compile was given a profile. */
    public @Nullable PlayCounts counts() {
        return counts;
    }

    public void setCounts(PlayCounts newCounts) {
        counts = newCounts;
    }

    public void add(RoutineCode code) {
        int id = code.routine().id();
        if (id >= byId.length) {
            byId = Arrays.copyOf(byId, program.routines().size());
        }
        byId[id] = code;
        routines.add(code);
    }

    /** Keeps only these routines, in this order. Nothing that is kept may refer to one that is not. */
    public void setRoutines(List<RoutineCode> kept) {
        List<RoutineCode> copy = List.copyOf(kept);
        routines.clear();
        Arrays.fill(byId, null);
        for (RoutineCode code : copy) {
            add(code);
        }
    }

    /** Whether passes have added locals or calls, so that a back end that chooses the stack's size should add to it. */
    public boolean needsDeeperStack() {
        return deeperStack;
    }

    public void deepenStack() {
        deeperStack = true;
    }
}
