package inform.analyzer.debug;

import inform.analyzer.model.Machine;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Recognises the files that people give in place of a debug file. */
final class WrongFile {
    static final int BYTES_NEEDED = 64;

    private static final String BINARY_DEBUG_MAGIC = "\u00de\u00bf";

    private WrongFile() {}

    /** What a file that begins so is, if it is plainly not debug XML. */
    static Optional<String> diagnose(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        String advice = "; give the gameinfo.dbg that compiling with -k writes";
        if (start.length == 0) {
            return Optional.of("the file is empty" + advice);
        }
        if (text.startsWith(BINARY_DEBUG_MAGIC)) {
            return Optional.of(
                    "this is the old binary debug format, from before Inform 6.33; compile again with -k and a newer compiler");
        }
        if (text.startsWith("FORM")) {
            return Optional.of("this is a Blorb story file, not a debug file" + advice);
        }
        Machine machine = Machine.of(start);
        if (machine != null) {
            return Optional.of("this is a story file (" + machine + "), not a debug file" + advice);
        }
        return text.contains("<") || text.isBlank()
                ? Optional.empty()
                : Optional.of("this is not XML, so it is not a debug file" + advice);
    }
}
