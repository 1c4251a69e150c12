package inform.analyzer.model;

import java.util.Locale;

/** Where a symbol is defined. What the compiler supplies has no line. */
public record Place(String file, int line, Origin origin) {
    public static final Place VENEER = new Place("(veneer)", 0, Origin.VENEER);

    /** The file's name without its folders, on whichever system it was compiled. */
    public String fileName() {
        return fileName(file);
    }

    public static String fileName(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    @Override
    public String toString() {
        return line == 0 ? fileName() : fileName() + ":" + line;
    }

    /** The same for a file however it is spelled: one game may include "Parser" where another includes "parser.h". */
    public static String identity(String file) {
        String name = fileName(file).toLowerCase(Locale.ROOT);
        return name.endsWith(".h") ? name.substring(0, name.length() - ".h".length()) : name;
    }
}
