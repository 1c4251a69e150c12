package inform.inter.inform7;

import inform.inter.syntax.Node;
import inform.options.Options;
import inform.options.Setting;
import inform.source.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The options that Inform 7's Inter counts on without asking for them. They are needed before it is parsed. */
public final class ImpliedSettings {
    private static final int USUAL_ATTRIBUTE_BYTES = 7;
    private static final int MOST_ATTRIBUTE_BYTES = 39;

    private static final String TRANSLATED = "__translation=\"";

    private ImpliedSettings() {}

    /** As in a {@code !%} line. */
    public static List<String> of(List<Node> header, SourceFile file, Options options) {
        List<String> settings = new ArrayList<>(List.of("$ZCODE_LESS_DICT_DATA=1", "$OMIT_UNUSED_ROUTINES=1"));
        int wordSize = wordSize(file);
        if (wordSize != 0) {
            settings.add(wordSize == Short.BYTES ? "-v8" : "-G");
        }
        if (Edition.of(header) == Edition.V10_2) {
            settings.addAll(List.of("$LONG_DICT_FLAG_BUG=0", "$DICT_IMPLICIT_SINGULAR=1", "$DICT_TRUNCATE_FLAG=1"));
            if (wordSize == Integer.BYTES) {
                settings.add("$DICT_CHAR_SIZE=4");
            }
            if (wordSize == Integer.BYTES && !options.isSet(Setting.NUM_ATTR_BYTES)) {
                settings.add("$NUM_ATTR_BYTES=" + attributeBytes(file));
            }
        }
        return settings;
    }

    /** That of the machine which the file was made for; 0 if it does not say. */
    private static int wordSize(SourceFile file) {
        int at = after("constant WORDSIZE = ", 0, file);
        return at < 0 ? 0 : file.bytes()[at] == '2' ? Short.BYTES : Integer.BYTES;
    }

    /** Enough for every either-or property to be an attribute, counting those with one translation as one. */
    private static int attributeBytes(SourceFile file) {
        Set<String> names = new HashSet<>();
        for (int at = after("property (", 0, file); at >= 0; at = after("property (", at, file)) {
            String[] words = file.decode(at, file.lineEnd(at)).split(" ");
            if (words.length > 1 && (words[0].equals("int2)") || words[0].endsWith("K_truth_state)"))) {
                boolean isTranslated = words.length > 2 && words[2].startsWith(TRANSLATED);
                names.add(isTranslated ? words[2].substring(TRANSLATED.length()).replace("\"", "") : words[1]);
            }
        }
        int bytes = USUAL_ATTRIBUTE_BYTES;
        while (bytes * Byte.SIZE < names.size() && bytes < MOST_ATTRIBUTE_BYTES) {
            bytes += Integer.BYTES;
        }
        return bytes;
    }

    /** The offset after the opening of the next indented line that opens so; -1 if there is none. */
    private static int after(String opening, int from, SourceFile file) {
        byte[] bytes = file.bytes();
        int last = file.length() - opening.length();
        char initial = opening.charAt(0);
        for (int at = from + 1; at <= last; at++) {
            if (bytes[at] == initial && bytes[at - 1] == '\t') {
                int matched = 1;
                while (matched < opening.length() && bytes[at + matched] == opening.charAt(matched)) {
                    matched++;
                }
                if (matched == opening.length()) {
                    return at + matched;
                }
            }
        }
        return -1;
    }
}
