package inform.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A small game for the standard library, with one of everything. */
final class Sample {
    static final String GAME = "game.inf";

    private Sample() {}

    static void writeIn(Path folder) throws IOException {
        try (InputStream in = Sample.class.getResourceAsStream("/" + GAME)) {
            Editor.write(folder, GAME, new String(in.readAllBytes(), UTF_8));
        }
    }

    static Editor openIn(Path folder) throws IOException {
        writeIn(folder);
        Editor editor = new Editor(folder);
        editor.open(GAME);
        return editor;
    }
}
