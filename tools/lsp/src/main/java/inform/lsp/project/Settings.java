package inform.lsp.project;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the client says about the project. Anything of the wrong shape is ignored.
 *
 * @param arguments for every game
 * @param games the main files that it names
 */
public record Settings(List<String> arguments, List<Entry> games) {
    public static final Settings NONE = new Settings(List.of(), List.of());
    private static final String SECTION = "i6";

    /** A main file, and the arguments for it alone. */
    public record Entry(String main, List<String> arguments) {}

    /** Reads the section, or an object that holds it; empty if it says nothing of ours. */
    public static Optional<Settings> of(@Nullable Object json) {
        if (!(json instanceof JsonObject section)
                || Stream.of(SECTION, "main", "games", "arguments").noneMatch(section::has)) {
            return Optional.empty();
        } else if (section.has(SECTION)) {
            return of(section.get(SECTION));
        }
        List<Entry> games = new ArrayList<>();
        strings(section.get("main")).forEach(main -> games.add(new Entry(main, List.of())));
        for (JsonElement game : items(section.get("games"))) {
            if (game instanceof JsonObject entry) {
                strings(entry.get("main")).forEach(main -> games.add(new Entry(main, strings(entry.get("arguments")))));
            }
        }
        return Optional.of(new Settings(strings(section.get("arguments")), List.copyOf(games)));
    }

    private static List<String> strings(@Nullable JsonElement json) {
        return items(json).stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .filter(text -> !text.isBlank())
                .toList();
    }

    private static List<JsonElement> items(@Nullable JsonElement json) {
        return json == null
                ? List.of()
                : json.isJsonArray() ? json.getAsJsonArray().asList() : List.of(json);
    }
}
