package inform.emit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.model.SystemConstant;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BranchesTest {
    /** A signed distance in one byte or two. */
    private static final BranchFormat FORMAT = new BranchFormat() {
        @Override
        public int sizeFor(int kind, int distance) {
            return distance == (byte) distance ? 1 : 2;
        }

        @Override
        public void write(Bytes routine, int kind, int size, int distance) {
            routine.add(distance, size);
        }
    };

    private final Branches branches = new Branches(FORMAT);
    private final Segment code = new Segment(0);

    @Test
    void oneBranchGrowingCanPushAnotherOutOfReach() {
        branches.clear(2);
        branches.add(0, 0, 0);
        branches.add(0, 1, 0);
        code.addZeros(126);
        branches.mark(0, code.size());
        code.addZeros(2);
        branches.mark(1, code.size());
        branches.relax();
        assertArrayEquals(
                new byte[] {0, -128, 0, -128}, branches.insertInto(code).toArray(4));
    }

    @Test
    void relocationsMovePastTheBranchesBeforeThem() {
        branches.clear(1);
        branches.mark(0, 0);
        code.add(new SystemConstant("before"), 2);
        branches.add(code.size(), 0, 0);
        code.add(new SystemConstant("after"), 2);
        branches.relax();
        Segment result = branches.insertInto(code);
        assertEquals(0, result.relocationOffset(0));
        assertEquals(-3, (byte) result.get(2));
        assertEquals(3, result.relocationOffset(1));
    }

    @Test
    void everyBranchOfARandomRoutineLandsOnItsLabel() {
        Random random = new Random(1);
        int count = 200;
        int[] targets = new int[count];
        int[] offsets = new int[count];
        branches.clear(count);
        for (int i = 0; i < count; i++) {
            branches.mark(i, code.size());
            code.add(i);
            code.addZeros(random.nextInt(20));
            targets[i] = Math.floorMod(i + random.nextInt(31) - 15, count);
            offsets[i] = code.size();
            branches.add(offsets[i], targets[i], 0);
        }
        branches.relax();
        ByteBuffer result = ByteBuffer.wrap(branches.insertInto(code).toArray());
        for (int i = 0; i < count; i++) {
            int start = offsets[i] + branches.bytesBefore(i);
            int end = offsets[i] + branches.bytesBefore(i + 1);
            int distance = end - start == 1 ? result.get(start) : result.getShort(start);
            assertEquals((byte) targets[i], result.get(end + distance));
        }
    }
}
