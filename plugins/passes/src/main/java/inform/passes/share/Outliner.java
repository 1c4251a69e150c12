package inform.passes.share;

import inform.ir.Machine;
import inform.ir.RoutineCode;
import inform.passes.code.NewRoutines;
import inform.passes.code.Sizes;
import inform.passes.values.Tidying;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One round of {@link OutlineRepeats} over some routines: takes the best repeat that is left, again and again. */
final class Outliner {
    /** Sizes are estimates, and a call costs time, so a smaller saving is not worth having. */
    private static final int MIN_SAVING = 4;

    private static final int MIN_SAVING_PER_CALL = 2;

    private final ProgramAnalysis analysis;
    private final Machine machine;
    private final List<Host> hosts;
    private final Tokens tokens;

    /** The instructions that have been replaced, as {@link Tokens#instructionAt} numbers them. */
    private final BitSet taken = new BitSet();

    Outliner(List<RoutineCode> routines, ProgramAnalysis analysis) {
        this.analysis = analysis;
        machine = analysis.machine();
        Host[] made = new Host[routines.size()];
        analysis.inParallel(made.length, index -> made[index] = new Host(routines.get(index), analysis));
        hosts = List.of(made);
        tokens = new Tokens(hosts, analysis);
    }

    /** Returns the new routines. */
    List<RoutineCode> run() {
        List<RoutineCode> made = new ArrayList<>();
        RepeatQueue queue = new RepeatQueue();
        RepeatSearch.find(tokens, analysis).forEach(queue::add);
        RepeatSearch search = new RepeatSearch(tokens, analysis);
        while (!queue.isEmpty()) {
            Repeat repeat = queue.remove();
            // Most repeats overlap one that has been taken, and merely counting what is left of them shows that.
            int count = countPossible(repeat);
            int saving = count < 2
                    ? 0
                    : search.hopedSaving(count, repeat.size(), repeat.holes().size());
            if (saving >= MIN_SAVING && !queue.hasBetterThan(saving)) {
                repeat = repeat.opened();
                List<Stretch> stretches = usableStretches(repeat);
                saving = stretches.size() < 2 ? 0 : saving(stretches);
                if (saving >= MIN_SAVING && !queue.hasBetterThan(saving)) {
                    made.add(outline(stretches));
                    continue;
                }
            }
            if (saving >= MIN_SAVING) {
                queue.add(repeat.withSaving(saving));
            }
        }
        analysis.inParallel(hosts.size(), index -> hosts.get(index).finish(machine));
        return made;
    }

    /** How many of the repeat's stretches are still there, do not overlap, and have a routine's ways in and out. */
    private int countPossible(Repeat repeat) {
        int count = 0;
        int free = 0;
        for (int start : repeat.starts()) {
            if (start >= free && isPossible(start, repeat.length())) {
                count++;
                free = start + repeat.length();
            }
        }
        return count;
    }

    private boolean isPossible(int start, int length) {
        int first = tokens.instructionAt(start);
        int last = tokens.instructionAt(start + length - 1);
        int nextTaken = taken.nextSetBit(first);
        if (nextTaken >= 0 && nextTaken <= last) {
            return false;
        }
        int index = tokens.indexAt(start);
        return tokens.hostAt(start).boundaryOf(index, index + last - first + 1) != null;
    }

    /** The largest set of the repeat's stretches that are still there, do not overlap, and can share a routine. */
    private List<Stretch> usableStretches(Repeat repeat) {
        Map<Object, List<Stretch>> alike = new LinkedHashMap<>();
        int free = 0;
        for (int start : repeat.starts()) {
            if (start < free || !isPossible(start, repeat.length())) {
                continue;
            }
            Optional<Stretch> stretch = repeat.seen().computeIfAbsent(start, unused -> stretchAt(start, repeat));
            if (stretch.isPresent()) {
                alike.computeIfAbsent(stretch.get().likeness(), unused -> new ArrayList<>())
                        .add(stretch.get());
                free = start + repeat.length();
            }
        }
        return alike.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
    }

    private Optional<Stretch> stretchAt(int start, Repeat repeat) {
        List<Tokens.Token> holes = new ArrayList<>();
        for (int offset : repeat.holes()) {
            holes.add(tokens.get(start + offset));
        }
        int end = tokens.indexAt(start + repeat.length() - 1) + 1;
        Stretch stretch = Stretch.of(tokens.hostAt(start), tokens.indexAt(start), end, holes, analysis);
        return stretch != null && stretch.saving() >= MIN_SAVING_PER_CALL ? Optional.of(stretch) : Optional.empty();
    }

    private int saving(List<Stretch> stretches) {
        Stretch first = stretches.get(0);
        return stretches.stream().mapToInt(Stretch::saving).sum()
                - Sizes.ofRepeats(first.body, machine)
                - Sizes.overhead(first.localCount(), machine);
    }

    private RoutineCode outline(List<Stretch> stretches) {
        Stretch model = stretches.stream()
                .min(Comparator.comparing(
                        stretch -> stretch.host.code.routine().definition().origin()))
                .orElseThrow();
        RoutineCode code = NewRoutines.define(
                analysis.code().program(), "Shared__", model.host.code.routine(), model.localCount(), model.body);
        Tidying.simplify(code, machine);
        for (Stretch stretch : stretches) {
            stretch.host.replace(stretch.start, stretch.end, stretch.callOf(code.routine()));
            int first = tokens.firstInstructionOf(stretch.host);
            taken.set(first + stretch.start, first + stretch.end);
        }
        return code;
    }
}
