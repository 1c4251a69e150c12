package inform.analyzer.debug;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One top-level XML element, small enough to hold while the rest of the file streams past. Attributes count as children. */
final class Element {
    /** Of no use to any report. */
    private static final Set<String> SKIPPED = Set.of("local-variable", "end-character");

    private static final int DEEPEST = 8;

    private final String name;
    private final int line;
    private final List<Element> children = new ArrayList<>();
    private String text = "";

    private Element(String name, int line) {
        this.name = name;
        this.line = line;
    }

    /** Reads the element whose name the parser has just passed. */
    static Element read(JsonParser parser, String name) throws IOException {
        return read(parser, name, parser.currentLocation().getLineNr(), 0);
    }

    private static Element read(JsonParser parser, String name, int line, int depth) throws IOException {
        Element element = new Element(name, line);
        JsonToken token = parser.nextToken();
        if (token != JsonToken.START_OBJECT) {
            element.text = token == JsonToken.VALUE_STRING ? parser.getText() : "";
            return element;
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String childName = parser.currentName();
            if (SKIPPED.contains(childName) || depth == DEEPEST) {
                parser.nextToken();
                parser.skipChildren();
            } else if (childName.isEmpty()) {
                // Jackson gives the text of an element with attributes as a nameless field.
                element.text = read(parser, childName, line, depth + 1).text;
            } else {
                element.children.add(read(parser, childName, line, depth + 1));
            }
        }
        return element;
    }

    String name() {
        return name;
    }

    List<Element> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    @Nullable
    Element child(String childName) {
        for (Element child : children) {
            if (child.name.equals(childName)) {
                return child;
            }
        }
        return null;
    }

    /** Takes out the children of this name, and returns them. */
    List<Element> remove(String childName) {
        List<Element> removed = children(childName);
        children.removeIf(child -> child.name.equals(childName));
        return removed;
    }

    /** The child's text as a list with spaces between its items. */
    List<String> words(String childName) {
        String list = text(childName);
        return list.isEmpty() ? List.of() : List.of(list.split(" "));
    }

    List<Integer> numbers(String childName) {
        return words(childName).stream().map(word -> parse(word, childName)).toList();
    }

    String text() {
        return text.strip();
    }

    /** The child's text, or nothing if there is no such child. */
    String text(String childName) {
        Element child = child(childName);
        return child == null ? "" : child.text();
    }

    /** The child's value as a machine word, which the file may write signed or unsigned. */
    int number(String childName, int otherwise) {
        String digits = text(childName);
        return digits.isEmpty() ? otherwise : parse(digits, childName);
    }

    private int parse(String digits, String childName) {
        try {
            return (int) Long.parseLong(digits);
        } catch (NumberFormatException e) {
            throw fault("has \"" + digits + "\" for its " + childName + ", which is not a number");
        }
    }

    /** The child's value, which is an address or a size. */
    int size(String childName) {
        int size = number(childName, 0);
        if (size < 0) {
            throw fault("has an impossible " + childName + ", " + text(childName));
        }
        return size;
    }

    BadRecordException fault(String problem) {
        String identifier = text("identifier");
        return new BadRecordException(
                line, "<" + name + "> " + (identifier.isEmpty() ? "" : identifier + " ") + problem);
    }
}
