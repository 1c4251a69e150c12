package inform.analyzer.debug;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The program's source files. The game's are the main file and those in its folder, or below, that do not declare
 * {@code System_file}; the rest are library.
 */
final class SourceFiles {
    static final String LOCATION = "source-code-location";

    private static final Pattern SYSTEM_FILE = Pattern.compile("(?im)^[ \\t]*#?system_file\\b");
    private static final int BYTES_SEARCHED = 1 << 16;
    private static final List<String> INCLUDE_EXTENSIONS = List.of("", ".h", ".inf");

    private final Path debugFile;
    private final Map<Integer, Element> sources = new HashMap<>();
    private final Map<Integer, Place> files = new HashMap<>();
    private @Nullable Set<Integer> systemFiles;

    SourceFiles(Path debugFile) {
        this.debugFile = debugFile;
    }

    void add(Element source) {
        sources.put(source.number("index", sources.size()), source);
    }

    void markSystemFiles(Element list) {
        if (ExactLinks.isKnownVersion(list)) {
            systemFiles = list.children("file").stream()
                    .map(file -> file.number("index", -1))
                    .collect(Collectors.toSet());
        }
    }

    List<DebugFile.SourceFile> all() {
        return new TreeMap<>(sources)
                .entrySet().stream()
                        .map(source -> {
                            Place file = place(new SequencePoints.Spot(source.getKey(), 0, 0, 0));
                            String resolved = source.getValue().text("resolved-path");
                            String path = resolved.isEmpty() ? source.getValue().text("given-path") : resolved;
                            return new DebugFile.SourceFile(file.file(), path, file.origin());
                        })
                        .toList();
    }

    /** Where a record's definition begins. Its first location is the one in Inform 6 source. */
    Place place(Element record) {
        Element location = record.child(LOCATION);
        if (location == null) {
            return Place.VENEER;
        }
        SequencePoints.Spot spot = SequencePoints.Spot.of(location);
        if (!has(spot)) {
            throw record.fault("lies in source file " + spot.file() + ", which no <source> describes");
        }
        return place(spot);
    }

    boolean has(SequencePoints.Spot spot) {
        return sources.containsKey(spot.file());
    }

    Place place(SequencePoints.Spot spot) {
        Place file = files.computeIfAbsent(spot.file(), index -> {
            Element source = Objects.requireNonNull(sources.get(index));
            return new Place(name(source), 0, isGame(index, source) ? Origin.GAME : Origin.LIBRARY);
        });
        return new Place(file.file(), spot.line(), file.origin());
    }

    /** What {@code Origsource} says of a record: its second location, if it has one. */
    @Nullable
    Place original(Element record, Place place) {
        List<Element> locations = record.children(LOCATION);
        return locations.size() > 1 ? original(SequencePoints.Spot.of(locations.get(1)), place) : null;
    }

    @Nullable
    Place original(SequencePoints.@Nullable Spot spot, Place place) {
        return spot == null || !has(spot) ? null : new Place(place(spot).file(), spot.line(), place.origin());
    }

    /** The path as the author gave it, unless the real file has another name, as "Parser" is parser.h. */
    private static String name(Element source) {
        String given = source.text("given-path");
        String real = Place.fileName(source.text("resolved-path"));
        return real.isEmpty() || real.equals(Place.fileName(given)) ? given : real;
    }

    private boolean isGame(int index, Element source) {
        Element main = sources.get(0);
        // What Origsource names is what the game was generated from.
        if (index == 0 || main == null || source.text("language").equals("Inform 7")) {
            return true;
        }
        try {
            String resolvedMain = main.text("resolved-path");
            Path mainFile = debugFile
                    .toAbsolutePath()
                    .resolveSibling(resolvedMain.isEmpty() ? main.text("given-path") : resolvedMain);
            Path folder = mainFile.resolveSibling("").normalize();
            Optional<Path> file = locate(source, folder).map(Path::normalize);
            return file.isPresent() && file.get().startsWith(folder) && !isSystemFile(index, file.get());
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Some compilers record only the name in the Include directive. */
    private static Optional<Path> locate(Element source, Path folder) {
        if (!source.text("resolved-path").isEmpty()) {
            return Optional.of(folder.resolve(source.text("resolved-path")));
        }
        return INCLUDE_EXTENSIONS.stream()
                .map(extension -> folder.resolve(source.text("given-path") + extension))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private boolean isSystemFile(int index, Path file) {
        if (systemFiles != null) {
            return systemFiles.contains(index);
        }
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return SYSTEM_FILE
                    .matcher(new String(in.readNBytes(BYTES_SEARCHED), StandardCharsets.ISO_8859_1))
                    .find();
        } catch (IOException e) {
            return false;
        }
    }
}
