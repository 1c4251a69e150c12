package inform.source;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Files held in a map. A folder exists when a file lies under it. */
final class MemoryFiles implements FileAccess {
    private final Map<String, byte[]> files = new HashMap<>();

    MemoryFiles(Map<String, byte[]> given) {
        for (Map.Entry<String, byte[]> file : given.entrySet()) {
            files.put(fullPath(file.getKey()), file.getValue());
        }
    }

    @Override
    public boolean isFile(String path) {
        return files.containsKey(fullPath(path));
    }

    @Override
    public List<String> list(String folder) {
        String prefix = FileNames.join(fullPath(folder), "");
        Set<String> names = new TreeSet<>();
        for (String path : files.keySet()) {
            if (path.startsWith(prefix)) {
                int slash = path.indexOf('/', prefix.length());
                names.add(path.substring(prefix.length(), slash < 0 ? path.length() : slash));
            }
        }
        return List.copyOf(names);
    }

    @Override
    public byte[] read(String path) throws IOException {
        byte[] content = files.get(fullPath(path));
        if (content == null) {
            throw new FileNotFoundException(path);
        }
        return content;
    }

    @Override
    public String fullPath(String path) {
        List<String> parts = new ArrayList<>();
        for (String part : path.split("/", -1)) {
            if (part.equals("..")
                    && !parts.isEmpty()
                    && !parts.get(parts.size() - 1).equals("..")) {
                parts.remove(parts.size() - 1);
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return (path.startsWith("/") ? "/" : "") + String.join("/", parts);
    }
}
