package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.RoutineCode;
import inform.passes.code.NewRoutines;
import inform.passes.code.Sizes;
import inform.passes.values.Tidying;
import inform.passes.whole.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** One round of {@link OutlineRepeats} over some routines: takes the best repeat that is left, again and again. */
final class Outliner {
    /** Sizes are estimates, and a call costs time, so a smaller saving is not worth having. */
    private static final int MIN_SAVING = 4;

    private static final int MIN_SAVING_PER_CALL = 2;

    private final Survey survey;
    private final Machine machine;
    private final List<Host> hosts;
    private final Tokens tokens;

    Outliner(List<RoutineCode> routines, Survey survey) {
        this.survey = survey;
        machine = survey.machine();
        hosts = routines.stream().map(routine -> new Host(routine, survey)).toList();
        tokens = new Tokens(hosts, survey);
    }

    /** Returns the new routines. */
    List<RoutineCode> run() {
        List<RoutineCode> made = new ArrayList<>();
        PriorityQueue<Repeat> queue = new PriorityQueue<>(Comparator.comparingInt(repeat -> -repeat.saving()));
        queue.addAll(RepeatSearch.find(tokens, survey));
        while (!queue.isEmpty()) {
            Repeat repeat = queue.remove();
            List<Stretch> stretches = usableStretches(repeat);
            int saving = stretches.size() < 2 ? 0 : saving(stretches);
            if (saving < MIN_SAVING) {
                continue;
            }
            if (queue.isEmpty() || saving >= queue.element().saving()) {
                made.add(outline(stretches));
            } else {
                queue.add(repeat.withSaving(saving));
            }
        }
        hosts.forEach(host -> host.finish(machine));
        return made;
    }

    /** The largest set of the repeat's stretches that are still there, do not overlap, and can share a routine. */
    private List<Stretch> usableStretches(Repeat repeat) {
        Map<List<Object>, List<Stretch>> alike = new LinkedHashMap<>();
        int free = 0;
        for (int start : repeat.starts()) {
            Tokens.Token first = tokens.get(start);
            int end = tokens.get(start + repeat.length() - 1).instruction() + 1;
            if (start < free || !first.host().isFree(first.instruction(), end)) {
                continue;
            }
            List<Tokens.Token> holes = repeat.holes().stream()
                    .map(offset -> tokens.get(start + offset))
                    .toList();
            Stretch stretch = Stretch.of(first.host(), first.instruction(), end, holes, survey);
            if (stretch != null && saving(stretch) >= MIN_SAVING_PER_CALL) {
                alike.computeIfAbsent(stretch.likeness(), unused -> new ArrayList<>())
                        .add(stretch);
                free = start + repeat.length();
            }
        }
        return alike.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
    }

    private int saving(Stretch stretch) {
        return size(stretch.host.instructions.subList(stretch.start, stretch.end))
                - size(stretch.callOf(survey.code().entryPoint()));
    }

    private int saving(List<Stretch> stretches) {
        Stretch first = stretches.get(0);
        return stretches.stream().mapToInt(this::saving).sum()
                - size(first.body)
                - Sizes.overhead(first.localCount(), machine);
    }

    private int size(List<Instruction> instructions) {
        int size = 0;
        for (Instruction instruction : instructions) {
            size += Sizes.ofRepeat(instruction, machine);
        }
        return size;
    }

    private RoutineCode outline(List<Stretch> stretches) {
        Stretch model = stretches.stream()
                .min(Comparator.comparing(
                        stretch -> stretch.host.code.routine().definition().origin()))
                .orElseThrow();
        RoutineCode code = NewRoutines.define(
                survey.code().program(), "Shared__", model.host.code.routine(), model.localCount(), model.body);
        Tidying.simplify(code, machine);
        for (Stretch stretch : stretches) {
            stretch.host.replace(stretch.start, stretch.end, stretch.callOf(code.routine()));
        }
        return code;
    }
}
