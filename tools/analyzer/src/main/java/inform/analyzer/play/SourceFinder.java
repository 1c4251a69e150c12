package inform.analyzer.play;

import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and reads the sources that a debug file names. Inform 6 records an included file only as it was spelled. */
public final class SourceFinder {
    private static final List<String> EXTENSIONS = List.of("", ".h", ".inf");

    private final List<Path> folders;

    /** @param folders where to look besides the places that the debug file gives */
    public SourceFinder(List<Path> folders) {
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new AnalysisException(folder + ": no such folder");
            }
        }
        this.folders = folders;
    }

    Optional<Path> find(DebugFile debug, DebugFile.SourceFile file) {
        String name = file.name();
        try {
            Path home = debug.path().toAbsolutePath().resolveSibling("");
            Path main = home.resolve(debug.sources().get(0).path());
            Stream<Path> recorded = Stream.of(home, Path.of("")).map(base -> base.resolve(file.path()));
            Stream<Path> searched = Stream.concat(folders.stream(), Stream.of(main.resolveSibling(""), home))
                    .flatMap(folder ->
                            EXTENSIONS.stream().flatMap(end -> inAnyCase(folder, Place.fileName(name) + end)));
            return Stream.concat(recorded, searched)
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .map(path -> path.toAbsolutePath().normalize());
        } catch (InvalidPathException fromAnotherSystem) {
            return Optional.empty();
        }
    }

    private static Stream<Path> inAnyCase(Path folder, String name) {
        try (Stream<Path> files = Files.list(folder)) {
            Stream<Path> alike = files
                    .filter(each -> String.valueOf(each.getFileName()).equalsIgnoreCase(name))
                    .sorted()
                    .toList()
                    .stream();
            return Stream.concat(Stream.of(folder.resolve(name)), alike);
        } catch (IOException | UncheckedIOException unreadable) {
            return Stream.empty();
        }
    }

    /** A source's lines. One that is not UTF-8 is taken for Latin-1, as Inform's default is. */
    public static List<String> lines(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            return decode(bytes).replaceFirst("^\uFEFF", "").lines().toList();
        } catch (IOException e) {
            throw AnalysisException.of(file, e);
        }
    }

    private static String decode(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }
}
