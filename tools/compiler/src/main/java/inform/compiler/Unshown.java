package inform.compiler;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Drops the start of the output, which a resident compiler showed before it was lost. */
final class Unshown extends FilterOutputStream {
    private long toDrop;

    Unshown(OutputStream out, long shown) {
        super(out);
        this.toDrop = shown;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int dropped = (int) Math.min(toDrop, length);
        toDrop -= dropped;
        out.write(bytes, offset + dropped, length - dropped);
    }
}
