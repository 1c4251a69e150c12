package inform.analyzer.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A problem with the user's input. Its message is complete and is shown without a stack trace. */
public final class AnalysisException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public AnalysisException(String message) {
        super(message);
    }

    /** Words a failure to read or write a file. */
    public static AnalysisException of(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new AnalysisException(file + ": no such file or folder");
        }
        if (cause instanceof AccessDeniedException) {
            return new AnalysisException(file + ": permission denied");
        }
        return new AnalysisException(file + ": " + cause.getMessage());
    }
}
