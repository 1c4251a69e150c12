package inform.c;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The run-time's source, which goes into every story so that one file is all that there is to build. */
final class RuntimeSources {
    private static final String FOLDER = "/inform/c/runtime/";
    private static final String INCLUDE = "#include \"";

    private RuntimeSources() {}

    /** The whole of {@code runtime.c}, with the files that it includes written out. */
    static String all() {
        StringBuilder out = new StringBuilder();
        for (String line : read("runtime.c").split("\n")) {
            boolean includes = line.startsWith(INCLUDE);
            out.append(includes ? read(line.substring(INCLUDE.length(), line.lastIndexOf('"'))) : line)
                    .append('\n');
        }
        return out.toString();
    }

    static String read(String file) {
        try (InputStream in = RuntimeSources.class.getResourceAsStream(FOLDER + file)) {
            return new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
