package inform.zcode.text;

import inform.emit.Columns;
import inform.emit.Statistics;
import inform.emit.abbreviations.AbbreviationSearch;
import inform.emit.abbreviations.Corpus;
import inform.model.DictionaryWord;
import inform.model.Text;
import inform.options.Setting;
import inform.options.Switch;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import java.io.PrintWriter;
import java.util.BitSet;
import java.util.List;

/** Settles the story's abbreviations and alphabet, which are the program's own or under -Os ours, and encodes the pool. */
public final class TextCompressor {
    private static final int COUNT_WIDTH = 8;

    private final TextPool pool;
    private final Zscii zscii;
    private final CompileContext context;
    private final Statistics statistics;
    private Alphabet alphabet;
    private Abbreviations abbreviations = new Abbreviations();

    public TextCompressor(TextPool pool, Zscii zscii, Statistics statistics, CompileContext context) {
        this.pool = pool;
        this.zscii = zscii;
        this.statistics = statistics;
        this.context = context;
        alphabet = zscii.alphabet();
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public Abbreviations abbreviations() {
        return abbreviations;
    }

    public void warnOfUseless(List<Text> declared) {
        for (Text text : declared) {
            if (TextEncoder.plainCost(zscii.translate(text), alphabet) <= Corpus.REFERENCE_COST) {
                String message = "The abbreviation " + text + " is too short to save room: lengthen it or remove it";
                context.diagnostics().report(Problem.USELESS_ABBREVIATION, text.position(), message);
            }
        }
    }

    /** Uses the abbreviations that the program declares, in the slots after those of the dynamic strings. */
    public void useDeclared(List<Text> declared) {
        int plain = declared.isEmpty() || !context.options().on(Switch.STATISTICS) ? 0 : encode();
        int slot = context.options().get(Setting.MAX_DYNAMIC_STRINGS);
        for (Text text : declared) {
            abbreviations.put(slot++, text, zscii.translate(text));
        }
        int size = encode();
        statistics.addSaving(plain == 0 ? 0 : plain - size, "abbreviations");
    }

    /** Chooses abbreviations for the slots that are not reserved. */
    public void useBest(BitSet reservedSlots) {
        int plain = encode();
        abbreviations = search(reservedSlots);
        statistics.addSaving(plain - encode(), "abbreviations");
    }

    /** Takes a better alphabet, if one pays for its table. */
    public void fitAlphabet(AlphabetFitter fitter, BitSet reservedSlots) {
        int before = encode();
        statistics.addSaving(before - tryAlphabet(fitter, reservedSlots, before), "a fitted alphabet");
    }

    /** The least that {@link #fitAlphabet} would save. */
    public int savingByAlphabet(AlphabetFitter fitter) {
        alphabet = fitter.fit(characterCounts());
        int fitted = encode() + Alphabet.SIZE;
        alphabet = zscii.alphabet();
        return Math.max(0, encode() - fitted);
    }

    private int[] characterCounts() {
        int[] counts = new int[Alphabet.CODE_COUNT];
        tally(counts, new int[Abbreviations.SLOTS]);
        return counts;
    }

    private int tryAlphabet(AlphabetFitter fitter, BitSet reservedSlots, int sizeBefore) {
        Abbreviations former = abbreviations;
        alphabet = fitter.fit(characterCounts());
        if (encode() + Alphabet.SIZE < sizeBefore) {
            // What is worth abbreviating depends on what the letters cost.
            int sameAbbreviations = encode();
            abbreviations = search(reservedSlots);
            if (encode() > sameAbbreviations) {
                abbreviations = former;
            }
            return encode() + Alphabet.SIZE;
        }
        alphabet = zscii.alphabet();
        return encode();
    }

    private Abbreviations search(BitSet reservedSlots) {
        Abbreviations found = new Abbreviations();
        int slot = -1;
        int free = Abbreviations.SLOTS - reservedSlots.cardinality();
        for (AbbreviationSearch.Choice choice : AbbreviationSearch.choose(corpus(), free)) {
            Text text = new Text(choice.characters(), Text.Use.ABBREVIATION, SourceMap.NOWHERE);
            slot = reservedSlots.nextClearBit(slot + 1);
            found.put(slot, text, zscii.translate(text));
        }
        return found;
    }

    /** Each copy of each text, as last laid out. */
    public Corpus corpus() {
        Corpus corpus = new Corpus(character -> alphabet.costOf(zscii.lookUp(character)));
        int addressedGranule = pool.alignment() / Short.BYTES * ZCharacters.PER_WORD;
        for (StoredText entry : pool.entries()) {
            int[] characters = zscii.charactersOf(entry.codes);
            for (int copy = 0; copy < entry.copiesInPlace(); copy++) {
                corpus.add(characters, ZCharacters.PER_WORD);
            }
            if (entry.addressed) {
                corpus.add(characters, addressedGranule);
            }
        }
        return corpus;
    }

    /** Returns the size of the texts and the abbreviations. */
    private int encode() {
        int size = pool.encode(alphabet, abbreviations, context);
        for (int slot = 0; slot < Abbreviations.SLOTS; slot++) {
            String phrase = abbreviations.at(slot);
            size += phrase.isEmpty() ? 0 : ZCharacters.bytesFor(TextEncoder.plainCost(phrase, alphabet));
        }
        return size;
    }

    /** Encodes the low strings, abbreviations now among them. They cannot themselves be abbreviated. */
    public void finish() {
        for (int slot = 0; slot < Abbreviations.SLOTS; slot++) {
            Text text = abbreviations.textAt(slot);
            if (text != null) {
                pool.lowStrings().add(new StoredText(text, abbreviations.at(slot)));
            }
        }
        TextEncoder plain = new TextEncoder(alphabet, new Abbreviations());
        for (StoredText entry : pool.lowStrings()) {
            entry.bytes = plain.encode(entry.codes);
        }
        statistics.addSaving(pool.savedBySharing(), "sharing printed strings");
    }

    private void tally(int[] characterCounts, int[] abbreviationCounts) {
        TextEncoder encoder = new TextEncoder(alphabet, abbreviations);
        for (StoredText entry : pool.entries()) {
            int copies = entry.copiesInPlace() + (entry.addressed ? 1 : 0);
            encoder.tally(entry.codes, copies, characterCounts, abbreviationCounts);
        }
    }

    /** What {@code -f} prints. */
    public void printFrequencies(PrintWriter out) {
        int[] uses = new int[Abbreviations.SLOTS];
        tally(new int[Alphabet.CODE_COUNT], uses);
        out.println("    uses   bytes  abbreviation");
        for (int slot = 0; slot < Abbreviations.SLOTS; slot++) {
            Text text = abbreviations.textAt(slot);
            if (text != null) {
                int savedByEach = TextEncoder.plainCost(abbreviations.at(slot), alphabet) - Corpus.REFERENCE_COST;
                int bytes = uses[slot] * savedByEach * Short.BYTES / ZCharacters.PER_WORD;
                out.println(Columns.right(uses[slot], COUNT_WIDTH) + Columns.right(bytes, COUNT_WIDTH) + "  " + text);
            }
        }
    }

    /** A word's key in the story, which differs from the program's if the alphabet does. */
    public String keyOf(DictionaryWord word) {
        if (alphabet == zscii.alphabet()) {
            return word.key();
        }
        ZCharacters run = new ZCharacters();
        boolean moved = false;
        for (char code : ZCharacters.unpackKey(word.key(), zscii.alphabet()).toCharArray()) {
            run.addLetter(code, alphabet);
            moved |= alphabet.slotOf(code) != zscii.alphabet().slotOf(code);
        }
        return moved ? zscii.packKey(run) : word.key();
    }
}
