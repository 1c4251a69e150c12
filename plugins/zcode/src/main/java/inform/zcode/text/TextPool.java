package inform.zcode.text;

import inform.model.Text;
import inform.spi.Batches;
import inform.spi.CompileContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every text that the story needs. It decides which printed texts are held in the code, and which are shared. */
public final class TextPool {
    private static final int PRINT_SIZE = 1;
    private static final int PRINT_PADDR_SIZE = 3;
    /** A new line and a return, which {@code print_ret} makes needless. */
    private static final int RETURN_SIZE = 2;

    private final Zscii zscii;
    private final int alignment;
    private final List<StoredText> entries = new ArrayList<>();
    private final List<StoredText> lowStrings = new ArrayList<>();
    private final Map<Text, StoredText> values = new IdentityHashMap<>();
    private final Map<Text, StoredText> unseen = new IdentityHashMap<>();
    private final Map<String, StoredText> byContent = new HashMap<>();

    /** Strings with addresses start at multiples of {@code alignment}. */
    public TextPool(Zscii zscii, int alignment) {
        this.zscii = zscii;
        this.alignment = alignment;
    }

    /** Adds a text whose address the program can see, so it is never merged with another. Says whether it is new. */
    public boolean addValue(Text text) {
        if (values.containsKey(text)) {
            return false;
        }
        String codes = zscii.translate(text);
        StoredText entry = new StoredText(text, codes);
        values.put(text, entry);
        if (text.use() == Text.Use.LOW_STRING) {
            lowStrings.add(entry);
        } else {
            entry.addressed = true;
            entries.add(entry);
            byContent.putIfAbsent(codes, entry);
        }
        return true;
    }

    /** Adds one instruction's printing of a text. Call this after every {@link #addValue}, so that it can share. */
    public void addPrint(Text text, boolean returns, boolean mayInline) {
        StoredText entry = merged(text);
        entry.prints++;
        entry.returningPrints += returns ? 1 : 0;
        entry.tooLongToInline |= !mayInline;
    }

    /** Adds a text that must be written where it is used. */
    public void addInPlace(Text text) {
        merged(text).fixedCopies++;
    }

    private StoredText merged(Text text) {
        String codes = zscii.translate(text);
        StoredText entry = byContent.get(codes);
        if (entry == null) {
            entry = new StoredText(text, codes);
            byContent.put(codes, entry);
            entries.add(entry);
        }
        unseen.put(text, entry);
        return entry;
    }

    /** The entry for a text that was added as printed or in place. */
    public StoredText entryOf(Text text) {
        return Objects.requireNonNull(unseen.get(text));
    }

    public boolean isInline(Text text) {
        StoredText entry = unseen.get(text);
        return text.use() == Text.Use.PRINTED && (entry == null || entry.copiesInPlace() > 0);
    }

    /** Those that lie in the strings area, in the order of the source, since programs compare their addresses. */
    public List<StoredText> addressed() {
        List<StoredText> addressed = new ArrayList<>();
        for (StoredText entry : entries) {
            if (entry.addressed) {
                addressed.add(entry);
            }
        }
        addressed.sort(StoredText.SOURCE_ORDER);
        return addressed;
    }

    /** The values of dynamic strings, then the abbreviations. */
    public List<StoredText> lowStrings() {
        return lowStrings;
    }

    /** The numbers of the dynamic strings that any text prints. */
    public BitSet dynamicStrings() {
        BitSet numbers = new BitSet();
        for (List<StoredText> list : List.of(entries, lowStrings)) {
            for (StoredText entry : list) {
                for (int character : entry.text.characters()) {
                    if ((character & Text.DYNAMIC) != 0) {
                        numbers.set(character & Text.CODE_MASK);
                    }
                }
            }
        }
        return numbers;
    }

    /** All but the low strings. */
    List<StoredText> entries() {
        return entries;
    }

    int alignment() {
        return alignment;
    }

    /** Encodes every text, and puts each printed one where it takes least room. Returns the bytes that they take. */
    int encode(Alphabet alphabet, Abbreviations abbreviations, CompileContext context) {
        new Batches(entries.size()) {
            @Override
            protected void run(int from, int to) {
                TextEncoder encoder = new TextEncoder(alphabet, abbreviations);
                for (StoredText entry : entries.subList(from, to)) {
                    entry.bytes = encoder.encode(entry.codes);
                }
            }
        }.runAll(context);
        int total = 0;
        for (StoredText entry : entries) {
            boolean isValue = values.get(entry.text) == entry;
            int stored = (entry.bytes.length + alignment - 1) / alignment * alignment;
            int shared = sharedCost(entry) + (isValue ? 0 : stored);
            entry.inline = entry.prints > 0 && !entry.tooLongToInline && inlineCost(entry) <= shared;
            entry.addressed = isValue || entry.prints > 0 && !entry.inline;
            total += entry.inline ? inlineCost(entry) : sharedCost(entry);
            total += entry.fixedCopies * entry.bytes.length + (entry.addressed ? stored : 0);
        }
        return total;
    }

    private static int inlineCost(StoredText entry) {
        return entry.prints * (PRINT_SIZE + entry.bytes.length);
    }

    private static int sharedCost(StoredText entry) {
        return entry.prints * PRINT_PADDR_SIZE + entry.returningPrints * RETURN_SIZE;
    }

    /** How much less the printed texts take than if each instruction had a copy of its own. */
    int savedBySharing() {
        int saved = 0;
        for (StoredText entry : entries) {
            if (!entry.inline && entry.prints > 0) {
                boolean isValue = values.get(entry.text) == entry;
                saved += Math.max(0, inlineCost(entry) - sharedCost(entry) - (isValue ? 0 : entry.bytes.length));
            }
        }
        return saved;
    }
}
