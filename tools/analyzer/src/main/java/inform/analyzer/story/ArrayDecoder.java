package inform.analyzer.story;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Searches the word arrays. Inform 6.41 records a static array's address as if it lay among the dynamic ones, so the
 * two kinds are told apart by following each one's running offset.
 */
final class ArrayDecoder {
    private final DebugFile debug;
    private final Section dynamicArea;
    private final Section staticArea;
    private final Findings findings;

    ArrayDecoder(DebugFile debug, Section staticArea, Findings findings) {
        this.debug = debug;
        this.dynamicArea = debug.section("array space").orElse(new Section("array space", 0, 0));
        this.staticArea = staticArea;
        this.findings = findings;
    }

    /** If neither reading of the addresses adds up, both areas are left for the search of unexplained bytes. */
    void decode() {
        Map<Symbol, Integer> addresses = locate(false).or(() -> locate(true)).orElse(Map.of());
        addresses.forEach(findings::locateArray);
        addresses.forEach((array, address) -> {
            int wordSize = debug.machine().wordSize();
            if (array.extent().elementBytes() == wordSize) {
                findings.scan(array, address, array.extent().bytes(), wordSize);
            } else {
                findings.explain(address, array.extent().bytes());
            }
        });
    }

    private Optional<Map<Symbol, Integer>> locate(boolean staticWinsTies) {
        int staticBase = debug.machine().isGlulx()
                ? dynamicArea.address()
                : debug.section("global variables").map(Section::address).orElse(0);
        Map<Symbol, Integer> addresses = new LinkedHashMap<>();
        int nextDynamic = dynamicArea.address();
        int nextStatic = staticArea.address();
        for (Symbol array : debug.symbols(Kind.ARRAY)) {
            boolean mayBeStatic =
                    array.address() == nextStatic || array.address() - staticBase == nextStatic - staticArea.address();
            if (array.address() == nextDynamic && !(mayBeStatic && staticWinsTies)) {
                addresses.put(array, nextDynamic);
                nextDynamic += array.extent().bytes();
            } else if (mayBeStatic) {
                addresses.put(array, nextStatic);
                nextStatic += array.extent().bytes();
            } else {
                return Optional.empty();
            }
        }
        int padding = dynamicArea.end() - nextDynamic;
        return (padding == 0 || padding == 1) && nextStatic <= staticArea.end()
                ? Optional.of(addresses)
                : Optional.empty();
    }
}
