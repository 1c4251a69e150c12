package inform.compiler;

import inform.source.FileAccess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Notes what is read while the arguments are understood, since the same arguments mean the same only with that. */
final class OptionFiles extends ForwardingFiles {
    private final List<String> namesAndContents = new ArrayList<>();

    OptionFiles(FileAccess files) {
        super(files);
    }

    List<String> namesAndContents() {
        return namesAndContents;
    }

    @Override
    public byte[] read(String path) throws IOException {
        byte[] content = super.read(path);
        namesAndContents.add(path);
        namesAndContents.add(new String(content, StandardCharsets.ISO_8859_1));
        return content;
    }
}
