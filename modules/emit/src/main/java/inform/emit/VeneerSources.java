package inform.emit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Inform source of a back end's veneer. Each routine is a resource, {@code NAME.inf}: the back end's own if it has
 * one, otherwise the one that all machines share.
 */
public abstract class VeneerSources {
    private static final String SHARED_FOLDER = "inform/emit/veneer/";

    private volatile @Nullable List<String> names;

    protected VeneerSources() {}

    /** Opens a file of the back end's veneer folder; null if there is none. */
    protected abstract @Nullable InputStream openOwn(String file) throws IOException;

    /**
     * Opens a module's resource; null if there is none. In a linked image the usual way runs a lambda, and the first
     * lambda costs a JVM several milliseconds.
     */
    protected static @Nullable InputStream openResource(Module module, String name) throws IOException {
        ModuleLayer layer = module.getLayer();
        if (layer == null) {
            return module.getResourceAsStream(name);
        }
        ResolvedModule resolved =
                layer.configuration().findModule(module.getName()).orElseThrow();
        try (ModuleReader reader = resolved.reference().open()) {
            ByteBuffer content = reader.read(name).orElse(null);
            if (content == null) {
                return null;
            }
            byte[] bytes = new byte[content.remaining()];
            content.get(bytes);
            reader.release(content);
            return new ByteArrayInputStream(bytes);
        }
    }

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
        return read(routine + ".inf");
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
        InputStream in = openOwn(file);
        if (in == null) {
            in = openResource(VeneerSources.class.getModule(), SHARED_FOLDER + file);
        }
        if (in == null) {
            throw new IOException("The veneer has no " + file);
        }
        return in;
    }
}
