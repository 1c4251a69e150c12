package inform.driver.xml;

import inform.driver.PluginException;
import inform.source.Note;
import inform.source.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An element of a descriptor or pipeline, which can check itself and say where it is wrong. */
public record Element(
        String name, Map<String, String> attributes, List<Element> children, int line, Document document) {
    /** Refuses any attribute or child element that is not among these. */
    public Element allow(List<String> attributeNames, List<String> childNames) {
        for (String attribute : attributes.keySet()) {
            if (attribute.isEmpty()) {
                throw fault("<" + name + "> may not hold text");
            } else if (!attributeNames.contains(attribute)) {
                List<String> known = Stream.concat(attributeNames.stream(), childNames.stream())
                        .toList();
                throw fault(
                        "<" + name + "> may not have \"" + attribute + '"', Suggestions.didYouMean(attribute, known));
            }
        }
        for (Element child : children) {
            if (!childNames.contains(child.name)) {
                throw child.fault(
                        "<" + name + "> may not hold <" + child.name + ">",
                        Suggestions.didYouMean(child.name, childNames));
            }
        }
        return this;
    }

    /** The value of an attribute that must be there. */
    public String required(String attribute) {
        String value = attributes.get(attribute);
        if (value == null) {
            throw fault("<" + name + "> needs the attribute \"" + attribute + '"');
        }
        return value;
    }

    /** The words of an attribute that is a list; none if it is absent. */
    public List<String> words(String attribute) {
        String value = attributes.getOrDefault(attribute, "").strip();
        return value.isEmpty() ? List.of() : List.of(value.split("\\s+"));
    }

    /** Refuses a version number that is not from 1 to the newest that this compiler knows. */
    public void checkVersion(String attribute, int newest) {
        String value = required(attribute);
        if (!value.matches("[1-9][0-9]{0,8}")) {
            throw fault("the " + attribute + " version must be a whole number from 1 up, not \"" + value + '"');
        } else if (Integer.parseInt(value) > newest) {
            throw fault(
                    "it needs " + attribute + " version " + value + ", but this compiler has only version " + newest,
                    Note.of("a later release of i6 may accept it"));
        }
    }

    /** An error at this element. */
    public PluginException fault(String message, Note... notes) {
        return document.fault(line, message, notes);
    }
}
