package inform.emit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inform.model.Displaced;
import inform.model.Numeral;
import inform.model.SystemConstant;
import inform.model.Text;
import inform.source.SourceMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class SegmentTest {
    private final Text text = Text.of("lamp", Text.Use.VALUE, SourceMap.NOWHERE);

    @Test
    void numbersAreBigEndianAndTheBufferGrows() {
        Bytes bytes = new Bytes(1);
        bytes.add(0x01020304, 4);
        bytes.add(-2, 2);
        bytes.align(4);
        assertArrayEquals(new byte[] {1, 2, 3, 4, -1, -2, 0, 0}, bytes.toArray());
    }

    @Test
    void relocationsMoveWithTheSegmentThatIsAppended() {
        Segment part = new Segment(0);
        part.add(text, 2);
        part.add(new Displaced(text, 3), 1);
        part.add(new SystemConstant("start"), 1);
        Segment whole = new Segment(0);
        whole.add(Numeral.of(9), 1);
        whole.append(part);
        Layout layout = new Layout();
        layout.place(text, 0x1234, 0x48d0, 6);
        layout.define("start", 7);
        whole.resolve(layout);
        assertArrayEquals(new byte[] {9, 0x12, 0x34, 0x37, 7}, whole.toArray());
    }

    @Test
    void anIncludedLayoutIsShifted() {
        Layout part = new Layout();
        part.place(text, 4, 2);
        part.define("start", 0);
        part.endSection("empty", 0);
        part.endSection("data", 6);
        Layout whole = new Layout();
        whole.endSection("header", 100);
        assertFalse(whole.knows(text));
        whole.include(part, 100);
        assertEquals(104, whole.valueOf(text));
        assertEquals(100, whole.valueOf(new SystemConstant("start")));
        assertEquals(
                List.of(new Layout.Section("header", 0, 100), new Layout.Section("data", 100, 106)), whole.sections());
    }
}
