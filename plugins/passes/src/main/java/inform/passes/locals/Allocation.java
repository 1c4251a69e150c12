package inform.passes.locals;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.model.Operand;
import inform.model.Variable;
import inform.passes.code.Renaming;
import inform.passes.values.Tidying;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Fits a routine's locals into as few places as it can, by colouring the graph of their {@link Conflicts}. */
public final class Allocation {
    /** How the name of a local that the source does not have begins. */
    public static final String TEMPORARY = "temp__";

    private final RoutineCode code;
    private final ProgramAnalysis analysis;
    private final Conflicts conflicts;
    private final int limit;
    private final int arguments;
    private final Map<Operand, Variable> places = new HashMap<>();
    private final Map<Variable, List<Variable>> tenants = new HashMap<>();
    private int count;

    private Allocation(RoutineCode code, ProgramAnalysis analysis, int limit) {
        this.code = code;
        this.analysis = analysis;
        this.conflicts = new Conflicts(code, analysis);
        this.limit = Math.min(limit, analysis.machine().maxLocals());
        this.arguments = analysis.calls().mostArguments(code.routine());
        analysis.scratch().forEach(scratch -> tenantsOf(scratch).add(scratch));
    }

    /** Changes nothing, and returns false, if more than {@code limit} locals would be needed. */
    public static boolean apply(RoutineCode code, ProgramAnalysis analysis, int limit) {
        return new Allocation(code, analysis, limit).run();
    }

    private boolean run() {
        List<Local> unplaced = new ArrayList<>();
        boolean countsInFirst = code.routine().definition().takesStackArguments();
        for (int index = 0; index < code.localNames().size(); index++) {
            Local local = Local.of(index);
            if (conflicts.isInput(local) && index < arguments || index == 0 && countsInFirst) {
                place(local, local);
            } else if (conflicts.mentions(local) > 0) {
                unplaced.add(local);
            }
        }
        // Those with the least choice go first.
        unplaced.sort(
                Comparator.comparing((Local local) -> !conflicts.isInput(local)).thenComparing(this::fitsScratch));
        unplaced.forEach(local -> place(local, choose(local)));
        count = Math.max(count, localsThatCallersFill());
        if (count > limit) {
            return false;
        }
        rewrite();
        return true;
    }

    /** Infocom's 6502 interpreters store an argument that has no local over one of the caller's. */
    private int localsThatCallersFill() {
        int declared = code.routine().definition().localNames().size();
        return Math.min(Math.min(arguments, analysis.machine().maxArguments()), declared);
    }

    private boolean fitsScratch(Local local) {
        return !conflicts.isInput(local) && !conflicts.livesAcrossCalls(local);
    }

    private Variable choose(Local local) {
        // A local that relies on starting as zero must lie beyond the arguments.
        int first = conflicts.isInput(local) ? arguments : 0;
        List<Variable> choices = new ArrayList<>();
        for (int index = first; index < count; index++) {
            choices.add(Local.of(index));
        }
        Machine machine = analysis.machine();
        if (fitsScratch(local)
                && (count >= limit
                        || analysis.favoursSize() && machine.headerSize(count + 1) > machine.headerSize(count))) {
            choices.addAll(analysis.scratch());
        }
        choices.removeIf(place -> tenantsOf(place).stream().anyMatch(tenant -> conflicts.conflict(local, tenant)));
        for (Variable place : choices) {
            if (tenantsOf(place).stream().anyMatch(tenant -> conflicts.isCopy(local, tenant))) {
                return place;
            }
        }
        return choices.isEmpty() ? Local.of(Math.max(first, count)) : choices.get(0);
    }

    private List<Variable> tenantsOf(Variable place) {
        return tenants.computeIfAbsent(place, unused -> new ArrayList<>());
    }

    private void place(Local local, Variable place) {
        places.put(local, place);
        tenantsOf(place).add(local);
        if (place instanceof Local slot) {
            count = Math.max(count, slot.index() + 1);
        }
    }

    /** A shared place is named after all that share it, for the debug file's sake. */
    private void rewrite() {
        List<String> oldNames = code.localNames();
        List<String> names = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Set<String> shared = new LinkedHashSet<>();
            for (Variable tenant : tenantsOf(Local.of(index))) {
                shared.addAll(List.of(oldNames.get(((Local) tenant).index()).split("/", -1)));
            }
            shared.removeIf(name -> name.startsWith(TEMPORARY));
            names.add(shared.isEmpty() ? TEMPORARY + index : String.join("/", shared));
        }
        List<Instruction> renamed = new ArrayList<>(code.instructions());
        renamed.replaceAll(instruction -> Renaming.operands(
                instruction,
                operand -> operand instanceof Local ? Objects.requireNonNull(places.get(operand)) : operand));
        code.setInstructions(renamed);
        code.setLocalNames(names);
        Tidying.simplify(code, analysis.machine());
    }
}
