package inform.passes.whole;

import inform.ir.Exposure;
import inform.ir.Exposure.Part;
import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Globals;
import inform.model.Operand;
import inform.options.Optimisation;
import inform.options.Switch;
import inform.passes.basic.Reachability;
import inform.passes.flow.Effects;
import inform.passes.flow.FlowGraph;
import inform.passes.flow.Liveness;
import inform.spi.CompileContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** What holds for the whole program. It stays true while passes only simplify routines. */
public final class ProgramAnalysis {
    private final ProgramCode code;
    private final Machine machine;
    private final CompileContext context;
    private final Exposure exposure;
    private final Effects effects;
    private final CallGraph calls;
    private final GlobalUse globals;
    private final List<Global> scratch;
    private final boolean mayChangeFrames;

    public ProgramAnalysis(ProgramCode code, Machine machine, CompileContext context) {
        this.code = code;
        this.machine = machine;
        this.context = context;
        exposure = Exposure.of(code, machine);
        effects = new Effects(machine, exposure);
        mayChangeFrames = !code.measuresStack();
        // Infix lets the player call any routine and set any variable.
        boolean open = context.options().on(Switch.INFIX);
        calls = new CallGraph(code, exposure, effects, open);
        globals = new GlobalUse(code, calls, this, open);
        // An interrupt may come at any time, and a load may read an exposed variable.
        boolean sharesScratch = open || exposure.exposes(Part.INTERRUPTS) || exposure.exposes(Part.GLOBALS);
        scratch = sharesScratch ? List.of() : privateScratch();
    }

    /** A program may name a scratch variable, and carry a value in it from one routine to another. */
    private List<Global> privateScratch() {
        List<Global> all = new ArrayList<>();
        for (int index = 0; index < Globals.SCRATCH_COUNT - 1; index++) {
            all.add(code.program().globals().scratch(index));
        }
        BitSet shared = new BitSet();
        map(code.routines(), routine -> carriedBy(routine, all)).forEach(shared::or);
        return all.stream().filter(global -> !shared.get(all.indexOf(global))).toList();
    }

    /** The variables whose values a routine takes from its caller, or expects to have after a call. */
    private BitSet carriedBy(RoutineCode routine, List<Global> all) {
        BitSet carried = new BitSet(0);
        if (!readsScratch(routine)) {
            return carried;
        }
        FlowGraph graph = new FlowGraph(routine);
        Liveness liveness = new Liveness(graph, effects, all);
        carried.or(liveness.atStart(0));
        for (int block = 0; block < graph.size(); block++) {
            BitSet live = liveness.atEnd(block);
            for (int index = graph.end(block) - 1; index >= graph.start(block); index--) {
                Instruction instruction = graph.instruction(index);
                if (instruction.op() != Op.ASSEMBLY && effects.mayRunCode(instruction)) {
                    liveness.stepBack(instruction.withOperands(), live);
                    carried.or(live);
                }
                liveness.stepBack(instruction, live);
            }
        }
        return carried;
    }

    private static boolean readsScratch(RoutineCode routine) {
        for (Instruction instruction : routine.instructionArray()) {
            for (Operand operand : instruction.operands()) {
                if (operand instanceof Global global && global.isScratch()) {
                    return true;
                }
            }
        }
        return false;
    }

    public ProgramCode code() {
        return code;
    }

    public Machine machine() {
        return machine;
    }

    public Exposure exposure() {
        return exposure;
    }

    public Effects effects() {
        return effects;
    }

    public CallGraph calls() {
        return calls;
    }

    public GlobalUse globals() {
        return globals;
    }

    /** The scratch variables that any routine may use as it likes between calls. */
    public List<Global> scratch() {
        return scratch;
    }

    /** Whether locals and calls may come and go. Some programs can see how deep the stack is. */
    public boolean mayChangeFrames() {
        return mayChangeFrames;
    }

    /** Whether the aim is the fewest bytes, rather than the fewest steps. */
    public boolean favoursSize() {
        return context.options().optimisation() != Optimisation.SPEED;
    }

    public Liveness liveness(FlowGraph graph) {
        return new Liveness(graph, effects, scratch);
    }

    /** Runs a task on every routine that may be changed, several at a time. */
    public void forEachRoutine(Consumer<RoutineCode> task) {
        List<RoutineCode> routines =
                code.routines().stream().filter(routine -> !routine.isOpaque()).toList();
        context.inParallel(routines.size(), index -> task.accept(routines.get(index)));
    }

    /** Applies a function to several items at a time, and returns the results in order. */
    public <T, R> List<R> map(List<T> items, Function<T, R> function) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        context.inParallel(items.size(), index -> results.set(index, function.apply(items.get(index))));
        return results;
    }

    /** Runs numbered tasks, several at a time. */
    public void inParallel(int count, IntConsumer task) {
        context.inParallel(count, task);
    }

    /** Drops the routines that nothing refers to any more. */
    public void dropUnusedRoutines() {
        if (!context.options().on(Switch.INFIX)) {
            code.setRoutines(Reachability.usedRoutines(code));
        }
    }
}
