package inform.c;

import inform.image.MemoryImage;
import inform.image.ObjectFormat;
import org.jspecify.annotations.Nullable;

/** Spells reads and writes of arrays and objects. Only an address that is known to be good goes unchecked. */
final class Memory {
    private final MemoryImage image;
    private final ObjectFormat objects;
    private boolean isBusy;

    /** An expression, and its value if that is known now. */
    record Term(String text, @Nullable Integer value) {
        static Term of(int value) {
            return new Term(Literals.word(value), value);
        }
    }

    Memory(MemoryImage image, ObjectFormat objects) {
        this.image = image;
        this.objects = objects;
    }

    /** In busy code the checks are macros, which run faster. Elsewhere they are calls, which compile faster. */
    void setBusy(boolean busy) {
        isBusy = busy;
    }

    String loadWord(Term array, Term index) {
        Term address = entry(array, index, Integer.BYTES);
        return (liesWithin(address, 0) ? "GET(" : isBusy ? "LOAD_WORD(" : "load_word(") + address.text() + ")";
    }

    String loadByte(Term array, Term index) {
        Term address = entry(array, index, 1);
        return liesWithin(address, 0)
                ? "(word)memory[" + address.text() + "]"
                : (isBusy ? "LOAD_BYTE(" : "load_byte(") + address.text() + ")";
    }

    String storeWord(Term array, Term index, Term value) {
        Term address = entry(array, index, Integer.BYTES);
        String store = liesWithin(address, image.ramStart()) ? "SET(" : isBusy ? "STORE_WORD(" : "store_word(";
        return store + address.text() + ", " + value.text() + ");";
    }

    String storeByte(Term array, Term index, Term value) {
        return "store_byte(" + entry(array, index, 1).text() + ", " + value.text() + ");";
    }

    String field(Term object, ObjectFormat.Field field) {
        return loadWord(object, Term.of(objects.wordIndex(field)));
    }

    String isObject(Term value) {
        return loadByte(value, Term.of(0)) + " == " + ObjectFormat.TYPE;
    }

    /** The attributes begin after an object's type byte. */
    String has(Term object, Term attribute) {
        Integer bit = attribute.value();
        return bit == null
                ? "op_aloadbit(" + object.text() + " + 1, " + attribute.text() + ")"
                : loadByte(object, Term.of(1 + (bit >> 3))) + " & " + (1 << (bit & 7));
    }

    String give(Term object, Term attribute, boolean on) {
        return "op_astorebit(" + object.text() + " + 1, " + attribute.text() + (on ? ", 1);" : ", 0);");
    }

    private static Term entry(Term array, Term index, int size) {
        Integer start = array.value();
        Integer count = index.value();
        if (count == null) {
            return new Term(array.text() + " + " + (size == 1 ? "" : size + " * ") + index.text(), null);
        } else if (start != null) {
            return Term.of(start + count * size);
        }
        return count == 0 ? array : new Term(array.text() + " + " + Literals.word(count * size), null);
    }

    /** Memory never shrinks below its first size. */
    private boolean liesWithin(Term address, int lowest) {
        Integer known = address.value();
        return known != null && known >= lowest && known <= image.size() - Integer.BYTES;
    }
}
