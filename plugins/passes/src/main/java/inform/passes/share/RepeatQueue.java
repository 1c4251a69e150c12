package inform.passes.share;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;

/** Repeats, the most saving first. There are very many, with few different savings, so they wait in buckets. */
final class RepeatQueue {
    private final TreeMap<Integer, Deque<Repeat>> buckets = new TreeMap<>();

    void add(Repeat repeat) {
        buckets.computeIfAbsent(repeat.saving(), unused -> new ArrayDeque<>()).add(repeat);
    }

    boolean isEmpty() {
        return buckets.isEmpty();
    }

    Repeat remove() {
        Map.Entry<Integer, Deque<Repeat>> best = buckets.lastEntry();
        Repeat repeat = best.getValue().remove();
        if (best.getValue().isEmpty()) {
            buckets.pollLastEntry();
        }
        return repeat;
    }

    /** Whether a repeat that is waiting claims to save more. */
    boolean hasBetterThan(int saving) {
        return !isEmpty() && buckets.lastKey() > saving;
    }
}
