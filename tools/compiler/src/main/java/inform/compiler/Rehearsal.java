package inform.compiler;

import java.io.File;
import java.io.PrintWriter;
import java.util.spi.ToolProvider;

/** Compiles the examples in the usual ways, so that the launcher can record which classes a compile loads. */
final class Rehearsal {
    private static final String[] PROGRAMS = {"lighthouse.inf", "bakery.inf"};
    private static final String[][] SWITCHES = {
        {"-v3", "-Os"},
        {"-v5", "-k"},
        {"-v8", "-O2"},
        {"-G", "-k"},
        {"-e", "--opt=OMIT_UNUSED_ROUTINES=1"},
        {"-G", "-s"}
    };

    private Rehearsal() {}

    /** The arguments are the folder of examples and a scratch folder. */
    public static void main(String[] arguments) {
        ToolProvider compiler = ToolProvider.findFirst("i6").orElseThrow();
        PrintWriter log = new PrintWriter(System.err, true);
        String story = new File(arguments[1], "story").getPath();
        String debugFile = "+debugging_name=" + new File(arguments[1], "debug");
        for (String program : PROGRAMS) {
            String source = new File(arguments[0], program).getPath();
            for (String[] switches : SWITCHES) {
                // A failure, for want of the standard library say, is a useful rehearsal too.
                compiler.run(log, log, "-E1", switches[0], switches[1], debugFile, source, story);
            }
        }
        Main.main(new String[] {"-G", new File(arguments[0], PROGRAMS[0]).getPath(), story});
    }
}
