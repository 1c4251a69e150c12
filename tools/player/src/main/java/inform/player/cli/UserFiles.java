package inform.player.cli;

import inform.player.io.Folder;
import inform.player.machine.Fault;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The files that the command line names. A failure is a {@link Fault} that says which file, and why. */
final class UserFiles {
    private static final int LARGEST = 1 << 30;

    private UserFiles() {}

    static byte[] read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new Fault(file + (Files.exists(file) ? ": this is not an ordinary file" : ": there is no such file"));
        }
        try {
            if (Files.size(file) > LARGEST) {
                throw new Fault(file + ": this file is too large");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new Fault(file + ": cannot read this file");
        }
    }

    /** In UTF-8, in UTF-16 if it is marked so, or failing those in Windows' Latin-1. */
    static String readText(Path file) {
        byte[] bytes = read(file);
        if (bytes.length >= 2 && (bytes[0] == -1 && bytes[1] == -2 || bytes[0] == -2 && bytes[1] == -1)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** Finds out before a long play that its results could not be kept, or would destroy another kind of file. */
    static void checkOutput(@Nullable Path file, String beginning) {
        if (file == null) {
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new Fault(file + ": cannot write in this file's folder");
        }
        byte[] old = Files.exists(file) ? read(file) : new byte[0];
        String start = new String(old, 0, Math.min(old.length, beginning.length()), StandardCharsets.UTF_8);
        if (!beginning.startsWith(start)) {
            throw new Fault(file + ": this is another kind of file, and will not be overwritten");
        }
    }

    static void write(Path file, String text) {
        try {
            Folder.replace(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new Fault(file + ": cannot write this file");
        }
    }
}
