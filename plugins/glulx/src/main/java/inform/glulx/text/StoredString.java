package inform.glulx.text;

import inform.model.Text;
import java.util.ArrayList;
import java.util.List;

/** One string in the story, which may serve several texts that read the same. */
public final class StoredString {
    private final List<Text> texts = new ArrayList<>(1);
    private byte[] bytes = {};
    private boolean hasIdentity;

    StoredString() {}

    /** The first stands for them all. */
    public List<Text> texts() {
        return texts;
    }

    int[] characters() {
        return texts.get(0).characters();
    }

    /** As the story holds it, once {@link StringEncoder} has run. */
    public byte[] bytes() {
        return bytes;
    }

    void setBytes(byte[] encoded) {
        bytes = encoded;
    }

    /** Takes it for a text whose address the program can see, unless another such text has it already. */
    boolean claim() {
        boolean wasFree = !hasIdentity;
        hasIdentity = true;
        return wasFree;
    }
}
