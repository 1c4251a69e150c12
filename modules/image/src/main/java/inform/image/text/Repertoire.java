package inform.image.text;

import inform.model.Text;
import java.util.List;

/**
 * What a program's texts use beyond Latin-1, counting those that are left out of the story.
 *
 * @param dynamicStrings one more than the highest that is mentioned
 */
public record Repertoire(boolean hasUnicode, int dynamicStrings) {
    public static Repertoire of(List<Text> texts) {
        boolean hasUnicode = false;
        int dynamicStrings = 0;
        for (Text text : texts) {
            if (text.isLatin1()) {
                continue;
            }
            for (int character : text.characters()) {
                if (character < Alphabet.END) {
                    continue;
                }
                if ((character & Text.DYNAMIC) != 0) {
                    dynamicStrings = Math.max(dynamicStrings, (character & Text.CODE_MASK) + 1);
                } else {
                    hasUnicode |= (character & Text.CODE_MASK) >= Alphabet.END;
                }
            }
        }
        return new Repertoire(hasUnicode, dynamicStrings);
    }
}
