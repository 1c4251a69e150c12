package inform.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds, reads and registers the files of one compile. A file that cannot be had is a fatal error,
 * since whatever followed would be a cascade: each method reports it and throws {@link
 * CompileAborted}.
 */
public final class SourceLoader {
    /** How deeply files may include one another. */
    public static final int MAX_INCLUDE_DEPTH = 100;

    private static final int MAX_FILES = 10_000;
    private static final int MAX_TOTAL_SIZE = 2 * FileAccess.MAX_FILE_SIZE;
    private static final int BYTES_TO_SNIFF = 512;
    private static final String LANGUAGE_PLACEHOLDER = "language__";
    private static final List<String> WORKING_FOLDER = List.of("");
    private static final List<String> INSTALLED_LIBRARIES =
            List.of("/usr/local/share/inform6/library", "/usr/share/inform6/library");

    private final FileAccess files;
    private final FileSearch search;
    private final SourceMap sources;
    private final Diagnostics diagnostics;
    private LoaderSettings settings = LoaderSettings.DEFAULT;
    private int loaded;

    /** Makes a loader with the default settings. */
    public SourceLoader(FileAccess files, SourceMap sources, Diagnostics diagnostics) {
        this.files = files;
        this.search = new FileSearch(files);
        this.sources = sources;
        this.diagnostics = diagnostics;
    }

    /** Sets how files are found and read from now on. */
    public void configure(LoaderSettings newSettings) {
        settings = newSettings;
    }

    /** Applies the current encoding to a file that was loaded before its own header chose one. */
    public void reinterpret(SourceFile file) {
        file.setEncoding(settings.encoding());
        CharsetMap map = settings.charsetMap();
        if (map != null && !file.isMarkedUnicode()) {
            map.translate(file);
        }
    }

    /** Loads the file named on the command line. */
    public SourceFile loadMain(String name) {
        SourceFile main = load("source file", name, ".inf", settings.sourcePath(), SourceMap.NOWHERE);
        main.markMain();
        return main;
    }

    /** Loads a file that an option names, from one of these folders or else the working folder. */
    public SourceFile load(String kind, String name, String extension, List<String> folders, int position) {
        boolean asGiven = folders.isEmpty() || !FileNames.folderOf(name).isEmpty();
        List<String> places = asGiven ? WORKING_FOLDER : folders;
        String fullName = FileNames.withDefaultExtension(name, extension);
        String path = search.find(places, fullName);
        if (path == null) {
            path = search.find(places, name);
        }
        if (path == null) {
            throw missing(kind, name, fullName, places, position);
        }
        return read(path, position);
    }

    /** Loads the file that an {@code Include} directive at this position names. */
    public SourceFile loadInclude(String name, SourceFile from, int position) {
        checkDepth(name, from, position);
        boolean beside = name.startsWith(">");
        String given = (beside ? name.substring(1) : name).replace('\\', '/');
        if (given.equalsIgnoreCase(LANGUAGE_PLACEHOLDER)) {
            given = settings.languageName();
        }
        String home = FileNames.folderOf(from.name());
        List<String> places = beside ? List.of(home) : includePlaces(given);
        String fullName = FileNames.withDefaultExtension(given, beside ? ".inf" : ".h");
        for (String spelling : List.of(fullName, given, given + (beside ? ".h" : ".inf"))) {
            String path = search.find(places, spelling);
            if (path == null && !beside) {
                path = lastResort(spelling, home);
            }
            if (path != null && (path.endsWith(fullName) || !isSameFile(path, from))) {
                SourceFile file = read(path, position);
                file.markIncludedAs(given);
                return file;
            }
        }
        throw missing("include file", given, fullName, places, position);
    }

