package inform.compiler;

import inform.source.FileAccess;
import java.io.IOException;
import java.util.List;

/** Other files, for a subclass to alter or watch in some way. */
public abstract class ForwardingFiles implements FileAccess {
    private final FileAccess files;

    protected ForwardingFiles(FileAccess files) {
        this.files = files;
    }

    @Override
    public byte[] read(String path) throws IOException {
        return files.read(path);
    }

    @Override
    public boolean isFile(String path) {
        return files.isFile(path);
    }

    @Override
    public boolean isFolder(String path) {
        return files.isFolder(path);
    }

    @Override
    public List<String> list(String folder) {
        return files.list(folder);
    }

    @Override
    public String fullPath(String path) {
        return files.fullPath(path);
    }
}
