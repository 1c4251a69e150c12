package inform.compiler.resident;

import inform.compiler.ForwardingFiles;
import inform.compiler.Sessions;
import inform.source.FileAccess;
import java.io.File;
import java.io.IOException;
import java.util.SplittableRandom;

/**
 * A job whose outputs are written in the server's own folder, and thrown away. It goes all the ways that real ones do,
 * because the JIT discards its work on meeting a branch that it has never seen taken.
 */
final class DryRun extends Job {
    /** The rest leave the second processor to the JIT. */
    private static final int ONE_IN_SO_MANY_IS_PARALLEL = 5;

    private final File scratch;
    private final int number;
    private int outputs;

    DryRun(Request request, Sessions sessions, File scratch, int number) throws IOException {
        super(request, sessions);
        this.scratch = scratch;
        this.number = number;
    }

    @Override
    public FileAccess files() {
        return new ForwardingFiles(files) {
            private boolean edited;

            @Override
            public byte[] read(String path) throws IOException {
                byte[] content = super.read(path);
                boolean first = !edited;
                edited = true;
                return first ? withBlankAdded(content) : content;
            }
        };
    }

    /** An edit that changes no program: a space at the end of a line, now near the top and now anywhere. */
    private byte[] withBlankAdded(byte[] content) {
        SplittableRandom random = new SplittableRandom(number);
        int at = random.nextBoolean() ? 1 : 1 + random.nextInt(content.length + 1);
        while (at < content.length - 1 && (content[at] != '\n' || content[at - 1] != ';' || content[at + 1] == 0)) {
            at++;
        }
        if (at >= content.length - 1) {
            return content;
        }
        byte[] longer = new byte[content.length + 1];
        System.arraycopy(content, 0, longer, 0, at);
        longer[at] = ' ';
        System.arraycopy(content, at, longer, at + 1, content.length - at);
        return longer;
    }

    @Override
    public boolean isWarm() {
        return number % ONE_IN_SO_MANY_IS_PARALLEL == 0;
    }

    @Override
    public File locate(String path) {
        return new File(scratch + "." + outputs++);
    }

    @Override
    public boolean wantsOutputs() {
        return false;
    }
}
