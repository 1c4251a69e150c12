package inform.i6t;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes apart the arguments of the commands that lay out an index. */
final class IndexCommands {
    private IndexCommands() {}

    /** Carries out a command, and returns what is wrong with it, if anything. */
    static @Nullable String run(String name, String argument, IndexHandler handler) {
        switch (name) {
            case "index" -> {
                String[] parts = argument.split("=", 2);
                if (!isComplete(parts, 2)) {
                    return expected(name, "title=explanation");
                }
                handler.file(firstWord(parts[0]) + ".html", parts[0], parts[1]);
            }
            case "index-page" -> {
                String[] parts = argument.split("=", 3);
                if (!isComplete(parts, 3)) {
                    return expected(name, "colour=title=explanation");
                }
                handler.page(firstWord(parts[1]), parts[0], parts[1], parts[2]);
            }
            case "index-element" -> {
                String[] parts = argument.split("=", 2);
                String[] heading = parts[0].split(" ", 2);
                if (!isComplete(parts, 2) || !isComplete(heading, 2)) {
                    return expected(name, "abbreviation title=explanation");
                }
                handler.element(heading[0], heading[1], parts[1]);
            }
            case "index-complete" -> handler.complete();
            default -> {
                return handler.other(name, argument) ? null : "There is no index command {-" + name + "}";
            }
        }
        return null;
    }

    private static boolean isComplete(String[] parts, int count) {
        return parts.length == count && !List.of(parts).contains("");
    }

    private static String firstWord(String title) {
        return title.split(" ", 2)[0];
    }

    private static String expected(String name, String form) {
        return "Expected {-" + name + ":" + form + "}";
    }
}
