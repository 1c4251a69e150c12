package inform.inter.syntax;

import java.util.ArrayList;
import java.util.List;

/** How names, texts and values are written. */
public final class Spelling {
    private Spelling() {}

    /**
     * Whether a symbol may be called this. Actions start with {@code ##} and system constants with {@code #}, and a
     * backtick follows a namespace.
     */
    public static boolean isName(String word) {
        int start = word.startsWith("##") ? 2 : word.startsWith("#") ? 1 : 0;
        for (int index = start; index < word.length(); index++) {
            char character = word.charAt(index);
            if (!isLetter(character) && (index == 0 || !isDigit(character) && character != '`')) {
                return false;
            }
        }
        return word.length() > start;
    }

    /** Whether a name can stand for its symbol anywhere that a value can, and not be taken for a keyword. */
    public static boolean isPlainValue(String name) {
        return isName(name)
                && !name.equals("undef")
                && !name.equals("bounded")
                && !name.startsWith("__")
                && (name.charAt(0) != '#' || name.startsWith("##"));
    }

    public static boolean isLetter(int character) {
        return character >= 'a' && character <= 'z' || character >= 'A' && character <= 'Z' || character == '_';
    }

    public static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    public static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\t", "\\t")
                + '"';
    }

    public static String of(Term term) {
        if (term instanceof Term.Name name) {
            return name.path();
        } else if (term instanceof Term.Int number) {
            return number.spelling();
        } else if (term instanceof Term.Quoted text) {
            return quoted(text.text());
        } else if (term instanceof Term.Real real) {
            return "r" + quoted(real.spelling());
        } else if (term instanceof Term.Word word) {
            return (word.plural() ? "dwp" : "dw") + quoted(word.text());
        } else if (term instanceof Term.Glob glob) {
            return "glob" + quoted(glob.text());
        } else if (term instanceof Term.Extent extent) {
            String unit = extent.form() == Term.Form.BYTES ? " bytes" : " words";
            return (extent.bounded() ? "bounded " : "") + "list of " + of(extent.size()) + unit;
        } else if (term instanceof Term.Braced braced) {
            List<String> items = new ArrayList<>();
            for (Term item : braced.items()) {
                items.add(of(item));
            }
            return (braced.bounded() ? "bounded " : "") + braced(braced.form(), items);
        }
        return "!undef";
    }

    public static String braced(Term.Form form, List<String> items) {
        return form.opening() + (items.isEmpty() ? "" : " " + String.join(", ", items)) + " }";
    }
}
