package inform.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the options say about finding and reading source files.
 *
 * @param sourcePath the folders that may hold the main file; none means the working folder
 * @param includePath the folders that may hold included files; none means the working folder
 * @param languageName the file that {@code Include "language__"} stands for
 * @param encoding the encoding of files that do not declare one
 * @param charsetMap a translation for their bytes, if there is one
 */
public record LoaderSettings(
        List<String> sourcePath,
        List<String> includePath,
        String languageName,
        Encoding encoding,
        @Nullable CharsetMap charsetMap) {

    /** What applies when no option is given. */
    public static final LoaderSettings DEFAULT =
            new LoaderSettings(List.of(), List.of(), "English", Encoding.DETECT, null);

    /** Copies the lists, so that the value cannot change. */
    public LoaderSettings {
        sourcePath = List.copyOf(sourcePath);
        includePath = List.copyOf(includePath);
    }
}
