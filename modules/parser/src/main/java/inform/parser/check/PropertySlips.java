package inform.parser.check;

import inform.model.DictionaryWord;
import inform.model.GameObject;
import inform.model.Program;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.Value;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Warns of slips in an object's properties that make a sound program, in which the property just does not work. */
public final class PropertySlips {
    private static final int SHORTEST_NAME = 4;
    private static final int SHORTEST_FOR_TWO_SLIPS = 10;

    /** The real name of a direction's property, by a likely guess at it. */
    private static final Map<String, String> DIRECTIONS = Map.of(
            "north_to", "n_to",
            "south_to", "s_to",
            "east_to", "e_to",
            "west_to", "w_to",
            "northeast_to", "ne_to",
            "northwest_to", "nw_to",
            "southeast_to", "se_to",
            "southwest_to", "sw_to",
            "up_to", "u_to",
            "down_to", "d_to");

    private final Program program;
    private final SourceMap sources;
    private final Diagnostics diagnostics;

    public PropertySlips(Program program, SourceMap sources, Diagnostics diagnostics) {
        this.program = program;
        this.sources = sources;
        this.diagnostics = diagnostics;
    }

    public void check() {
        Symbol description = program.symbols().find("description");
        boolean hasLibrary = description != null
                && description.position() != SourceMap.NOWHERE
                && description.kind() == Symbol.Kind.PROPERTY
                && sources.fileAt(description.position()).isSystem();
        for (GameObject object : program.world().objects()) {
            if (object.position() == SourceMap.NOWHERE
                    || sources.fileAt(object.position()).isSystem()) {
                continue;
            }
            for (PropertyValue given : object.features().properties()) {
                // One that comes before the object is inherited, and was checked in its class.
                if (given.position() < object.position()
                        || given.property().names().isEmpty()
                        || sources.fileAt(given.position()) != sources.fileAt(object.position())) {
                    continue;
                }
                if (!given.property().isCommon()) {
                    checkSpelling(object, given);
                } else if (hasLibrary && given.property().names().contains("description")) {
                    checkDescription(given);
                }
            }
        }
    }

    private void checkSpelling(GameObject object, PropertyValue given) {
        String name = given.property().names().get(0);
        Symbol symbol = program.symbols().find(name);
        String meant =
                symbol != null && symbol.position() == given.position() ? nearCommonProperty(name, object) : null;
        if (meant != null && appearsOnce(name)) {
            diagnostics.report(
                    Problem.MISSPELT_PROPERTY,
                    given.position(),
                    "This makes a new property called \"" + name + "\", which nothing reads",
                    Note.of("did you mean \"" + meant + "\"?"));
        }
    }

    private @Nullable String nearCommonProperty(String spelling, GameObject object) {
        String name = spelling.toLowerCase(Locale.ROOT);
        String direction = DIRECTIONS.get(name);
        for (Property common : program.world().commonProperties()) {
            for (String other : common.names()) {
                if (direction != null ? other.equals(direction) : isSlipFor(name, other)) {
                    PropertyValue own = object.features().find(common);
                    return own != null && own.position() > object.position() ? null : other;
                }
            }
        }
        return null;
    }

    /** Stricter than a suggestion for an unknown name, since here nothing else says that anything is wrong. */
    private static boolean isSlipFor(String name, String common) {
        return name.length() >= SHORTEST_NAME
                && name.charAt(0) == common.charAt(0)
                && !Character.isDigit(name.charAt(name.length() - 1))
                && isWithin(common.length() >= SHORTEST_FOR_TWO_SLIPS ? 2 : 1, name, 0, common, 0);
    }

    /** Whether so many insertions, deletions, changes or swaps make the rest of one word the rest of another. */
    private static boolean isWithin(int slips, String one, int from, String other, int otherFrom) {
        int at = from;
        int otherAt = otherFrom;
        while (at < one.length() && otherAt < other.length() && one.charAt(at) == other.charAt(otherAt)) {
            at++;
            otherAt++;
        }
        if (at == one.length() || otherAt == other.length()) {
            return one.length() - at + other.length() - otherAt <= slips;
        }
        boolean swapped = one.regionMatches(at + 1, other, otherAt, 1) && one.regionMatches(at, other, otherAt + 1, 1);
        return slips > 0
                && (isWithin(slips - 1, one, at + 1, other, otherAt)
                        || isWithin(slips - 1, one, at, other, otherAt + 1)
                        || isWithin(slips - 1, one, at + 1, other, otherAt + 1)
                        || swapped && isWithin(slips - 1, one, at + 2, other, otherAt + 2));
    }

    /** The text is searched, so that a use in an inactive part counts too. */
    private boolean appearsOnce(String name) {
        int count = 0;
        for (SourceFile file : sources.files()) {
            byte[] bytes = file.bytes();
            for (int start = 0, end; start < file.length(); start = end + 1) {
                for (end = start; bytes[end] == '_' || Character.isLetterOrDigit(bytes[end]); ) {
                    end++;
                }
                count += end - start == name.length() && file.decode(start, end).equalsIgnoreCase(name) ? 1 : 0;
            }
        }
        return count == 1;
    }

    private void checkDescription(PropertyValue given) {
        Value[] values = given.values();
        if (values[0] instanceof DictionaryWord word && word.spelling().contains(" ")) {
            diagnostics.report(
                    Problem.WRONG_TYPE,
                    given.position(),
                    "Single quotes make a dictionary word, which cannot be a description",
                    Note.of("put the text in double quotes"));
        } else if (values.length > 2
                && values[0] instanceof Text text
                && sources.fileAt(text.position()).isProgram()) {
            // A quoted word that happens to be a name makes the description a list of three values.
            SourceFile file = sources.fileAt(text.position());
            int quote = text.position() - file.base() + 1;
            while (quote < file.length() && file.bytes()[quote] != '"') {
                quote++;
            }
            if (quote < file.length() && Character.isLetterOrDigit(file.bytes()[quote + 1])) {
                diagnostics.report(Problem.WRONG_TYPE, file.base() + quote, InnerQuotes.MESSAGE);
            }
        }
    }
}
