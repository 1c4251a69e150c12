package inform.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A copy of a source that is changed again and again in its middle, by spaces at the end of a line. */
final class EditedSource {
    private final String text;
    private final Path copy;
    private final int place;
    private int edits;

    EditedSource(byte[] original, Path copy) {
        this.text = new String(original, ISO_8859_1);
        this.copy = copy;
        int semicolon = Math.max(text.indexOf(";\n", text.length() / 2), text.indexOf(";\r", text.length() / 2));
        this.place = semicolon < 0 ? text.length() : semicolon + 1;
    }

    void edit() throws IOException {
        Files.writeString(copy, text.substring(0, place) + " ".repeat(++edits) + text.substring(place), ISO_8859_1);
    }
}
