package inform.player.cli;

import inform.player.io.Span;
import java.io.PrintWriter;
import java.io.Reader;

/**
 * The command's standard streams.
 *
 * @param interactive whether a person is typing, and sees what they type
 */
public record Terminal(Reader in, PrintWriter out, PrintWriter err, boolean interactive) {
    void warn(String message) {
        say("warning", message);
    }

    void say(String severity, String message) {
        out.flush();
        err.println("i6-run: " + severity + ": " + printable(message));
        err.flush();
    }

    /** Names and commands come from files, and may not send a terminal its commands. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().map(Span::shown).forEach(shown::appendCodePoint);
        return shown.toString();
    }
}
