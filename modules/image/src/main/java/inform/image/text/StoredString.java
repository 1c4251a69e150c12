package inform.image.text;

import inform.model.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One string in the story, which may serve several texts that read the same. */
public final class StoredString {
    private static final byte[] NOT_ENCODED = {};

    private final Text first;
    private @Nullable List<Text> texts;
    private byte[] bytes = NOT_ENCODED;
    private @Nullable Text owner;

    StoredString(Text first) {
        this.first = first;
    }

    /** The text that stands for them all. */
    public Text first() {
        return first;
    }

    public List<Text> texts() {
        return texts == null ? List.of(first) : texts;
    }

    /** How many texts it serves besides the first. */
    int sharers() {
        return texts == null ? 0 : texts.size() - 1;
    }

    void share(Text text) {
        if (texts == null) {
            texts = new ArrayList<>();
            texts.add(first);
        }
        texts.add(text);
    }

    int[] characters() {
        return first.characters();
    }

    /** As the story holds it, once {@link StringEncoder} has run. */
    public byte[] bytes() {
        return bytes;
    }

    void setBytes(byte[] encoded) {
        bytes = encoded;
    }

    /** The one text of its texts that is a value, if any is. */
    public @Nullable Text owner() {
        return owner;
    }

    /** Takes it for a text whose address the program may see, unless another such text has it already. */
    boolean claim(Text text) {
        owner = owner == null ? text : owner;
        return owner == text;
    }
}
