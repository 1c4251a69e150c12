package inform.analyzer.model;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The bytes of a story that nothing has been charged for yet, so that none is charged twice. */
final class FreeSpace {
    private final NavigableMap<Long, Long> endsByStart = new TreeMap<>();

    FreeSpace(long bytes) {
        endsByStart.put(0L, bytes);
    }

    /** Takes whatever is free from {@code start} up to {@code end}, and returns how much that is. */
    long take(long start, long end) {
        long taken = 0;
        Map.Entry<Long, Long> gap = start < end ? endsByStart.lowerEntry(end) : null;
        while (gap != null && gap.getValue() > start) {
            endsByStart.remove(gap.getKey());
            if (gap.getValue() > end) {
                endsByStart.put(end, gap.getValue());
            }
            if (gap.getKey() < start) {
                endsByStart.put(gap.getKey(), start);
            }
            taken += Math.min(end, gap.getValue()) - Math.max(start, gap.getKey());
            gap = endsByStart.lowerEntry(gap.getKey());
        }
        return taken;
    }

    /** The length of the free stretch that begins exactly here, or 0. */
    long lengthAt(long start) {
        return endsByStart.getOrDefault(start, start) - start;
    }
}
