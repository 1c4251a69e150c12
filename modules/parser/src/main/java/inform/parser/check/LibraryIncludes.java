package inform.parser.check;

import inform.parser.check.Findings.Sighting;
import inform.source.Diagnostic;
import inform.source.FileNames;
import inform.source.Problem;
import inform.source.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Explains the errors that come of including a library in part, in the wrong order, too late, or not at all. */
final class LibraryIncludes {
    /** A game may bring its own grammar, so one or two errors in the library do not show that a part is missing. */
    private static final int FEWEST_FOR_A_MISSING_PART = 3;

    private static final String UNKNOWN_ATTRIBUTE = "Expected the name of an already declared attribute";

    /** The files that a game includes, in the order that it must, and where they go. */
    private record Library(List<String> parts, String layout) {}

    private static final Library STANDARD = new Library(
            List.of("Parser", "VerbLib", "Grammar"),
            "Include \"Parser\"; and Include \"VerbLib\"; go above the first object, and Include \"Grammar\"; below the"
                    + " last");
    private static final Library PUNY = new Library(
            List.of("globals.h", "puny.h"),
            "Include \"globals.h\"; and then Include \"puny.h\"; go above the first object");

    private final Findings findings;
    private final List<Diagnostic> errors;

    LibraryIncludes(Findings findings) {
        this.findings = findings;
        this.errors = findings.errors();
    }

    void check() {
        if (errors.stream()
                .noneMatch(error -> findings.isInLibrary(error) || lacksAttribute(error) || lacksMain(error))) {
            return;
        }
        for (Library library : List.of(STANDARD, PUNY)) {
            Map<String, Integer> loaded = loadedParts(library);
            if (!loaded.isEmpty()) {
                check(library, loaded);
                return;
            }
        }
        checkNoneAtAll();
    }

    /** Each part that the author's files included, in order, with the position of its directive. */
    private Map<String, Integer> loadedParts(Library library) {
        Map<String, Integer> loaded = new LinkedHashMap<>();
        for (SourceFile file : findings.sources().files()) {
            String part = partNamed(library, file.givenName());
            if (part != null
                    && !file.isMain()
                    && file.isProgram()
                    && findings.entryTo(file) == file
                    && (file.isSystem() || findings.codeOf(file).contains("System_file"))) {
                loaded.putIfAbsent(part, file.includedAt());
            }
        }
        return loaded;
    }

    private static @Nullable String partNamed(Library library, String name) {
        return library.parts().stream()
                .filter(part -> FileNames.stemOf(part).equalsIgnoreCase(FileNames.stemOf(name)))
                .findFirst()
                .orElse(null);
    }

    private void check(Library library, Map<String, Integer> loaded) {
        List<String> order = new ArrayList<>(loaded.keySet());
        boolean isBroken =
                errors.stream().filter(findings::isInLibrary).count() >= FEWEST_FOR_A_MISSING_PART || hasNoMain();
        for (int index = 0; isBroken && index < library.parts().size(); index++) {
            String due = library.parts().get(index);
            String found = index < order.size() ? order.get(index) : null;
            if (!due.equals(found)) {
                int position = loaded.getOrDefault(found != null ? found : order.get(order.size() - 1), 0);
                explainPart(library, due, found, position, loaded.containsKey(due));
                return;
            }
        }
        checkEarlyUse(library, order.get(0), loaded.getOrDefault(order.get(0), 0));
    }

    private void explainPart(Library library, String due, @Nullable String found, int position, boolean isLoaded) {
        List<Sighting> written = findings.search("\\binclude\\W{1,9}" + FileNames.stemOf(due) + "\\b", false);
        Diagnostic earlier = errors.stream()
                .filter(error -> !isConsequence(error))
                .findFirst()
                .orElse(null);
        if (!isLoaded && !written.isEmpty() && earlier != null && !gaveUp()) {
            // The directive is there, but was lost to another error.
            findings.drop(this::isConsequence, earlier);
        } else if (found != null && (isLoaded || !written.isEmpty())) {
            explain(
                    library,
                    position,
                    "It is too early for \"" + found + "\": move this below Include \"" + due + "\";");
        } else if (written.isEmpty() || !gaveUp()) {
            String where =
                    found != null ? "above this" : due.equals("Grammar") ? "after the game's objects" : "below this";
            explain(library, position, "Part of the library is missing: add Include \"" + due + "\"; " + where);
        }
    }

    private void checkEarlyUse(Library library, String first, int position) {
        for (Diagnostic error : errors) {
            String attribute = error.message().substring(error.message().lastIndexOf(' ') + 1);
            if (lacksAttribute(error)
                    && attribute.matches("\\w+")
                    && findings.fileOf(error) == findings.sources().fileAt(position)
                    && error.position() < position
                    && !findings.search("\\battribute\\s+" + attribute + "\\b", true)
                            .isEmpty()) {
                explain(
                        library,
                        position,
                        "It is too late for \"" + first
                                + "\": move this above the first object, which needs its attributes");
                return;
            }
        }
    }

    private void checkNoneAtAll() {
        boolean wantsLibrary = hasNoMain()
                && findings.files(true).isEmpty()
                && !findings.search("\\[\\s*initiali[sz]e\\b|\\bhas\\s+light\\b", false)
                        .isEmpty()
                && findings.search("\\battribute\\s+light\\b", false).isEmpty();
        List<Sighting> starts =
                wantsLibrary ? findings.search("(?m)^[ \\t]*(object\\b|class\\b|\\[)", false) : List.of();
        if (!starts.isEmpty()) {
            explain(
                    STANDARD,
                    starts.get(0).position(1),
                    "This game needs a library: add Include \"Parser\"; and Include \"VerbLib\"; above this");
        }
    }

    private boolean gaveUp() {
        return findings.all().stream().anyMatch(each -> each.problem() == Problem.TOO_MANY_ERRORS);
    }

    /** A compile that gives up never gets as far as looking for it. */
    private boolean hasNoMain() {
        String main = "\\[\\s*main\\b";
        return errors.stream().anyMatch(LibraryIncludes::lacksMain)
                || gaveUp()
                        && findings.search(main, false).isEmpty()
                        && findings.search(main, true).isEmpty();
    }

    /** Without the library's names, nothing else that was said can be trusted. */
    private void explain(Library library, int position, String message) {
        findings.replace(
                each -> true,
                findings.error(Problem.LIBRARY_INCLUDES, position, message, Findings.note(library.layout())));
    }

    private boolean isConsequence(Diagnostic each) {
        return findings.isInLibrary(each)
                || each.problem() == Problem.UNDEFINED_NAME
                || each.problem() == Problem.NOT_ASSIGNABLE
                || each.problem() == Problem.TOO_MANY_ERRORS
                || lacksAttribute(each);
    }

    private static boolean lacksAttribute(Diagnostic error) {
        return error.message().startsWith(UNKNOWN_ATTRIBUTE);
    }

    private static boolean lacksMain(Diagnostic error) {
        return error.message().startsWith("The program has nowhere to start");
    }
}
