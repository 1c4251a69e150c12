package inform.parser.check;

import inform.parser.check.Findings.Sighting;
import inform.source.Diagnostic;
import inform.source.Diagnostic.Remark;
import inform.source.Location;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.Suggestions;
import java.util.List;

/** Explains errors over the names that a game and its library share: entry points, actions, and what is taken. */
final class LibraryNames {
    private static final String START = "Initialise";
    private static final String ROUTINE = "\\[\\s*(\\w+)";
    private static final String HANDLER_SUFFIX = "Sub";

    private final Findings findings;

    LibraryNames(Findings findings) {
        this.findings = findings;
    }

    void check() {
        for (Diagnostic error : findings.errors()) {
            String name = Findings.nameIn(error);
            if (name == null || !findings.holds(error)) {
                continue;
            }
            if (error.problem() == Problem.DUPLICATE_NAME && !findings.isInLibrary(error)) {
                taken(error, name);
            } else if (error.message().startsWith("The action") && !findings.isInLibrary(error)) {
                unknownAction(error, name);
            } else if (error.message().startsWith("Nothing defines")) {
                undefined(error, name);
            }
        }
    }

    private void undefined(Diagnostic error, String name) {
        if (findings.isInLibrary(error)) {
            missingEntryPoint(error, name);
        } else if (findings.errors().size() == 1
                && Character.isUpperCase(name.charAt(0))
                && isRoutine(name + HANDLER_SUFFIX, true)) {
            findings.advise(error, "as a value, the action is written ##" + name);
        }
    }

    /** The game's routine is the one that is misspelt, so the error belongs there. */
    private void missingEntryPoint(Diagnostic error, String name) {
        List<Sighting> routines = findings.search(ROUTINE, false);
        String meant = Suggestions.closest(
                name, routines.stream().map(each -> each.match().group(1)).toList());
        Remark use = new Remark(error.location(), "the library calls it here");
        SourceFile entry = findings.entryTo(findings.fileOf(error));
        for (Sighting routine : routines) {
            if (routine.match().group(1).equals(meant)
                    && findings.search("\\b" + meant + "\\s*\\(", false).isEmpty()) {
                String message = "The library looks for a routine called \"" + name + "\", so this cannot be spelt \""
                        + meant + '"';
                Remark advice = Findings.note("did you mean \"" + name + "\"?");
                findings.replace(
                        each -> each == error, findings.error(error.problem(), routine.position(1), message, advice));
                return;
            }
        }
        if (name.equalsIgnoreCase(START) && entry.isProgram()) {
            String message = "This library starts the game by calling \"" + START + "\": write that routine";
            Remark example = Findings.note("the least is [ " + START + "; location = first_room; ];");
            findings.replace(
                    each -> each == error, findings.error(error.problem(), entry.includedAt(), message, example, use));
        }
    }

    private void taken(Diagnostic error, String name) {
        Location first = error.notes().isEmpty() ? null : error.notes().get(0).location();
        String kind = first == null ? "" : error.notes().get(0).text();
        if (kind.endsWith("(attribute)") && error.message().endsWith("property")) {
            findings.advise(error, "to give the object this attribute, write it after 'has'");
        }
        if (first == null || !findings.isLibrary(first.file()) || !findings.holds(error)) {
            return;
        }
        String include = "Include \"" + findings.entryTo(first.file()).givenName() + "\";";
        boolean areRoutines = kind.endsWith("(routine)") && error.message().endsWith("routine");
        if (areRoutines && name.equalsIgnoreCase("Main")) {
            Diagnostic advised =
                    findings.advise(error, "the library has the Main routine: a game starts in one called " + START);
            findings.drop(each -> START.equalsIgnoreCase(Findings.nameIn(each)), advised);
        } else if (areRoutines) {
            findings.advise(error, "to use yours instead of the library's, put Replace " + name + "; above " + include);
        } else if (!findings.search("\\b(default|ifndef)\\s+" + name + "\\b", true)
                .isEmpty()) {
            findings.advise(error, "the library gave it a default: to choose the value, move this above " + include);
        } else {
            findings.advise(error, "the library has this name: try my_" + name);
        }
    }

    /** The linker sought a routine, but what the author wrote here is an action. */
    private void unknownAction(Diagnostic error, String name) {
        String suggestion = error.notes().isEmpty() ? "" : error.notes().get(0).text();
        if (name.endsWith(HANDLER_SUFFIX) && (isRoutine(name, false) || isRoutine(name, true))) {
            findings.advise(
                    error, "did you mean \"" + name.substring(0, name.length() - HANDLER_SUFFIX.length()) + "\"?");
        } else if (isRoutine(name, false)) {
            findings.advise(error, "rename the routine " + name + " to " + name + HANDLER_SUFFIX);
        } else if (suggestion.endsWith(HANDLER_SUFFIX + "\"?")) {
            findings.advise(error, suggestion.replace(HANDLER_SUFFIX + "\"?", "\"?"));
        }
    }

    private boolean isRoutine(String name, boolean inLibrary) {
        return !findings.search("\\[\\s*" + name + "\\b", inLibrary).isEmpty();
    }
}
