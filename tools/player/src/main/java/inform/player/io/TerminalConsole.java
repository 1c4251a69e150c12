package inform.player.io;

import java.io.PrintWriter;
import java.io.Reader;
import java.util.List;

/** Plays for a person: wraps lines between words, and shows the status lines when they change. */
public final class TerminalConsole extends PipedConsole {
    /** The line being printed. It is held back, so that the status can go above a prompt. */
    private final StringBuilder line = new StringBuilder();

    private List<String> shownStatus = List.of();

    public TerminalConsole(Reader in, PrintWriter out, int columns) {
        super(in, out, columns);
    }

    @Override
    public void print(Span span) {
        for (char character : span.text().toCharArray()) {
            line.append(character);
            if (character == '\n') {
                release();
            } else if (line.length() >= columns()) {
                int space = line.lastIndexOf(" ");
                int end = space > 0 ? space : line.length();
                write(line.substring(0, end) + "\n");
                line.delete(0, end + 1);
            }
        }
    }

    private void release() {
        write(line.toString());
        line.setLength(0);
    }

    /** The terminal has shown it already. */
    @Override
    public void echo(String command) {}

    @Override
    public Input await(Prompt prompt) {
        List<String> status = prompt.status().stream()
                .map(row -> Span.join(row).stripTrailing())
                .filter(row -> !row.isEmpty())
                .toList();
        if (!status.equals(shownStatus) && prompt.kind() != Prompt.Kind.FILE) {
            status.forEach(row -> write(row + "\n"));
            shownStatus = status;
        }
        release();
        return super.await(prompt);
    }

    @Override
    public void finish(List<List<Span>> status) {
        release();
        super.finish(status);
    }
}
