package inform.compiler;

import inform.driver.Compiler;
import inform.driver.Session;
import inform.options.Options;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sessions of the few programs that were compiled last. A session is lent to one compile at a time. */
public final class Sessions {
    private static final int MOST_KEPT = 6;

    /** A session takes about ten times the size of its sources. */
    private static final int MOST_SOURCE_BYTES = 8 << 20;

    /** What decides a compile's options: where it runs, its arguments, its option files, and which of a batch it is. */
    record Key(String folder, List<String> arguments, List<String> optionFiles, int index) {}

    private record Kept(Session session, long sourceBytes) {}

    private final Compiler compiler;
    private final Map<Key, Kept> byAge = new LinkedHashMap<>();
    private long sourceBytes;

    /** Starts with none. */
    public Sessions(Compiler compiler) {
        this.compiler = compiler;
    }

    Compiler compiler() {
        return compiler;
    }

    synchronized Session borrow(Key key, Options options) {
        Kept kept = remove(key);
        return kept == null ? compiler.session(options) : kept.session();
    }

    synchronized void giveBack(Key key, Session session, SourceMap sources) {
        long size = 0;
        for (SourceFile file : sources.files()) {
            size += file.length();
        }
        remove(key);
        if (size <= MOST_SOURCE_BYTES) {
            byAge.put(key, new Kept(session, size));
            sourceBytes += size;
        }
        while (byAge.size() > MOST_KEPT || sourceBytes > MOST_SOURCE_BYTES) {
            remove(byAge.keySet().iterator().next());
        }
    }

    private @Nullable Kept remove(Key key) {
        Kept kept = byAge.remove(key);
        sourceBytes -= kept == null ? 0 : kept.sourceBytes();
        return kept;
    }
}
