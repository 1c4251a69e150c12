package inform.ir.exposure;

import inform.ir.Exposure.Part;
import inform.source.SourceMap;
import java.util.Set;

/** The parts that some code exposes, each with a place where it does so. A set of parts is a bit for each. */
public final class Findings {
    private static final int PART_COUNT = Part.values().length;
    private static final int[] NO_POSITIONS = {};

    private int parts;
    private int codeBeforeFirstValue;
    private int[] positions = NO_POSITIONS;

    Findings() {}

    static int bit(Part part) {
        return 1 << part.ordinal();
    }

    static int bits(Set<Part> parts) {
        int bits = 0;
        for (Part part : parts) {
            bits |= bit(part);
        }
        return bits;
    }

    void add(int found, int position) {
        for (int fresh = found & ~parts; fresh != 0; fresh &= fresh - 1) {
            positions = positions == NO_POSITIONS ? new int[PART_COUNT] : positions;
            positions[Integer.numberOfTrailingZeros(fresh)] = position;
        }
        parts |= found;
    }

    void addAll(Findings other) {
        for (int rest = other.parts; rest != 0; rest &= rest - 1) {
            add(Integer.lowestOneBit(rest), other.positions[Integer.numberOfTrailingZeros(rest)]);
        }
    }

    /** Adds what was found before some passes ran, since optimised code may hide what the source showed. */
    public void keep(Findings earlier) {
        addAll(earlier);
        codeBeforeFirstValue = Math.max(codeBeforeFirstValue, earlier.codeBeforeFirstValue);
    }

    void setCodeBeforeFirstValue(int bytes) {
        codeBeforeFirstValue = bytes;
    }

    public int codeBeforeFirstValue() {
        return codeBeforeFirstValue;
    }

    public boolean has(Part part) {
        return (parts & bit(part)) != 0;
    }

    public int positionOf(Part part) {
        return has(part) ? positions[part.ordinal()] : SourceMap.NOWHERE;
    }
}
