package inform.ir.exposure;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Globals;
import inform.model.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Follows numbers to the header, and the addresses found there to their uses, through a whole program. A routine is
 * walked once for each set of arguments that it is given, and again when something that it relied on has grown.
 */
public final class AddressFlow {
    /** A routine is told apart by its arguments until its visits add up to this many instructions. */
    private static final int EFFORT_FOR_A_ROUTINE = 1_000;

    private static final int FEWEST_VISITS = 2;

    /** Helpers as short as this are the very ones whose arguments decide what they read. */
    private static final int SHORT_ROUTINE = 24;

    /** Chains of calls can be longer than the compiler's own stack allows. */
    private static final int DEEPEST = 48;

    final Machine machine;
    final Cells cells;
    final List<Global> scratch = new ArrayList<>();
    private final Findings findings = new Findings();
    private final @Nullable Body[] bodies;
    private final List<Visit> roots = new ArrayList<>();

    /** The shortest first, so that a long routine waits for all that it relies on to settle. */
    private final TreeSet<Visit> pending = new TreeSet<>();

    private final BitSet underWay = new BitSet();
    private int visitCount;
    private int depth;

    private AddressFlow(ProgramCode code, Machine machine, ValueUses values) {
        this.machine = machine;
        cells = new Cells(code.program(), findings);
        for (int index = 0; index < Globals.SCRATCH_COUNT; index++) {
            scratch.add(code.program().globals().scratch(index));
        }
        bodies = new Body[code.program().routines().size()];
        for (RoutineCode routine : code.routines()) {
            Body body = new Body(routine, machine);
            bodies[routine.routine().id()] = Body.isFollowed(body.routine) ? body : null;
            cells.foresee(routine);
            PlainExposures.find(body, machine, findings);
        }
        PlainExposures.findInData(code.program(), findings);
        BitSet calledUnseen = calledByUnfollowedCode(code);
        for (Body body : bodies) {
            if (body != null
                    && (values.has(body.routine)
                            || calledUnseen.get(body.routine.id())
                            || body.routine == code.entryPoint())) {
                Visit root = newVisit(body, null);
                root.isUnawaited = true;
                roots.add(root);
            }
        }
    }

    private static BitSet calledByUnfollowedCode(ProgramCode code) {
        BitSet called = new BitSet();
        for (RoutineCode routine : code.routines()) {
            if (!Body.isFollowed(routine.routine())) {
                for (Instruction instruction : routine.instructionArray()) {
                    if (instruction.op() == Op.CALL && instruction.operand(0) instanceof Routine callee) {
                        called.set(callee.id());
                    }
                }
            }
        }
        return called;
    }

    /** What a program exposes. */
    public static Findings of(ProgramCode code, Machine machine, ValueUses values) {
        AddressFlow flow = new AddressFlow(code, machine, values);
        flow.settle();
        flow.collect();
        flow.findings.setCodeBeforeFirstValue(values.codeBeforeFirst(code, machine));
        return flow.findings;
    }

    private void settle() {
        while (!pending.isEmpty()) {
            walk(pending.first());
            pending.addAll(cells.takeOutdated());
        }
    }

    private void walk(Visit visit) {
        pending.remove(visit);
        underWay.set(visit.number);
        depth++;
        Origins before = visit.result;
        new Walk(this, visit).run();
        depth--;
        underWay.clear(visit.number);
        if (visit.isWalked && visit.result != before) {
            pending.addAll(visit.callers);
            visit.callers.clear();
        }
        visit.isWalked = true;
    }

    /** Visits made before a loop had settled are no longer called by any other, and do not count. */
    private void collect() {
        BitSet seen = new BitSet();
        Deque<Visit> reached = new ArrayDeque<>(roots);
        while (!reached.isEmpty()) {
            Visit visit = reached.remove();
            findings.addAll(visit.findings);
            if (visit.isUnawaited) {
                findings.add(
                        visit.result.tables(), visit.body.routine.definition().position());
            }
            for (Visit callee : visit.callees) {
                if (!seen.get(callee.number)) {
                    seen.set(callee.number);
                    reached.add(callee);
                }
            }
        }
    }

    /** The visit that a call makes; null if the routine is not followed. */
    @Nullable
    Visit visitOf(Routine routine, List<Origins> arguments) {
        Body body = bodies[routine.id()];
        if (body == null) {
            return null;
        }
        List<Origins> key = new ArrayList<>(body.localCount());
        for (int index = 0; index < body.localCount(); index++) {
            Origins argument = index < arguments.size() ? arguments.get(index) : Origins.ZERO;
            key.add(isShort(body) ? argument : argument.withoutCounting());
        }
        Visit visit = body.visits.get(key);
        if (visit == null && hasHadItsShare(body)) {
            return joinOverflow(body, key);
        } else if (visit == null) {
            visit = newVisit(body, key);
            body.visits.put(key, visit);
        }
        return visit;
    }

    private static boolean isShort(Body body) {
        return body.instructions.length <= SHORT_ROUTINE;
    }

    private static boolean hasHadItsShare(Body body) {
        int effort = isShort(body) ? EFFORT_FOR_A_ROUTINE * SHORT_ROUTINE : EFFORT_FOR_A_ROUTINE;
        return body.visits.size() >= Math.max(FEWEST_VISITS, effort / Math.max(1, body.instructions.length));
    }

    private Visit joinOverflow(Body body, List<Origins> arguments) {
        Visit overflow = body.overflow == null ? newVisit(body, arguments) : body.overflow;
        body.overflow = overflow;
        List<Origins> joined = Objects.requireNonNull(overflow.arguments);
        for (int index = 0; index < joined.size(); index++) {
            Origins before = joined.set(index, joined.get(index).or(arguments.get(index)));
            if (before != joined.get(index)) {
                pending.add(overflow);
            }
        }
        return overflow;
    }

    private Visit newVisit(Body body, @Nullable List<Origins> arguments) {
        Visit visit = new Visit(body, arguments, visitCount++);
        pending.add(visit);
        return visit;
    }

    /** What a visit returns, found now if that is possible. */
    Origins await(Visit visit, Visit caller) {
        if (!visit.isWalked && !underWay.get(visit.number) && depth < DEEPEST) {
            walk(visit);
        }
        if (!visit.isWalked) {
            visit.isUnawaited = true;
            return Origins.UNKNOWN;
        }
        if (visit.callers.isEmpty() || visit.callers.get(visit.callers.size() - 1) != caller) {
            visit.callers.add(caller);
        }
        return visit.result.equals(Origins.NONE) ? Origins.UNKNOWN : visit.result;
    }
}
