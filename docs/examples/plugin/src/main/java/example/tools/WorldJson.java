package example.tools;

import inform.model.DictionaryWord;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Text;
import inform.model.Value;
import inform.model.World;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the world model into a JSON array, with one object to a line. */
record WorldJson(World world) {
    String write(boolean withClasses) {
        return world.objects().stream()
                .filter(object -> withClasses || !object.isClass())
                .map(this::describe)
                .collect(Collectors.joining(",\n  ", "[\n  ", "\n]\n"));
    }

    private String describe(GameObject object) {
        GameObject parent = object.parent();
        Stream<String> attributes = object.features().attributes().stream()
                .filter(number -> number < world.attributeNames().size())
                .mapToObj(number -> quote(world.attributeNames().get(number).get(0)));
        String properties = object.features().properties().stream()
                .filter(each -> !each.property().names().isEmpty())
                .map(each -> quote(each.property()) + ": "
                        + array(Stream.of(each.values()).map(WorldJson::value)))
                .collect(Collectors.joining(", ", "{", "}"));
        return "{\"id\": " + quote(object)
                + ", \"name\": " + value(object.shortName())
                + ", \"parent\": " + (parent == null ? "null" : quote(parent))
                + ", \"classes\": " + array(object.declaredClasses().stream().map(WorldJson::quote))
                + ", \"attributes\": " + array(attributes)
                + ", \"properties\": " + properties + "}";
    }

    /** Objects, routines and arrays are given by name. */
    private static String value(Value value) {
        if (value instanceof Text text) {
            return quote(text.spelling());
        } else if (value instanceof DictionaryWord word) {
            return quote(word.spelling());
        }
        return value instanceof Numeral ? value.toString() : quote(value);
    }

    private static String array(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "[", "]"));
    }

    private static String quote(Object text) {
        return text.toString()
                .chars()
                .mapToObj(each -> each < ' ' || each == '"' || each == '\\'
                        ? String.format("\\u%04x", each)
                        : Character.toString(each))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
