package inform.parser;

import inform.model.Symbol;
import inform.model.SymbolTable;
import java.util.List;

/** Constants that tell the veneer's source about the program, so that {@code #Ifdef} can drop what it never needs. */
final class VeneerHints {
    /** The routines that the veneer bypasses for speed, unless the program has its own. */
    private static final List<String> BYPASSED = List.of("RA__Pr", "CP__Tab");

    private static final List<String> CLASS_MESSAGES = List.of("create", "recreate", "destroy", "remaining", "copy");

    private VeneerHints() {}

    static void noteReplaced(String routine, SymbolTable symbols) {
        if (BYPASSED.contains(routine)) {
            define(routine + "__Replaced", symbols);
        }
    }

    static void noteUnusedFeatures(boolean usesSuperclass, SymbolTable symbols) {
        // Infix lets the player send any message.
        if (symbols.find("INFIX") != null) {
            return;
        }
        if (!usesSuperclass) {
            define("Superclass__Unused", symbols);
        }
        for (String message : CLASS_MESSAGES) {
            Symbol symbol = symbols.find(message);
            if (symbol != null && symbol.isUsedInSource()) {
                return;
            }
        }
        define("Class__Messages__Unused", symbols);
    }

    private static void define(String name, SymbolTable symbols) {
        if (symbols.find(name) == null) {
            symbols.predefineConstant(name, 1);
        }
    }
}
