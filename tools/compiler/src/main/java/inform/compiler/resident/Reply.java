package inform.compiler.resident;

import inform.compiler.Terminal;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What goes back to a launcher. Output is held until the command has ended, so that a launcher which has to start
 * again has shown nothing. Only a person at a terminal is sent any of it sooner.
 */
final class Reply {
    /** No system splits a write of this size, or mixes another's into it. */
    private static final int LONGEST_MESSAGE = 512;

    private static final int MOST_INLINE_BYTES = 400;
    private static final int MOST_HELD_BYTES = 32 << 20;
    private static final int PIECE_SIZE = 1 << 16;
    private static final long HOLD_AT_TERMINAL_NANOS = 900_000_000;
    private static final String OUT = "out";
    private static final String ERR = "err";

    /** Output to one stream, with none to the other in between. */
    private record Run(String stream, List<byte[]> pieces) {}

    private final OutputStream pipe;
    private final String filePrefix;
    private final boolean interactive;
    private final long started = System.nanoTime();
    private final List<Run> held = new ArrayList<>();
    private int heldBytes;
    private int fileCount;
    private long bytesOfOut;
    private boolean ended;

    /** Output that is too long for a message goes in files whose names start with the prefix. */
    Reply(OutputStream pipe, String filePrefix, boolean interactive) {
        this.pipe = pipe;
        this.filePrefix = filePrefix;
        this.interactive = interactive;
    }

    PrintWriter out(Runnable onFailure) {
        return Terminal.writer(new Stream(OUT, onFailure));
    }

    PrintWriter err(Runnable onFailure) {
        return Terminal.writer(new Stream(ERR, onFailure));
    }

    synchronized void exit(int status) throws IOException {
        sendHeld("exit " + status);
        ended = true;
    }

    synchronized void decline() throws IOException {
        held.clear();
        sendHeld("declined");
        ended = true;
    }

    /** Notes that the launcher has gone. */
    synchronized void close() {
        ended = true;
        while (fileCount > 0) {
            new File(filePrefix + --fileCount).delete();
        }
    }

    private synchronized void hold(String stream, byte[] piece) throws IOException {
        heldBytes += piece.length;
        if (heldBytes > MOST_HELD_BYTES) {
            throw new IOException("too much output to hold");
        }
        if (held.isEmpty() || !held.get(held.size() - 1).stream().equals(stream)) {
            held.add(new Run(stream, new ArrayList<>()));
        }
        held.get(held.size() - 1).pieces().add(piece);
        bytesOfOut += stream.equals(OUT) ? piece.length : 0;
        if (interactive && stream.equals(ERR) && System.nanoTime() - started > HOLD_AT_TERMINAL_NANOS) {
            sendHeld("shown " + bytesOfOut);
        }
    }

    private void sendHeld(String lastLine) throws IOException {
        if (ended) {
            return;
        }
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (Run run : held) {
            byte[] inline = heldBytes > MOST_INLINE_BYTES ? null : escaped(run);
            boolean fits = inline != null && message.size() + inline.length <= MOST_INLINE_BYTES;
            message.write(fits ? inline : filed(run));
        }
        message.write((lastLine + "\n").getBytes(StandardCharsets.US_ASCII));
        if (message.size() > LONGEST_MESSAGE) {
            throw new IOException("too many changes of stream");
        }
        held.clear();
        heldBytes = 0;
        message.writeTo(pipe);
    }

    /** Returns a line for {@code printf %b}. */
    private static byte[] escaped(Run run) {
        StringBuilder line = new StringBuilder(run.stream()).append(' ');
        for (byte[] piece : run.pieces()) {
            for (byte next : piece) {
                if (next >= ' ' && next != '\\') {
                    line.append((char) next);
                } else {
                    // Three digits, so that a digit which follows is not taken for one.
                    line.append("\\0").append(Integer.toOctalString(01000 | next & 0xff), 1, 4);
                }
            }
        }
        return line.append('\n').toString().getBytes(StandardCharsets.US_ASCII);
    }

    private byte[] filed(Run run) throws IOException {
        int number = fileCount++;
        try (OutputStream file = new BufferedOutputStream(new FileOutputStream(filePrefix + number), PIECE_SIZE)) {
            for (byte[] piece : run.pieces()) {
                file.write(piece);
            }
        }
        return (run.stream() + "-file " + number + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    private final class Stream extends OutputStream {
        private final String name;
        private final Runnable onFailure;

        Stream(String name, Runnable onFailure) {
            this.name = name;
            this.onFailure = onFailure;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                hold(name, Arrays.copyOfRange(bytes, offset, offset + length));
            } catch (IOException e) {
                onFailure.run();
            }
        }
    }
}
