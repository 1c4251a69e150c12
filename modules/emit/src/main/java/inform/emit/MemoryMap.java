package inform.emit;

import inform.model.Value;
import java.io.PrintWriter;

/** What {@code -z} and {@code $!BPATCH} print: the story's sections, and the references filled in between them. */
final class MemoryMap {
    private static final int ADDRESS_DIGITS = 6;
    private static final int SIZE_WIDTH = 9;
    private static final int SHARE_WIDTH = 8;
    private static final int PER_MILLE = 1000;

    private MemoryMap() {}

    static void print(EmittedStory story, boolean showsShares, PrintWriter out) {
        out.println("  from      to    bytes" + (showsShares ? "   share" : "") + "  section");
        for (Layout.Section section : story.layout().sections()) {
            int size = section.end() - section.start();
            out.println(Columns.hex(section.start(), ADDRESS_DIGITS) + "  "
                    + Columns.hex(section.end(), ADDRESS_DIGITS) + Columns.right(size, SIZE_WIDTH)
                    + (showsShares ? Columns.right(share(size, story.bytes().length), SHARE_WIDTH) : "")
                    + "  " + section.name());
        }
    }

    private static String share(int part, int whole) {
        long thousandths = ((long) part * PER_MILLE + whole / 2) / whole;
        return thousandths / 10 + "." + thousandths % 10 + "%";
    }

    static void printRelocations(Segment image, Layout layout, PrintWriter out) {
        for (int i = 0; i < image.relocationCount(); i++) {
            Value value = image.relocationValue(i);
            int digits = image.relocationWidth(i) * 2;
            out.println("At " + Columns.hex(image.relocationOffset(i), ADDRESS_DIGITS) + ": "
                    + Columns.hex(layout.valueOf(value), digits) + " for " + value);
        }
    }
}
