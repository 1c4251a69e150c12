package inform.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for a file in a list of folders, forgiving letter case when nothing matches exactly. */
final class FileSearch {
    private final FileAccess files;

    FileSearch(FileAccess files) {
        this.files = files;
    }

    @Nullable
    String find(List<String> folders, String name) {
        for (String folder : folders) {
            String path = FileNames.join(folder, name);
            if (files.isFile(path)) {
                return path;
            }
        }
        for (String folder : folders) {
            String path = matchCase(FileNames.join(folder, name));
            if (path != null && files.isFile(path)) {
                return path;
            }
        }
        return null;
    }

    /** Respells each part of a path as its folder has it. */
    private @Nullable String matchCase(String path) {
        String found = path.startsWith("/") ? "/" : "";
        for (String part : path.split("/", -1)) {
            String entry = part.isEmpty() ? part : entryLike(found, part);
            if (entry == null) {
                return null;
            }
            found = FileNames.join(found, entry);
        }
        return found;
    }

    private @Nullable String entryLike(String folder, String name) {
        String exact = FileNames.join(folder, name);
        if (name.equals(".") || name.equals("..") || files.isFolder(exact)) {
            return name;
        }
        for (String entry : files.list(folder)) {
            if (entry.equalsIgnoreCase(name)) {
                return entry;
            }
        }
        return null;
    }
}
