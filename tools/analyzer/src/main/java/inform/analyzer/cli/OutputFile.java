package inform.analyzer.cli;

import inform.analyzer.model.AnalysisException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Writes a file whole or not at all. */
final class OutputFile {
    private OutputFile() {}

    static void write(Path target, String text, List<Path> inputs) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            if (Files.isDirectory(target)) {
                throw new AnalysisException(target + ": this is a folder; give a file to write");
            }
            if (!Files.exists(target)) {
                replace(target, bytes);
            } else if (Files.isRegularFile(target)) {
                refuseInput(target, inputs);
                replace(target.toRealPath(), bytes);
            } else {
                Files.write(target, bytes); // A pipe or device must stay what it is.
            }
        } catch (IOException e) {
            throw AnalysisException.of(target, e);
        }
    }

    private static void refuseInput(Path target, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.isSameFile(target, input)) {
                throw new AnalysisException(target + ": refusing to write over an input file");
            }
        }
    }

    private static void replace(Path target, byte[] bytes) throws IOException {
        Path temporary = target.resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        try {
            Files.write(temporary, bytes);
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
