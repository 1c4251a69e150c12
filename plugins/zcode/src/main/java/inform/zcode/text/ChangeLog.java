package inform.zcode.text;

import inform.model.Text;
import inform.spi.CharacterSet;
import java.util.ArrayList;
import java.util.List;

/** The {@code Zcharacter} directives so far, spelled so that they have the same effect at the top of a program. */
final class ChangeLog {
    private final List<String> directives = new ArrayList<>();

    List<String> directives() {
        return List.copyOf(directives);
    }

    void restore(List<String> earlier) {
        directives.addAll(earlier);
    }

    void add(CharacterSet.Change change, List<int[]> rows) {
        StringBuilder out = new StringBuilder("Zcharacter");
        for (int[] row : rows) {
            out.append(
                    switch (change) {
                        case ADD_TO_ALPHABET -> " '" + escaped(row) + "'";
                        case SET_ALPHABET -> " \"" + escaped(row) + '"';
                        case SET_TABLE -> " table" + numbers(row);
                        case EXTEND_TABLE -> " table +" + numbers(row);
                        case ADD_TERMINATORS -> " terminating" + numbers(row);
                    });
        }
        directives.add(out + ";");
    }

    /** The latest directive spared this character because some text had used it, so a text must use it again. */
    void keep(int character) {
        String use = "Constant Alphabet__Kept \"" + escaped(character) + "\"; Undef Alphabet__Kept;";
        if (!directives.contains(use)) {
            directives.add(directives.size() - 1, use);
        }
    }

    private static String escaped(int... characters) {
        StringBuilder out = new StringBuilder();
        for (int character : characters) {
            int number = character & Text.CODE_MASK;
            out.append(number != character ? "@@" + number : "@{" + Integer.toHexString(number) + "}");
        }
        return out.toString();
    }

    private static String numbers(int[] characters) {
        StringBuilder out = new StringBuilder();
        for (int character : characters) {
            out.append(' ').append(character & Text.CODE_MASK);
        }
        return out.toString();
    }
}
