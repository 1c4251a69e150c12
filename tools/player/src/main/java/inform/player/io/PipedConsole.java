package inform.player.io;

import inform.player.machine.Halt;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.List;

/** Plays from a script: the main window's text goes out as it is, with each command after its prompt. */
public class PipedConsole implements Console {
    /** A story that has waited for this many ticks, and nothing else, is taken to have ended. */
    private static final int MOST_TICKS = 100_000;

    private final BufferedReader in;
    private final PrintWriter out;
    private final int columns;
    private int ticks;
    private boolean midLine;
    private boolean begun;

    public PipedConsole(Reader in, PrintWriter out, int columns) {
        this.in = new BufferedReader(in);
        this.out = out;
        this.columns = columns;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public void print(Span span) {
        write(span.text());
    }

    final void write(String text) {
        if (!text.isEmpty()) {
            out.write(text);
            midLine = !text.endsWith("\n");
        }
    }

    @Override
    public void echo(String command) {
        write(command + "\n");
    }

    @Override
    public Input await(Prompt prompt) {
        ticks = prompt.kind() == Prompt.Kind.NOTHING ? ticks + 1 : 0;
        return switch (prompt.kind()) {
            case LINE -> new Input.Line(readLine());
            case KEY -> Input.Key.typedAs(readLine());
            case FILE -> {
                write((midLine ? "\n" : "") + "File [" + prompt.suggestion() + "]: ");
                String name = readLine().strip();
                echo(name);
                yield new Input.FileName(name.isEmpty() ? prompt.suggestion() : name);
            }
            case NOTHING -> {
                if (!prompt.timed() || ticks > MOST_TICKS) {
                    throw new Halt();
                }
                yield new Input.Timer();
            }
        };
    }

    private String readLine() {
        try {
            // This flushes, and fails once nobody is reading.
            String line = out.checkError() ? null : in.readLine();
            if (line == null) {
                throw new Halt();
            }
            boolean marked = !begun && line.startsWith("\uFEFF");
            begun = true;
            return marked ? line.substring(1) : line;
        } catch (IOException e) {
            throw new Halt();
        }
    }

    @Override
    public void finish(List<List<Span>> status) {
        write(midLine ? "\n" : "");
        out.flush();
    }
}
