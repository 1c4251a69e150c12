package inform.compiler.resident;

import inform.compiler.Sessions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** A job that a launcher is waiting for. */
final class CallerJob extends Job {
    private static final int READ_AND_WRITE = 0666;
    private static final int FIRST_PERMISSION_BIT = 0400;

    private final int ownUmask;
    private final CompletableFuture<Boolean> upToDate = new CompletableFuture<>();
    private volatile boolean madeOutputs;

    CallerJob(Request request, Sessions sessions, int ownUmask) throws IOException {
        super(request, sessions);
        this.ownUmask = ownUmask;
    }

    /** Looking at the compiler's own sources takes a while, so it goes on beside the compile. */
    void settleWhetherUpToDate(boolean answer) {
        upToDate.complete(answer);
    }

    boolean foundCompilerStale() {
        return !upToDate.join();
    }

    boolean madeOutputs() {
        return madeOutputs;
    }

    @Override
    public File locate(String path) {
        madeOutputs = true;
        return files.toOpen(path);
    }

    @Override
    public void created(File file) throws IOException {
        if (request.umask() != ownUmask) {
            Set<PosixFilePermission> allowed = EnumSet.noneOf(PosixFilePermission.class);
            for (PosixFilePermission permission : PosixFilePermission.values()) {
                if ((READ_AND_WRITE & ~request.umask() & FIRST_PERMISSION_BIT >> permission.ordinal()) != 0) {
                    allowed.add(permission);
                }
            }
            Files.setPosixFilePermissions(file.toPath(), allowed);
        }
    }

    @Override
    public boolean wantsOutputs() {
        return upToDate.join() && !isCancelled();
    }
}
