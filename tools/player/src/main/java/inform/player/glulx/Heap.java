package inform.player.glulx;

import inform.player.machine.Fault;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The blocks that {@code @malloc} hands out, from memory added at the end. */
final class Heap {
    private final Memory memory;
    /** Lengths, by address. */
    private final NavigableMap<Integer, Integer> used = new TreeMap<>();

    private final NavigableMap<Integer, Integer> free = new TreeMap<>();
    private int start;

    Heap(Memory memory) {
        this.memory = memory;
    }

    /** 0 if no block is in use. */
    int start() {
        return start;
    }

    /** The block's address, or 0 if there is no room. */
    int allocate(int length) {
        if (length <= 0) {
            throw new Fault("@malloc was asked for " + length + " bytes");
        }
        int address = findRoom(length);
        if (address == 0 && grow(length)) {
            address = findRoom(length);
        }
        if (address != 0) {
            release(address + length, Objects.requireNonNull(free.remove(address)) - length);
            used.put(address, length);
        }
        return address;
    }

    private int findRoom(int length) {
        for (Map.Entry<Integer, Integer> gap : free.entrySet()) {
            if (gap.getValue() >= length) {
                return gap.getKey();
            }
        }
        return 0;
    }

    /** Doubles the heap if it can, since growing copies all of memory. */
    private boolean grow(int length) {
        int end = memory.size();
        long needed = length + Memory.PAGE - 1L & -Memory.PAGE;
        if (!memory.resize(end + Math.max(needed, start == 0 ? 0 : end - start)) && !memory.resize(end + needed)) {
            return false;
        }
        start = start == 0 ? end : start;
        release(end, memory.size() - end);
        return true;
    }

    void free(int address) {
        Integer length = used.remove(address);
        if (length == null) {
            throw new Fault("@mfree was given " + Fault.hex(address) + ", which is not a block in use");
        }
        release(address, length);
        if (used.isEmpty()) {
            memory.resize(start);
            restore(new int[0]);
        }
    }

    private void release(int address, int length) {
        Integer after = free.remove(address + length);
        int end = address + length + (after == null ? 0 : after);
        Map.Entry<Integer, Integer> before = free.lowerEntry(address);
        int from = before != null && before.getKey() + before.getValue() == address ? before.getKey() : address;
        if (end > from) {
            free.put(from, end - from);
        }
    }

    /** As a saved game has it: the start, the number of blocks, then each one's address and length. */
    int[] summary() {
        IntStream.Builder words = IntStream.builder().add(start).add(used.size());
        used.forEach((address, length) -> words.add(address).add(length));
        return words.build().toArray();
    }

    /** Whether a summary's blocks lie apart, and within a heap that ends here. */
    boolean isSound(int[] summary, int end) {
        if (summary.length <= 2) {
            return true;
        }
        long reached = summary[0];
        for (Map.Entry<Integer, Integer> block : blocksOf(summary).entrySet()) {
            if (block.getKey() < reached || block.getValue() <= 0) {
                return false;
            }
            reached = (long) block.getKey() + block.getValue();
        }
        return summary.length % 2 == 0 && summary[0] >= memory.leastSize && reached <= end;
    }

    void restore(int[] summary) {
        used.clear();
        free.clear();
        used.putAll(blocksOf(summary));
        start = used.isEmpty() ? 0 : summary[0];
        int reached = start;
        for (Map.Entry<Integer, Integer> block : used.entrySet()) {
            release(reached, block.getKey() - reached);
            reached = block.getKey() + block.getValue();
        }
        if (start != 0) {
            release(reached, memory.size() - reached);
        }
    }

    private static Map<Integer, Integer> blocksOf(int[] summary) {
        Map<Integer, Integer> blocks = new TreeMap<>();
        for (int i = 2; i + 1 < summary.length; i += 2) {
            blocks.put(summary[i], summary[i + 1]);
        }
        return blocks;
    }
}
