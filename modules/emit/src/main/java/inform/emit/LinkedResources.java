package inform.emit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the resources of a module in a linked image. There {@link Module#getResourceAsStream} runs a lambda, and its
 * first lambda costs a JVM several milliseconds.
 */
final class LinkedResources {
    private LinkedResources() {}

    static boolean isLinked(Module module) {
        URI location = module.getLayer() == null
                ? null
                : referenceTo(module).location().orElse(null);
        return location != null && "jrt".equals(location.getScheme());
    }

    /** Null if the module has no such resource. */
    static @Nullable InputStream open(Module module, String name) throws IOException {
        try (ModuleReader reader = referenceTo(module).open()) {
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

    private static ModuleReference referenceTo(Module module) {
        return module.getLayer()
                .configuration()
                .findModule(module.getName())
                .orElseThrow()
                .reference();
    }
}