    /** Warns of the first stray byte that was met in each UTF-8 file, unless that byte has caused an error. */
    public void checkEncodings() {
        for (SourceFile file : sources.files()) {
            int stray = file.strayByte();
            if (stray >= 0 && !hasBadCharacter(file, file.locate(stray).line())) {
                String code = Integer.toHexString(Byte.toUnsignedInt(file.bytes()[stray]))
                        .toUpperCase(Locale.ROOT);
                diagnostics.report(
                        Problem.MIXED_ENCODING,
                        file.base() + stray,
                        "This file is UTF-8, but the byte $" + code + " here is not, so that is read as Latin-1",
                        Note.of("retype the character; if the whole file is Latin-1, say so with -C1"));
            }
        }
    }

    private boolean hasBadCharacter(SourceFile file, int line) {
        for (Diagnostic earlier : diagnostics.all()) {
            Location place = earlier.location();
            if (earlier.problem() == Problem.BAD_CHARACTER
                    && place != null
                    && place.file() == file
                    && place.line() == line) {
                return true;
            }
        }
        return false;
    }

    private boolean isSameFile(String path, SourceFile file) {
        return files.fullPath(path).equals(file.path());
    }

    private List<String> includePlaces(String name) {
        List<String> places = new ArrayList<>(settings.includePath());
        if (places.isEmpty() || name.indexOf('/') >= 0) {
            places.add(0, "");
        }
        return places;
    }

    /** Tries each folder alone, so that an installed library never beats the author's own files. */
    private @Nullable String lastResort(String name, String home) {
        List<String> folders = new ArrayList<>(List.of(home, ""));
        folders.addAll(INSTALLED_LIBRARIES);
        for (String folder : folders) {
            String path = search.find(List.of(folder), name);
            if (path != null) {
                return path;
            }
        }
        return null;
    }

    private void checkDepth(String name, SourceFile from, int position) {
        int depth = 1;
        for (int at = from.includedAt(); at != SourceMap.NOWHERE; depth++) {
            at = sources.fileAt(at).includedAt();
        }
        if (depth > MAX_INCLUDE_DEPTH) {
            throw diagnostics.fatal(
                    Problem.INCLUDE_DEPTH,
                    position,
                    "Files are included more than " + MAX_INCLUDE_DEPTH + " deep",
                    Note.of("does \"" + name + "\" include itself, directly or through another file?"));
        }
    }

    private SourceFile read(String path, int position) {
        byte[] saved;
        try {
            saved = files.read(path);
        } catch (IOException e) {
            throw unreadable(path, String.valueOf(e.getMessage()), position);
        }
        if (++loaded > MAX_FILES || sources.size() + (long) saved.length > MAX_TOTAL_SIZE) {
            throw unreadable(path, "a program is limited to 10,000 files and 256 MB", position);
        }
        SourceFile file = sources.add(path, files.fullPath(path), saved, position);
        for (int i = 0; i < Math.min(file.length(), BYTES_TO_SNIFF); i++) {
            if (file.bytes()[i] == 0) {
                throw unreadable(path, "it is a binary file, not text", position);
            }
        }
        reinterpret(file);
        return file;
    }

    private CompileAborted unreadable(String path, String reason, int position) {
        return diagnostics.fatal(Problem.UNREADABLE_FILE, position, "Cannot read \"" + path + "\": " + reason);
    }

    private CompileAborted missing(String kind, String given, String fullName, List<String> places, int position) {
        List<String> tried = new ArrayList<>();
        List<String> neighbours = new ArrayList<>();
        String folder = FileNames.folderOf(fullName);
        for (String place : places) {
            if (!given.isEmpty() && files.isFolder(FileNames.join(place, given))) {
                return unreadable(FileNames.join(place, given), "it is a folder", position);
            }
            tried.add("\"" + FileNames.join(place, fullName) + "\"");
            neighbours.addAll(files.list(FileNames.join(place, folder)));
        }
        for (String library : kind.startsWith("include") ? INSTALLED_LIBRARIES : List.<String>of()) {
            neighbours.addAll(files.list(FileNames.join(library, folder)));
        }
        return diagnostics.fatal(
                Problem.MISSING_FILE,
                position,
                "There is no " + kind + " " + String.join(" or ", tried),
                Suggestions.didYouMean(fullName.substring(folder.length()), neighbours));
    }
}
