package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.passes.code.Sizes;
import inform.passes.whole.ProgramAnalysis;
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

    RepeatSearch(Tokens tokens, ProgramAnalysis analysis) {
        this.tokens = tokens;
        callSize = analysis.machine()
                .sizeOf(Instruction.of(Op.CALL, null, 0, analysis.code().entryPoint()));
        routineSize = Sizes.overhead(0, analysis.machine());
    }

    static List<Repeat> find(Tokens tokens, ProgramAnalysis analysis) {
        List<int[]> groups = new RepeatSearch(tokens, analysis).split(tokens.starts(), 0);
        List<RepeatSearch> searches = new ArrayList<>();
        groups.forEach(group -> searches.add(new RepeatSearch(tokens, analysis)));
        analysis.inParallel(groups.size(), index -> {
            searches.get(index).effortLeft = (long) EFFORT * groups.get(index).length;
            searches.get(index).grow(groups.get(index), 1, List.of(), 0);
        });
        List<Repeat> found = new ArrayList<>();
        searches.forEach(search -> found.addAll(search.found));
        return found;
    }

    /** The most that this many stretches could save. */
    int hopedSaving(int stretches, int size, int holes) {
        return stretches * (size - callSize - holes) - size - routineSize;
    }

    /**
     * The stretches agree in their first {@code length} tokens, of which {@code sizeBefore} counts all but the last.
     */
    private void grow(int[] starts, int length, List<Integer> holes, int sizeBefore) {
        int lastSize = tokens.sizeAt(starts[0] + length - 1);
        int size = sizeBefore + lastSize;
        int saving = hopedSaving(starts.length, size, holes.size());
        if (lastSize > 0 && saving > 0) {
            found.add(new Repeat(starts, length, holes, size, saving));
        }
        effortLeft -= starts.length;
        if (length == MAX_TOKENS) {
            return;
        }
        if (agree(starts, length)) {
            grow(starts, length + 1, holes, size);
            return;
        }
        List<int[]> groups = split(starts, length);
        for (int[] group : groups) {
            grow(group, length + 1, holes, size);
        }
        if (holes.size() < MAX_HOLES && effortLeft > 0) {
            int[] open = thatMayVary(starts, length);
            if (open.length > 1 && !agree(open, length)) {
                List<Integer> more = new ArrayList<>(holes);
                more.add(length);
                grow(open, length + 1, more, size);
            }
        }
    }

    private boolean agree(int[] starts, int offset) {
        int value = tokens.valueAt(starts[0], offset);
        for (int start : starts) {
            if (tokens.valueAt(start, offset) != value) {
                return false;
            }
        }
        return value != Tokens.BARRIER;
    }

    private int[] thatMayVary(int[] starts, int offset) {
        int[] open = new int[starts.length];
        int count = 0;
        for (int start : starts) {
            if (tokens.mayVaryAt(start + offset)) {
                open[count++] = start;
            }
        }
        return count == starts.length ? starts : Arrays.copyOf(open, count);
    }

    /** The groups of two or more that agree in the token at this offset. */
    private List<int[]> split(int[] starts, int offset) {
        long[] sorted = new long[starts.length];
        for (int index = 0; index < starts.length; index++) {
            sorted[index] = (long) tokens.valueAt(starts[index], offset) << Integer.SIZE | starts[index];
        }
        Arrays.sort(sorted);
        List<int[]> groups = new ArrayList<>();
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            long value = sorted[from] >> Integer.SIZE;
            while (to < sorted.length && sorted[to] >> Integer.SIZE == value) {
                to++;
            }
            if (to - from > 1 && value != Tokens.BARRIER) {
                int[] group = new int[to - from];
                for (int index = 0; index < group.length; index++) {
                    group[index] = (int) sorted[from + index];
                }
                groups.add(group);
            }
        }
        return groups;
    }
}
