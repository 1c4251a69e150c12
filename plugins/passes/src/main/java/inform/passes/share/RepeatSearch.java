package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.passes.code.Sizes;
import inform.passes.whole.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds repeats by growing groups of stretches a token at a time, and splitting a group where its stretches differ. */
final class RepeatSearch {
    private static final int MAX_TOKENS = 240;
    private static final int MAX_HOLES = 3;

    /** Tokens looked at for each starting place, beyond which very repetitive code gets no more holes. */
    private static final int EFFORT = 600;

    private final Tokens tokens;
    private final int callSize;
    private final int routineSize;
    private final List<Repeat> found = new ArrayList<>();
    private long effortLeft;

    private RepeatSearch(Tokens tokens, Survey survey) {
        this.tokens = tokens;
        callSize = survey.machine()
                .sizeOf(Instruction.of(Op.CALL, null, 0, survey.code().entryPoint()));
        routineSize = Sizes.overhead(0, survey.machine());
    }

    static List<Repeat> find(Tokens tokens, Survey survey) {
        RepeatSearch search = new RepeatSearch(tokens, survey);
        int[] starts = tokens.starts();
        for (int[] group : search.split(starts, 0)) {
            search.effortLeft = (long) EFFORT * group.length;
            search.grow(group, 1, List.of(), 0);
        }
        return search.found;
    }

    /**
     * The stretches agree in their first {@code length} tokens, of which {@code sizeBefore} counts all but the last.
     */
    private void grow(int[] starts, int length, List<Integer> holes, int sizeBefore) {
        Tokens.Token last = tokens.get(starts[0] + length - 1);
        int size = sizeBefore + last.size();
        int saving = starts.length * (size - callSize - holes.size()) - size - routineSize;
        if (last.size() > 0 && saving > 0) {
            found.add(new Repeat(starts, length, holes, saving));
        }
        effortLeft -= starts.length;
        if (length == MAX_TOKENS) {
            return;
        }
        List<int[]> groups = split(starts, length);
        for (int[] group : groups) {
            grow(group, length + 1, holes, size);
        }
        if (holes.size() < MAX_HOLES && effortLeft > 0) {
            int[] open = Arrays.stream(starts)
                    .filter(start -> tokens.get(start + length).operand() >= 0)
                    .toArray();
            if (open.length > 1 && groups.stream().noneMatch(group -> Arrays.equals(group, open))) {
                List<Integer> more = new ArrayList<>(holes);
                more.add(length);
                grow(open, length + 1, more, size);
            }
        }
    }

    /** The groups of two or more that agree in the token at this offset. */
    private List<int[]> split(int[] starts, int offset) {
        long[] sorted = new long[starts.length];
        Arrays.setAll(sorted, index -> (long) tokens.valueAt(starts[index], offset) << Integer.SIZE | starts[index]);
        Arrays.sort(sorted);
        List<int[]> groups = new ArrayList<>();
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            long value = sorted[from] >> Integer.SIZE;
            while (to < sorted.length && sorted[to] >> Integer.SIZE == value) {
                to++;
            }
            if (to - from > 1 && value != Tokens.BARRIER) {
                groups.add(
                        to - from == starts.length
                                ? starts
                                : Arrays.stream(sorted, from, to)
                                        .mapToInt(key -> (int) key)
                                        .toArray());
            }
        }
        return groups;
    }
}
