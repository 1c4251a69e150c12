package inform.zcode.text;

import inform.model.Text;
import java.util.Comparator;

/** A text that the story holds: an object's name, a string with an address, or the words of print statements. */
public final class StoredText {
    /** The texts that the compiler made, whose number is -1, come last. */
    static final Comparator<StoredText> SOURCE_ORDER = new Comparator<>() {
        @Override
        public int compare(StoredText one, StoredText other) {
            return Integer.compareUnsigned(one.text.number(), other.text.number());
        }
    };

    final Text text;
    final String codes;
    /** Whether it lies among the strings, rather than only within instructions or tables. */
    boolean addressed;
    /** How many instructions print it, and how many of those could return as well if they held it. */
    int prints;

    int returningPrints;
    /** Whether any of those instructions must not hold it. */
    boolean tooLongToInline;

    boolean inline;
    /** Copies that are held in place whatever happens: by assembly, or as a name. */
    int fixedCopies;

    byte[] bytes = {};

    StoredText(Text text, String codes) {
        this.text = text;
        this.codes = codes;
    }

    /** The value that stands for its address. */
    public Text text() {
        return text;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Whether the instructions that print it should hold it. */
    public boolean isInline() {
        return inline;
    }

    int copiesInPlace() {
        return fixedCopies + (inline ? prints : 0);
    }
}
