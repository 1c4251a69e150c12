package inform.player.format;

import inform.player.machine.Fault;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A story's image, and what else its Blorb held.
 *
 * @param resources by use and number, as in "Pict 3"
 */
public record Story(byte[] image, Map<String, Chunk> resources) {
    /** The length of the shorter machine's header, and of the prefix that names a build. */
    public static final int PREFIX = 64;

    private static final int INDEX_ENTRY = 12;
    private static final int LAST_Z_VERSION = 8;

    /** Throws a {@link Fault} unless this is a story, bare or in a Blorb. */
    public static Story of(byte[] file) {
        Story story = Chunk.isForm(file, "IFRS") ? unwrap(file) : new Story(file, Map.of());
        byte[] image = story.image;
        if (!story.isGlulx() && (image.length == 0 || image[0] < 1 || image[0] > LAST_Z_VERSION)) {
            throw new Fault("this is not a Z-code or Glulx story, nor a Blorb that holds one");
        } else if (image.length < PREFIX) {
            throw new Fault("the story is cut short: it has only " + image.length + " bytes");
        }
        return story;
    }

    private static Story unwrap(byte[] file) {
        Map<Integer, Chunk> chunks = Chunk.split(file);
        Map<String, Chunk> resources = new HashMap<>();
        for (Chunk index : chunks.values()) {
            ByteBuffer entries = ByteBuffer.wrap(index.data());
            int end = index.type().equals("RIdx") ? entries.limit() : 0;
            for (int at = Integer.BYTES; at + INDEX_ENTRY <= end; at += INDEX_ENTRY) {
                Chunk chunk = chunks.get(entries.getInt(at + 2 * Integer.BYTES));
                if (chunk != null) {
                    resources.put(Chunk.tag(index.data(), at) + " " + entries.getInt(at + Integer.BYTES), chunk);
                }
            }
        }
        Chunk code = resources.get("Exec 0");
        if (code == null || !code.type().equals("ZCOD") && !code.type().equals("GLUL")) {
            throw new Fault("this Blorb holds no Z-code or Glulx story");
        }
        return new Story(code.data(), resources);
    }

    public boolean isGlulx() {
        return Chunk.tag(image, 0).equals("Glul");
    }

    public byte[] prefix() {
        return Arrays.copyOf(image, PREFIX);
    }

    public Optional<Chunk> data(int number) {
        return Optional.ofNullable(resources.get("Data " + number));
    }

    public Optional<Picture> picture(int number) {
        return Optional.ofNullable(resources.get("Pict " + number)).flatMap(Picture::measure);
    }
}
