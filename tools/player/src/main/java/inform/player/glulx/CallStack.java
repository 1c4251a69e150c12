package inform.player.glulx;

import inform.player.machine.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The stack, word for word as a saved game holds it. Its own positions count words; those stored in it count bytes. */
public final class CallStack {
    /** A call stub is a destination's type and address, a program counter and a frame. */
    static final int STUB_WORDS = 4;

    private static final int LARGEST_BYTES = 256 << 20;

    final int[] words;
    int top;
    int frame;
    /** Where the frame's locals begin, and where its pushed values do. */
    int locals;

    int values;

    CallStack(int bytes) {
        if (bytes < 0 || bytes > LARGEST_BYTES) {
            throw new Fault("the story asks for a stack of more than " + LARGEST_BYTES + " bytes");
        }
        words = new int[bytes / Integer.BYTES];
    }

    public void push(int value) {
        if (top >= words.length) {
            throw overflow();
        }
        words[top++] = value;
    }

    public int pop() {
        if (top <= values) {
            throw underflow();
        }
        return words[--top];
    }

    int[] pop(int count) {
        require(count);
        int[] popped = new int[count];
        for (int i = 0; i < count; i++) {
            popped[i] = words[--top];
        }
        return popped;
    }

    private Fault overflow() {
        return new Fault("the stack of " + words.length * Integer.BYTES + " bytes is full");
    }

    private static Fault underflow() {
        return new Fault("the routine took more from the stack than it had put there");
    }

    private void require(int count) {
        if (count < 0 || count > depth()) {
            throw underflow();
        }
    }

    int depth() {
        return top - values;
    }

    int peek(int below) {
        require(below < 0 ? below : below + 1);
        return words[top - 1 - below];
    }

    void duplicate(int count) {
        require(count);
        for (int i = 0; i < count; i++) {
            push(words[top - count]);
        }
    }

    /** Rotates the topmost values upwards. */
    void roll(int count, int places) {
        require(count);
        int[] rolled = Arrays.copyOfRange(words, top - count, top);
        for (int i = 0; i < count; i++) {
            words[top - count + Math.floorMod(i + (long) places, count)] = rolled[i];
        }
    }

    void pushStub(int type, int address, int pc) {
        if (top + STUB_WORDS > words.length) {
            throw overflow();
        }
        words[top] = type;
        words[top + 1] = address;
        words[top + 2] = pc;
        words[top + 3] = frame * Integer.BYTES;
        top += STUB_WORDS;
    }

    /** Goes back to the stub's frame. The stub's words are left just above the top, to be read. */
    void popStub() {
        top -= STUB_WORDS;
        frame = words[top + 3] >> 2;
        values = frame + (words[frame] >> 2);
        locals = frame + (words[frame + 1] >> 2);
    }

    void pushFrame(Header function, int[] arguments, int count) {
        int[] blank = function.blankFrame;
        if (top + blank.length > words.length) {
            throw overflow();
        }
        frame = top;
        System.arraycopy(blank, 0, words, frame, blank.length);
        locals = frame + (blank[1] >> 2);
        values = frame + blank.length;
        top = values;
        if (function.takesStackArguments) {
            for (int i = count - 1; i >= 0; i--) {
                push(arguments[i]);
            }
            push(count);
        } else if (function.hasOnlyWords) {
            for (int i = Math.min(count, values - locals) - 1; i >= 0; i--) {
                words[locals + i] = arguments[i];
            }
        } else {
            for (int i = 0; i < Math.min(count, function.offsets.length); i++) {
                setNarrowLocal(function.offsets[i], function.widths[i], arguments[i]);
            }
        }
    }

    /** Reads a local of 1, 2 or 4 bytes. */
    int narrowLocal(int offset, int width) {
        return words[locals + (offset >> 2)] >>> shift(offset, width) & mask(width);
    }

    void setNarrowLocal(int offset, int width, int value) {
        int at = locals + (offset >> 2);
        int shift = shift(offset, width);
        words[at] = words[at] & ~(mask(width) << shift) | (value & mask(width)) << shift;
    }

    private static int shift(int offset, int width) {
        return (Integer.BYTES - width - (offset & 3)) * Byte.SIZE;
    }

    static int mask(int width) {
        return -1 >>> Integer.SIZE - width * Byte.SIZE;
    }

    /** Where each caller goes on from, innermost first. It stops early in a damaged stack. */
    List<Integer> returnAddresses() {
        List<Integer> addresses = new ArrayList<>();
        int at = frame;
        while (at >= STUB_WORDS && at <= words.length) {
            int stub = at - STUB_WORDS;
            int caller = words[stub + 3] >> 2;
            while (words[stub] >= Printer.COMPRESSED && words[stub] != Printer.BACK_TO_CODE && stub >= STUB_WORDS) {
                stub -= STUB_WORDS;
            }
            addresses.add(words[stub + 2]);
            at = caller < at ? caller : 0;
        }
        return addresses;
    }
}
