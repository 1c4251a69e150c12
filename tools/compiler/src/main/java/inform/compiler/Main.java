package inform.compiler;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;

/** The {@code i6} command. */
public final class Main {
    private static final int FIRST_JDK_WITH_IS_TERMINAL = 22;

    private Main() {}

    /** Runs the compiler, and exits with status 0, or 1 on errors. */
    public static void main(String[] arguments) {
        PrintWriter out =
                Terminal.writer(new Unshown(new FileOutputStream(FileDescriptor.out), Long.getLong("i6.shown", 0)));
        PrintWriter err = Terminal.writer(new FileOutputStream(FileDescriptor.err));
        System.exit(new Command(new Terminal(out, err, atTerminal()), List.of(arguments), new Host()).run());
    }

    /** Some later JDKs hand out a console even when the output is piped, and must be asked. */
    private static boolean atTerminal() {
        Console console = System.console();
        if (console == null || Runtime.version().feature() < FIRST_JDK_WITH_IS_TERMINAL) {
            return console != null;
        }
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
