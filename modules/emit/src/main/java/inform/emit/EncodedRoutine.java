package inform.emit;

import inform.ir.RoutineCode;
import inform.model.Routine;
import java.util.List;

/**
 * A routine's machine code, complete but for its relocations. Offsets count from its first byte.
 *
 * @param sequencePoints pairs of an offset and a source position; empty unless a debug file is wanted
 * @param lines empty unless the routine is to be listed
 */
public record EncodedRoutine(
        RoutineCode code, Segment bytes, int instructionCount, int[] sequencePoints, List<Line> lines) {
    /** A line of assembly and the bytes that it stands for. A label has none. */
    public record Line(int offset, int size, String text, int position) {}

    public Routine routine() {
        return code.routine();
    }
}
