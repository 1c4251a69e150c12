package inform.options;

import inform.source.SourceMap;
import inform.source.Suggestions;
import java.util.List;

/** Reads what follows a plus sign: {@code DIRS}, {@code name=DIRS}, or either after a second plus. */
final class PathParser {
    private PathParser() {}

    static void parse(OptionSink sink, String text) {
        boolean adding = text.startsWith("+");
        Assignment given = Assignment.split(adding ? text.substring(1) : text, '=');
        String value = given.value();
        if (value == null) {
            set(sink, PathOption.INCLUDE_PATH, given.name(), adding);
            return;
        }
        PathOption option = OptionLookup.find(PathOption.values(), given.name());
        if (option != null) {
            set(sink, option, value, adding);
        } else if (given.name().equalsIgnoreCase("module_path") || given.name().equalsIgnoreCase("temporary_path")) {
            sink.ignore("+" + given.name() + " is no longer needed");
        } else {
            sink.refuse(
                    "There is no path called \"" + given.name() + "\" (-h1 lists them)",
                    Suggestions.didYouMean(given.name(), OptionLookup.of(PathOption.values())));
        }
    }

    private static void set(OptionSink sink, PathOption option, String given, boolean adding) {
        String value = given.replace("\"", "");
        if (sink.position != SourceMap.NOWHERE) {
            // The file may have been written on Windows.
            value = value.replace('\\', '/');
        }
        if (!adding) {
            sink.choices.paths.remove(option);
        }
        if (!value.isEmpty()) {
            sink.choices.prepend(option, option.isList() ? List.of(value.split(",", -1)) : List.of(value));
        }
    }
}
