package inform.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words that the game knows. Spellings that the machine stores alike are one word. */
public final class Dictionary {
    private final Map<String, DictionaryWord> byKey = new LinkedHashMap<>(1024);

    Dictionary() {}

    /** The entry for these stored bytes, which is added if it is new. */
    public DictionaryWord enter(String key, String spelling) {
        DictionaryWord word = byKey.get(key);
        if (word == null) {
            word = new DictionaryWord(key, spelling, byKey.size());
            byKey.put(key, word);
        }
        return word;
    }

    public @Nullable DictionaryWord find(String key) {
        return byKey.get(key);
    }

    /** Stores every word under the key that this map gives it, as when the machine's alphabet has changed. */
    public void rekey(Map<String, DictionaryWord> words) {
        byKey.clear();
        for (Map.Entry<String, DictionaryWord> entry : words.entrySet()) {
            entry.getValue().setKey(entry.getKey());
            byKey.put(entry.getKey(), entry.getValue());
        }
    }

    public int size() {
        return byKey.size();
    }

    /** In the order that the story holds them. */
    public List<DictionaryWord> sorted() {
        List<DictionaryWord> words = new ArrayList<>(byKey.values());
        Collections.sort(words);
        return words;
    }

    void saveIn(Snapshot snapshot) {
        snapshot.keep(byKey);
        byKey.values().forEach(each -> each.saveIn(snapshot));
    }
}
