package inform.compiler.resident;

import inform.compiler.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A command, with what it needs to know of the process that gave it.
 *
 * @param settings what a JVM takes from its surroundings when it starts; only compared
 * @param interactive whether standard input and output are a terminal
 * @param colour whether the environment allows colour
 */
record Request(String settings, String folder, boolean interactive, boolean colour, List<String> arguments, int umask) {
    private static final int OCTAL = 8;

    /** The one in which this JVM reads its own arguments, and names files. */
    private static final Charset NAMES = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    /** Reads what {@code converse} in {@code resident-client.sh} writes. */
    static Request read(InputStream in) throws IOException {
        String settings = field(in, '\0');
        String folder = field(in, '\0');
        boolean interactive = field(in, '\0').equals("yes");
        boolean colour = Terminal.allowsColour(field(in, '\0'), field(in, '\0'));
        try {
            List<String> arguments = new ArrayList<>();
            for (int left = Integer.parseInt(field(in, '\0')); left > 0; left--) {
                arguments.add(field(in, '\0'));
            }
            return new Request(settings, folder, interactive, colour, arguments, umask(field(in, '\n')));
        } catch (NumberFormatException e) {
            throw new IOException("not a request", e);
        }
    }

    static int umask(String digits) {
        return Integer.parseInt(digits, OCTAL);
    }

    private static String field(InputStream in, char end) throws IOException {
        ByteArrayOutputStream field = new ByteArrayOutputStream();
        for (int next = in.read(); next != end; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            field.write(next);
        }
        String text = field.toString(NAMES);
        if (!Arrays.equals(text.getBytes(NAMES), field.toByteArray())) {
            throw new IOException("not a name in " + NAMES);
        }
        return text;
    }
}
