package inform.player.glulx;

import inform.player.machine.Fault;

/** A function's header, decoded: the frame that a call of it begins with. */
final class Header {
    private static final int STACK_ARGUMENTS = 0xC0;
    private static final int LOCAL_ARGUMENTS = 0xC1;
    private static final int MOST_GROUPS = 1000;
    /** The frame's length, and the position of its locals. */
    private static final int FRAME_START = 8;

    final boolean takesStackArguments;
    final boolean hasOnlyWords;
    final int[] blankFrame;
    /** Of each local, in bytes. */
    final int[] offsets;

    final int[] widths;
    final int code;
    /** The number of the built-in function that stands in for it, or 0. */
    int accelerated;

    Header(Memory memory, int address) {
        int type = memory.u8(address);
        if (type != STACK_ARGUMENTS && type != LOCAL_ARGUMENTS) {
            throw new Fault("the story called " + Fault.hex(address) + ", which is not a function");
        }
        takesStackArguments = type == STACK_ARGUMENTS;
        int format = address + 1;
        int end = format;
        int count = 0;
        for (; memory.u8(end) != 0; end += 2) {
            int width = memory.u8(end);
            if (width != 1 && width != 2 && width != Integer.BYTES || end - format > 2 * MOST_GROUPS) {
                throw new Fault("the function at " + Fault.hex(address) + " has a damaged list of locals");
            }
            count += memory.u8(end + 1);
        }
        code = end + 2;
        offsets = new int[count];
        widths = new int[count];
        int localBytes = layOut(memory, format, end);
        hasOnlyWords = isAllWords(widths);
        int localsPosition = FRAME_START + align(code - format, Integer.BYTES);
        blankFrame = new int[(localsPosition + align(localBytes, Integer.BYTES)) / Integer.BYTES];
        blankFrame[0] = blankFrame.length * Integer.BYTES;
        blankFrame[1] = localsPosition;
        for (int i = 0; i < end - format; i++) {
            blankFrame[(FRAME_START + i) / Integer.BYTES] |= memory.u8(format + i) << (3 - i % 4) * Byte.SIZE;
        }
    }

    private int layOut(Memory memory, int format, int end) {
        int local = 0;
        int offset = 0;
        for (int group = format; group < end; group += 2) {
            int width = memory.u8(group);
            offset = align(offset, width);
            for (int i = memory.u8(group + 1); i > 0; i--, offset += width) {
                offsets[local] = offset;
                widths[local++] = width;
            }
        }
        return offset;
    }

    private static boolean isAllWords(int[] widths) {
        for (int width : widths) {
            if (width != Integer.BYTES) {
                return false;
            }
        }
        return true;
    }

    private static int align(int offset, int width) {
        return offset + width - 1 & -width;
    }
}
