package inform.analyzer.story;

import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.DebugFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Z-code or Glulx image in a story file or a Blorb. */
public record StoryFile(Path path, byte[] image) {
    private static final int CHUNK_HEADER = 8;
    private static final int FIRST_CHUNK = 12;
    private static final Set<String> STORY_CHUNKS = Set.of("ZCOD", "GLUL");
    private static final Pattern STORY_NAME = Pattern.compile("(?i).*\\.(z[1-8]|ulx|[zg]?blorb|[zg]?blb|[zg]lb)");

    /** Where in its file an image lies. */
    private record Span(long start, long length) {}

    /** Reads the story that the user named, which must be the one that the debug file describes. */
    public static StoryFile open(Path path, DebugFile debug) {
        try {
            if (Files.isDirectory(path)) {
                throw new AnalysisException(path + ": this is a folder, not a story file");
            }
            if (!Arrays.equals(read(path, debug.prefix().length), debug.prefix())) {
                throw new AnalysisException(
                        path + ": this story does not match " + debug.path()
                                + ": its first bytes differ from the <story-file-prefix>. Both must come from the same compile");
            }
            byte[] image = read(path, Integer.MAX_VALUE);
            if (image.length < debug.storyBytes()) {
                throw new AnalysisException(
                        path + ": the story is truncated: it has " + image.length + " bytes of " + debug.storyBytes());
            }
            return new StoryFile(path, image);
        } catch (IOException e) {
            throw AnalysisException.of(path, e);
        }
    }

    /** The file beside the debug file, under any name, that holds its story. */
    public static Optional<StoryFile> findBeside(DebugFile debug) {
        return neighbours(debug).stream()
                .filter(path -> matches(path, debug))
                .findFirst()
                .map(path -> open(path, debug));
    }

    /** Explains why {@link #findBeside} found nothing. */
    public static String explainAbsence(DebugFile debug) {
        List<String> others = neighbours(debug).stream()
                .map(path -> String.valueOf(path.getFileName()))
                .filter(STORY_NAME.asMatchPredicate())
                .limit(2)
                .toList();
        String mismatch = others.isEmpty() ? "" : " (it does not match " + String.join(" or ", others) + ")";
        return "the story file was not found beside the debug file" + mismatch + "; name it with --story";
    }

    private static List<Path> neighbours(DebugFile debug) {
        try (Stream<Path> files = Files.list(debug.path().resolveSibling(""))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static boolean matches(Path path, DebugFile debug) {
        try {
            return Arrays.equals(read(path, debug.prefix().length), debug.prefix());
        } catch (IOException e) {
            return false;
        }
    }

    private static byte[] read(Path path, int limit) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            Span image = locateImage(file);
            return read(file, image.start(), (int) Math.min(limit, image.length()));
        }
    }

    private static Span locateImage(FileChannel file) throws IOException {
        if (!tag(read(file, 0, Integer.BYTES)).equals("FORM")) {
            return new Span(0, file.size());
        }
        long position = FIRST_CHUNK;
        while (position + CHUNK_HEADER <= file.size()) {
            byte[] header = read(file, position, CHUNK_HEADER);
            long length = Integer.toUnsignedLong(ByteBuffer.wrap(header).getInt(Integer.BYTES));
            position += CHUNK_HEADER;
            if (STORY_CHUNKS.contains(tag(header))) {
                return new Span(position, length);
            }
            position += length + length % 2;
        }
        return new Span(0, 0);
    }

    private static byte[] read(FileChannel file, long position, int length) throws IOException {
        return Channels.newInputStream(file.position(position)).readNBytes(length);
    }

    private static String tag(byte[] header) {
        return new String(Arrays.copyOf(header, Integer.BYTES), StandardCharsets.ISO_8859_1);
    }
}
