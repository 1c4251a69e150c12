package inform.compiler;

import inform.source.FileAccess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Notes what is read while the arguments are understood, since the same arguments mean the same only with that. */
final class OptionFiles implements FileAccess {
    private final FileAccess files;
    private final List<String> namesAndContents = new ArrayList<>();

    OptionFiles(FileAccess files) {
        this.files = files;
    }

    List<String> namesAndContents() {
        return namesAndContents;
    }

    @Override
    public byte[] read(String path) throws IOException {
        byte[] content = files.read(path);
        namesAndContents.add(path);
        namesAndContents.add(new String(content, StandardCharsets.ISO_8859_1));
        return content;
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
