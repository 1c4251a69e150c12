package inform.lsp.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inform.lsp.text.Document;
import inform.lsp.text.Documents;
import inform.source.FileAccess;
import inform.source.FileNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Inform files in the project, and which of them may include which. It goes by names alone, so what it says is
 * only a shortlist, for the compiler to confirm.
 */
final class Inventory {
    /** An editor may well give the user's home as the project. */
    private static final int MOST_ENTRIES = 20_000;

    private static final int FOLDERS_ABOVE_A_STRAY = 2;
    private static final Pattern INCLUDE = Pattern.compile("nclude\\s*\">?([^\"\\r\\n]*)\"", Pattern.CASE_INSENSITIVE);

    /** The stems that a file includes, for as long as it has this date, or this text in the editor. */
    private record Includes(Object stamp, Set<String> stems) {}

    private final Documents documents;
    private final Map<Path, Includes> includes = new HashMap<>();
    private final Set<Path> files = new TreeSet<>();
    private final Map<Path, Document> open = new HashMap<>();

    Inventory(Documents documents) {
        this.documents = documents;
    }

    static boolean hasExtension(Path file, String... extensions) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Stream.of(extensions).anyMatch(extension -> name.endsWith("." + extension));
    }

    static boolean isHeader(Path file) {
        return hasExtension(file, "h", "i6h", "i6t");
    }

    static String stemOf(String name) {
        return FileNames.stemOf(name.replace('\\', '/')).toLowerCase(Locale.ROOT);
    }

    static Path folderOf(Path file) {
        Path folder = file.getParent();
        return folder == null ? file : folder;
    }

    /** Lists the files afresh: all those under the roots, and those near any open file that lies outside them. */
    void take(List<Path> roots) {
        files.clear();
        open.clear();
        walk(roots, Integer.MAX_VALUE);
        for (Document document : documents.opened()) {
            open.put(document.path(), document);
            files.add(document.path());
            if (roots.stream().noneMatch(document.path()::startsWith)) {
                Path folder = folderOf(document.path());
                walk(List.of(folder), 1);
                for (int up = 0; up < FOLDERS_ABOVE_A_STRAY && isHeader(document.path()); up++) {
                    folder = folderOf(folder);
                    walk(List.of(folder), 0);
                }
            }
        }
        includes.keySet().retainAll(files);
    }

    private void walk(List<Path> roots, int depth) {
        List<Path> level = roots;
        int entries = 0;
        for (int down = 0; down <= depth && !level.isEmpty(); down++) {
            Set<Path> below = new LinkedHashSet<>();
            for (int index = 0; index < level.size() && entries < MOST_ENTRIES; index++) {
                for (String name : FileAccess.disk().list(level.get(index).toString())) {
                    entries++;
                    note(level.get(index), name, below);
                }
            }
            level = List.copyOf(below);
        }
    }

    private void note(Path folder, String name, Set<Path> folders) {
        File entry = new File(folder.toFile(), name);
        if (name.startsWith(".") || name.equals("node_modules") || !entry.exists()) {
            return;
        }
        Path path = entry.toPath();
        if (entry.isDirectory() && !Files.isSymbolicLink(path)) {
            folders.add(path);
        } else if (entry.isFile() && (isHeader(path) || hasExtension(path, "inf", "i6", "icl"))) {
            files.add(Documents.real(path));
        }
    }

    List<Path> optionFiles() {
        return files.stream().filter(file -> hasExtension(file, "icl")).toList();
    }

    /** The files that could be games, nearest first. */
    List<Path> mainsNear(Path file) {
        return nearestFirst(files.stream().filter(Inventory::mayBeMain).toList(), file);
    }

    /** The files that seem to include this one, however indirectly, and to be included by none; nearest first. */
    List<Path> mainsAbove(Path file) {
        Set<Path> seen = new HashSet<>(Set.of(file));
        Set<Path> mains = new TreeSet<>();
        Deque<Path> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            Path next = waiting.remove();
            List<Path> includers = includersOf(next);
            if (includers.isEmpty() && !next.equals(file) && mayBeMain(next)) {
                mains.add(next);
            }
            includers.stream().filter(seen::add).forEach(waiting::add);
        }
        return nearestFirst(mains, file);
    }

    /** The folders that hold a file which {@code Include} could mean by this name, nearest first. */
    List<Path> foldersWith(String name, Path near) {
        String folder = FileNames.folderOf(name.replace('\\', '/'));
        return nearestFirst(files, near).stream()
                .filter(file -> !file.equals(near) && stemOf(file.toString()).equals(stemOf(name)))
                .map(file -> FileNames.folderOf(file.toString()).replace('\\', '/'))
                .filter(place -> place.endsWith("/" + folder))
                .map(place -> Path.of(place.substring(0, place.length() - folder.length())))
                .toList();
    }

    private static boolean mayBeMain(Path file) {
        return !isHeader(file) && !hasExtension(file, "icl");
    }

    private List<Path> includersOf(Path file) {
        String stem = stemOf(file.toString());
        return files.stream()
                .filter(other -> !other.equals(file) && stemsIn(other).contains(stem))
                .filter(other -> !mayBeMain(file) || !stemOf(other.toString()).equals(stem))
                .toList();
    }

    private Set<String> stemsIn(Path file) {
        Document buffer = open.get(file);
        Object stamp = buffer != null ? buffer : file.toFile().lastModified();
        Includes known = includes.get(file);
        if (known == null || !known.stamp().equals(stamp)) {
            known = new Includes(stamp, buffer != null ? stemsIn(buffer.savedBytes()) : stemsOnDisk(file));
            includes.put(file, known);
        }
        return known.stems();
    }

    private static Set<String> stemsOnDisk(Path file) {
        try {
            return stemsIn(FileAccess.disk().read(file.toString()));
        } catch (IOException unreadable) {
            return Set.of();
        }
    }

    private static Set<String> stemsIn(byte[] bytes) {
        Set<String> stems = new HashSet<>();
        // Without its zeros, UTF-16 reads well enough.
        Matcher include = INCLUDE.matcher(new String(bytes, ISO_8859_1).replace("\0", ""));
        while (include.find()) {
            stems.add(stemOf(include.group(1)));
        }
        return stems;
    }

    private static List<Path> nearestFirst(Collection<Path> paths, Path file) {
        return paths.stream()
                .sorted(Comparator.comparingInt((Path path) -> -sharedNames(path, file))
                        .thenComparingInt(Path::getNameCount)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static int sharedNames(Path one, Path other) {
        int shared = 0;
        while (shared < Math.min(one.getNameCount(), other.getNameCount())
                && one.getName(shared).equals(other.getName(shared))) {
            shared++;
        }
        return shared;
    }
}
