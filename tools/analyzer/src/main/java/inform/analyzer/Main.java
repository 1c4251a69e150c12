package inform.analyzer;

import inform.analyzer.cli.Analyze;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Starts i6-analyze. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int status = Analyze.run(out, err, arguments);
        out.flush();
        System.exit(status);
    }
}
