package inform.source;

import java.io.File;

/** Inform's rules for taking file names apart and completing them. */
public final class FileNames {
    private FileNames() {}

    /** Puts a name in a folder, where "" is the working folder. An absolute name stays as it is. */
    public static String join(String folder, String name) {
        if (folder.isEmpty() || new File(name).isAbsolute()) {
            return name;
        }
        return folder.endsWith("/") ? folder + name : folder + "/" + name;
    }

    /** Returns the folder part with its final slash, or "" if there is none. */
    public static String folderOf(String path) {
        int slash = Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar));
        return path.substring(0, slash + 1);
    }

    /** Returns the name without its folder and extension. */
    public static String stemOf(String path) {
        String name = path.substring(folderOf(path).length());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** Adds an extension to a name that has none. A final dot asks for none, and is dropped. */
    public static String withDefaultExtension(String path, String extension) {
        if (path.endsWith(".")) {
            return path.substring(0, path.length() - 1);
        }
        return path.indexOf('.', folderOf(path).length()) >= 0 ? path : path + extension;
    }
}
