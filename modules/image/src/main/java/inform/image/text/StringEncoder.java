package inform.image.text;

import inform.emit.Bytes;
import inform.emit.Columns;
import inform.emit.Segment;
import inform.emit.Statistics;
import inform.model.Text;
import inform.options.Switch;
import inform.spi.Batches;
import inform.spi.CompileContext;
import java.util.ArrayList;
import java.util.List;

/** Gives every string its bytes, and makes the table that decodes them. */
public final class StringEncoder {
    private static final int PLAIN = 0xe0;
    private static final int COMPRESSED = 0xe1;
    private static final int PLAIN_UNICODE = 0xe2;
    private static final int SCRATCH_SIZE = 256;

    private final CompileContext context;
    private final Alphabet alphabet = new Alphabet();
    private final Phrasebook book = new Phrasebook(alphabet);
    private final List<StoredString> compressed = new ArrayList<>();
    private final int[][] letters;
    private final int[][] symbols;
    private final HuffmanCode code;

    /** Encodes the strings. Under {@code -~H}, only those that cannot be stored plainly are compressed. */
    public StringEncoder(
            List<StoredString> strings, List<Text> abbreviations, boolean findsPhrases, CompileContext context) {
        this.context = context;
        boolean compresses = context.options().on(Switch.HUFFMAN);
        for (StoredString string : strings) {
            if (compresses || !DecodingTable.isPlain(string.characters())) {
                compressed.add(string);
            } else {
                string.setBytes(plain(string.characters()));
            }
        }
        letters = new int[compressed.size()][];
        for (int i = 0; i < letters.length; i++) {
            Text text = compressed.get(i).first();
            letters[i] = text.isLatin1() ? text.characters() : alphabet.symbolsOf(text.characters());
        }
        symbols = spell(abbreviations, findsPhrases);
        code = codeFor(symbols);
        compress();
    }

    private static byte[] plain(int[] characters) {
        int width = DecodingTable.widthOf(characters);
        Bytes out = new Bytes((characters.length + 2) * width);
        out.add(width == 1 ? PLAIN : PLAIN_UNICODE);
        out.align(width);
        DecodingTable.writeTerminated(characters, width, out);
        return out.toArray();
    }

    private int[][] spell(List<Text> abbreviations, boolean findsPhrases) {
        if (findsPhrases) {
            return new PhraseSearch(alphabet, book, letters, context).discover();
        }
        for (Text abbreviation : abbreviations) {
            phraseOf(abbreviation);
        }
        return book.phrases().isEmpty() ? letters : new PhraseSearch(alphabet, book, letters, context).applyKnown();
    }

    /** Negative for an abbreviation that cannot be a phrase, or is too short to gain by it. */
    private int phraseOf(Text abbreviation) {
        int[] characters = abbreviation.characters().clone();
        for (int i = 0; i < characters.length; i++) {
            characters[i] &= ~Text.NATIVE;
        }
        return characters.length > 1 && DecodingTable.isPlain(characters) ? book.add(characters) : -1;
    }

    private HuffmanCode codeFor(int[][] strings) {
        int[] counts = alphabet.count(strings);
        // A tree needs two leaves, even if there is no text.
        counts[Alphabet.END] = Math.max(1, counts[Alphabet.END]);
        counts[' '] = Math.max(1, counts[' ']);
        return new HuffmanCode(counts);
    }

    private void compress() {
        new Batches(symbols.length) {
            @Override
            protected void run(int from, int to) {
                Bytes out = new Bytes(SCRATCH_SIZE);
                for (int i = from; i < to; i++) {
                    out.clear();
                    out.add(COMPRESSED);
                    code.encode(symbols[i], out);
                    compressed.get(i).setBytes(out.toArray());
                }
            }
        }.runAll(context);
    }

    /** Whether any string is compressed. */
    public boolean needsTable() {
        return !compressed.isEmpty();
    }

    public void writeTable(Segment image) {
        DecodingTable.write(code, alphabet, image);
    }

    public void addStatistics(Statistics statistics, List<StoredString> strings) {
        int characters = 0;
        int bytes = 0;
        for (StoredString string : strings) {
            characters += string.characters().length;
            bytes += string.bytes().length;
        }
        statistics.add(strings.size(), "strings");
        statistics.add(characters, "characters in them");
        statistics.add(bytes, "bytes that they take");
        if (!book.phrases().isEmpty()) {
            statistics.addSaving(
                    sizeOf(letters, codeFor(letters)) - sizeOf(symbols, code), "phrases in the decoding table");
        }
    }

    private int sizeOf(int[][] strings, HuffmanCode theirCode) {
        Segment table = new Segment(SCRATCH_SIZE);
        DecodingTable.write(theirCode, alphabet, table);
        int size = table.size();
        for (int[] string : strings) {
            size += theirCode.sizeOf(string);
        }
        return size;
    }

    /** Prints how often each abbreviation is used, and about how many bytes it saves: what {@code -f} shows. */
    public void printFrequencies(List<Text> abbreviations) {
        int[] counts = alphabet.count(symbols);
        HuffmanCode unabbreviated = codeFor(letters);
        context.out().println("    uses   saved  abbreviation");
        for (Text abbreviation : abbreviations) {
            int phrase = phraseOf(abbreviation);
            int uses = phrase >= 0 && phrase < counts.length ? counts[phrase] : 0;
            int saved = uses == 0 ? 0 : savingOf(phrase, uses, unabbreviated);
            context.out()
                    .println(Columns.right(uses, Byte.SIZE) + Columns.right(saved, Byte.SIZE) + "  " + abbreviation);
        }
    }

    private int savingOf(int phrase, int uses, HuffmanCode unabbreviated) {
        int bits = -code.length(phrase);
        for (int letter : alphabet.symbolsOf(alphabet.spelling(phrase))) {
            bits += unabbreviated.length(letter);
        }
        return uses * bits / Byte.SIZE - DecodingTable.costOfPhrase(alphabet.spelling(phrase));
    }
}
