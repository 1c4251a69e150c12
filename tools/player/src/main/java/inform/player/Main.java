package inform.player;

import inform.player.cli.Run;
import inform.player.cli.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Starts i6-run. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Reader in = new InputStreamReader(System.in, StandardCharsets.UTF_8);
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        // From Java 22 there can be a console with no terminal, so the launcher says if it knows.
        String atTerminal = System.getProperty("i6.terminal");
        boolean interactive = atTerminal == null ? System.console() != null : Boolean.parseBoolean(atTerminal);
        System.exit(Run.run(new Terminal(in, out, err, interactive), arguments));
    }
}
