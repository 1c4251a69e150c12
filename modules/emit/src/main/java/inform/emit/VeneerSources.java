package inform.emit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The Inform source of a back end's veneer. Each routine is a resource, {@code NAME.inf}: the back end's own if it has
 * one, otherwise the one that all machines share. Each is read once, so a back end does well to keep one
 * of these for all its compiles.
 */
public abstract class VeneerSources {
    private static final String SHARED_FOLDER = "inform/emit/veneer/";

    private final @Nullable String ownFolder;
    private final Map<String, byte[]> sources = new ConcurrentHashMap<>();
    private volatile @Nullable List<String> names;

    protected VeneerSources() {
        this(null);
    }

    /** Given the resource folder that {@link #openOwn} reads, a linked image is read in a quicker way. */
    protected VeneerSources(@Nullable String ownFolder) {
        this.ownFolder = ownFolder;
    }

    /** Opens a file of the back end's veneer folder, which only its own module may do; null if there is none. */
    protected abstract @Nullable InputStream openOwn(String file) throws IOException;

    /** The routines that {@code index.txt} lists, one a line. */
    public final List<String> names() {
        List<String> known = names;
        if (known == null) {
            known = parseIndex(new String(read("index.txt"), StandardCharsets.ISO_8859_1));
            names = known;
        }
        return known;
    }

    public final byte[] source(String routine) {
        byte[] source = sources.get(routine);
        if (source == null) {
            source = read(routine + ".inf");
            sources.put(routine, source);
        }
        return source.clone();
    }

    private static List<String> parseIndex(String index) {
        List<String> listed = new ArrayList<>();
        for (String line : index.split("\n")) {
            if (!line.isBlank() && !line.startsWith("!") && !line.startsWith("#")) {
                listed.add(line.trim());
            }
        }
        return Collections.unmodifiableList(listed);
    }

    private byte[] read(String file) {
        try (InputStream in = open(file)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputStream open(String file) throws IOException {
        Module own = getClass().getModule();
        Module shared = VeneerSources.class.getModule();
        boolean linked = ownFolder != null && LinkedResources.isLinked(own);
        InputStream in = linked ? LinkedResources.open(own, ownFolder + file) : openOwn(file);
        if (in == null) {
            String name = SHARED_FOLDER + file;
            in = linked ? LinkedResources.open(shared, name) : shared.getResourceAsStream(name);
        }
        if (in == null) {
            throw new IOException("The veneer has no " + file);
        }
        return in;
    }
}
