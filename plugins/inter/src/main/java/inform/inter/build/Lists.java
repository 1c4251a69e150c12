package inform.inter.build;

import inform.inter.check.Placed;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.DataArray;
import inform.model.DictionaryWord;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.Value;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes arrays of the constants that are lists or structures. */
final class Lists {
    private static final int LARGEST_BYTE = 0xff;

    private final Site site;
    private final Symbols symbols;
    private final Terms terms;
    private final Map<Placed, DataArray> arrays = new LinkedHashMap<>();

    Lists(Site site, Symbols symbols, Terms terms) {
        this.site = site;
        this.symbols = symbols;
        this.terms = terms;
    }

    /** Gives the array its place in memory. Its size and entries may depend on later lines. */
    void declare(Placed line) {
        Node node = line.node();
        DataArray array = new DataArray(
                symbols.visibleName(line.declaration()), kindOf(node), node.has(Annotation.STATIC), node.position());
        site.program.addArray(array);
        symbols.define(line.declaration(), Symbol.Kind.ARRAY, array);
        arrays.put(line, array);
    }

    /** Inter's manual bounds {@code list of N bytes} with a byte, but calls bounded bytes in braces a buffer. */
    private static DataArray.Kind kindOf(Node node) {
        Term.Extent extent = node.value() instanceof Term.Extent given ? given : null;
        Term.Form form = extent != null ? extent.form() : ((Term.Braced) node.value()).form();
        boolean bounded = extent != null ? extent.bounded() : ((Term.Braced) node.value()).bounded();
        if (form != Term.Form.BYTES) {
            return bounded ? DataArray.Kind.TABLE : DataArray.Kind.WORDS;
        }
        if (!bounded) {
            return DataArray.Kind.BYTES;
        }
        boolean usuallyString = extent != null && !node.has(Annotation.BUFFER) && !node.has(Annotation.ASSIMILATED);
        return usuallyString || node.has(Annotation.STRING) ? DataArray.Kind.STRING : DataArray.Kind.BUFFER;
    }

    void fill() {
        for (Map.Entry<Placed, DataArray> array : arrays.entrySet()) {
            fill(array.getKey(), array.getValue());
        }
    }

    private void fill(Placed line, DataArray array) {
        Node node = line.node();
        Value[] entries = {};
        int length;
        if (node.value() instanceof Term.Extent extent) {
            length = terms.knownNumber(extent.size(), line, "The size of a list");
        } else {
            entries = terms.items((Term.Braced) node.value(), node, line.scope());
            length = entries.length;
        }
        if (length < 0) {
            length = site.badValue(node, "A list cannot have " + length + " entries on this machine")
                    .value();
        }
        if (array.kind() == DataArray.Kind.STRING && length > LARGEST_BYTE) {
            site.badValue(node, "A byte cannot hold the bound " + length + ": __buffer bounds a list with a word");
        }
        int entrySize = array.kind().entrySize(site.target.wordSize());
        site.checkLimit((long) length * entrySize, site.target.limits().arrayBytes(), "bytes in an array", node);
        for (int index = 0; entrySize == 1 && index < entries.length; index++) {
            entries[index] = asByte(entries[index], node);
        }
        array.fill(length, entries);
    }

    private Value asByte(Value entry, Node line) {
        Value known = Terms.known(entry);
        if (known instanceof Numeral number && (number.value() < Byte.MIN_VALUE || number.value() > LARGEST_BYTE)) {
            return site.badValue(line, number + " does not fit in a byte");
        }
        boolean isAddress = known instanceof Text || known instanceof DataArray || known instanceof DictionaryWord;
        return isAddress ? site.badValue(line, "The address of " + known + " does not fit in a byte") : entry;
    }
}
