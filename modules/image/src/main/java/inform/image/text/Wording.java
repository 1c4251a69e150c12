package inform.image.text;

import inform.model.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Characters as a key for a map. */
final class Wording {
    private final int[] characters;
    private final int hash;

    Wording(Text text) {
        characters = text.characters();
        hash = text.wordingHash();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wording wording && Arrays.equals(characters, wording.characters);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
