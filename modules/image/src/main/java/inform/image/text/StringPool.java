package inform.image.text;

import inform.emit.ThingMap;
import inform.model.Displaced;
import inform.model.Text;
import inform.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The strings that a story needs. Texts that read the same share one, unless the program can compare addresses. */
public final class StringPool {
    private final List<StoredString> strings = new ArrayList<>();
    private final ThingMap<StoredString> byText = new ThingMap<>();
    private final Map<Wording, StoredString> byWording = new HashMap<>(4096);

    /** Adds a text whose address is a value, and returns the text that stands for its string. */
    public Text add(Text text) {
        return store(text, text.use() == Text.Use.VALUE);
    }

    /** Adds a text that is only printed, and returns the text that stands for its string. */
    public Text share(Text text) {
        return store(text, false);
    }

    /** Adds the text, if any, that a value refers to. */
    public void addWithin(Value value) {
        if (value instanceof Text text) {
            add(text);
        } else if (value instanceof Displaced displaced) {
            addWithin(displaced.base());
        }
    }

    private Text store(Text text, boolean needsIdentity) {
        StoredString string = byText.get(text);
        if (string == null) {
            Wording wording = new Wording(text);
            string = byWording.get(wording);
            if (string == null || needsIdentity && !string.claim(text)) {
                string = new StoredString(text);
                strings.add(string);
                byWording.putIfAbsent(wording, string);
            } else {
                string.share(text);
            }
            byText.put(text, string);
        }
        if (needsIdentity) {
            string.claim(text);
        }
        return string.first();
    }

    /** In order of first use. */
    public List<StoredString> strings() {
        return strings;
    }

    public StoredString stringOf(Text text) {
        return Objects.requireNonNull(byText.get(text));
    }

    /** The bytes that the texts which share a string would take if each had its own. */
    public int saving() {
        int saved = 0;
        for (StoredString string : strings) {
            saved += string.sharers() * string.bytes().length;
        }
        return saved;
    }
}
