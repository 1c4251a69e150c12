package inform.analyzer.analysis;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import java.util.List;

/** A limit of the machine or of Inform's tables, and how much of it a story uses. */
public record Limit(String name, long used, long limit) {
    private static final long KILOBYTE = 1024;
    private static final long Z_ADDRESSABLE = 64 * KILOBYTE;
    private static final long GLULX_ADDRESSABLE = 1L << 32;
    private static final int Z_GLOBALS = 240;

    private static final int GLULX_ATTRIBUTE_BYTES = 7;

    public long left() {
        return limit - used;
    }

    public static List<Limit> of(DebugFile debug) {
        return debug.machine().isGlulx() ? ofGlulx(debug) : ofZCode(debug);
    }

    private static List<Limit> ofGlulx(DebugFile debug) {
        int firstIndividual = debug.firstIndividualProperty();
        return List.of(
                new Limit("story bytes", debug.storyBytes(), GLULX_ADDRESSABLE),
                attributes(debug, debug.constant("NUM_ATTR_BYTES", GLULX_ATTRIBUTE_BYTES) * Byte.SIZE),
                commonProperties(debug, firstIndividual, firstIndividual - 1));
    }

    private static List<Limit> ofZCode(DebugFile debug) {
        int version = debug.machine().zVersion();
        boolean early = version <= 3;
        // The compiler has names for the program's first three, whether or not it declares them.
        long slots = debug.symbols(Kind.GLOBAL).stream()
                .filter(global -> !global.name().startsWith("sys__glob"))
                .map(Symbol::address)
                .distinct()
                .count();
        return List.of(
                new Limit("story bytes", debug.storyBytes(), (early ? 128 : version <= 5 ? 256 : 512) * KILOBYTE),
                new Limit(
                        "readable memory bytes",
                        debug.section("code area").map(Section::address).orElse(0),
                        Z_ADDRESSABLE),
                ofSource(debug, Kind.OBJECT, "objects", debug.objects().size(), early ? 255 : 65_535),
                ofSource(debug, Kind.GLOBAL, "globals", slots, Z_GLOBALS),
                attributes(debug, early ? 32 : 48),
                commonProperties(debug, debug.firstIndividualProperty(), early ? 31 : 63));
    }

    /** Counts as every other report does. What classes and the compiler take comes off the limit. */
    private static Limit ofSource(DebugFile debug, Kind kind, String name, long taken, long room) {
        return new Limit(name, debug.count(kind), room - taken + debug.count(kind));
    }

    private static Limit attributes(DebugFile debug, int limit) {
        return new Limit(
                "attributes",
                debug.symbols(Kind.ATTRIBUTE).stream()
                        .map(Symbol::value)
                        .distinct()
                        .count(),
                limit);
    }

    private static Limit commonProperties(DebugFile debug, int firstIndividual, int limit) {
        int highest = debug.symbols(Kind.PROPERTY).stream()
                .mapToInt(Symbol::value)
                .filter(number -> number < firstIndividual)
                .max()
                .orElse(0);
        return new Limit("common properties", highest, limit);
    }
}
