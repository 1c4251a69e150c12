package inform.emit.debug;

import inform.emit.debug.Reference.Use;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.Outline;
import inform.model.Program;
import inform.model.PropertyValue;
import inform.model.Symbol;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the names in the source into references. A routine's tree says what is done with most of them; a name that
 * has been folded away counts as a value.
 */
final class Mentions {
    private final Program program;
    private final Catalogue catalogue;
    private final SourceMap sources;
    private final ReferenceTable table;
    private final Map<Entry, TreeUses> trees;

    Mentions(
            Program program, Catalogue catalogue, SourceMap sources, ReferenceTable table, Map<Entry, TreeUses> trees) {
        this.program = program;
        this.catalogue = catalogue;
        this.sources = sources;
        this.table = table;
        this.trees = trees;
    }

    void addAll(Owners owners) {
        for (Map.Entry<Entry, TreeUses> tree : trees.entrySet()) {
            addTree(tree.getKey(), tree.getValue());
        }
        for (Outline.Mention mention : program.outline().mentions()) {
            // The compiler's name for a global, such as sys__glob0, uses the program's.
            Symbol symbol = mention.symbol();
            Entry to = catalogue.find(symbol.meaning() instanceof Global global ? global : symbol);
            if (to != null) {
                add(owners.at(mention.position()), to, mention.position());
            }
        }
    }

    private void addTree(Entry from, TreeUses tree) {
        for (Map.Entry<Entry, TreeUses.Tally> use : tree.tallies.entrySet()) {
            Entry to = use.getKey();
            Occurrences found = use.getValue().occurrences;
            if (to.kind != Entry.Kind.ROUTINE && !(to == table.globals && namesItsGlobals())) {
                Occurrences noted = table.add(from, new Reference(to, Use.NAME));
                noted.accesses.addAll(found.accesses);
                noted.flowInto(found.into());
                for (int i = 0; i < found.positions.size(); i++) {
                    noted.at(found.positions.get(i));
                }
            }
        }
        for (TreeUses.Send send : tree.sends) {
            table.add(from, new Reference(send.property(), Use.MESSAGE, 0, send.receiver()))
                    .at(send.position());
        }
    }

    /** A program that has {@code #g$name} uses the table of globals to reach those that it names. */
    private boolean namesItsGlobals() {
        for (Global global : program.globals().all()) {
            if (global.isExposed()) {
                return true;
            }
        }
        return false;
    }

    private void add(@Nullable Entry from, Entry to, int position) {
        if (to.kind == Entry.Kind.CONSTANT && to.position == position) {
            // Its own definition uses it, so it is a setting that the compiler reads.
            table.name(table.directives, to, Access.VALUE);
        } else if (from == null) {
            addInDirective(to);
        } else if (from.isObject() && from.meaning instanceof GameObject object) {
            addInObject(from, object, to, position);
        } else if (from != to && to.kind == Entry.Kind.ROUTINE) {
            if (!table.has(from, new Reference(to, Use.CALL)) && !table.has(from, new Reference(to, Use.ADDRESS))) {
                addValue(from, to, 0, position);
            }
        } else if (from != to && !isInTree(from, to)) {
            addValue(from, to, 0, position);
        }
    }

    /** Ifdef, Replace and Stub name a routine without using it, and a grammar line may since have been replaced. */
    private void addInDirective(Entry to) {
        if (to.kind != Entry.Kind.ROUTINE) {
            table.name(table.directives, to, to.kind == Entry.Kind.ACTION ? Access.COMPARE : Access.VALUE);
        }
    }

    /** Ticks off one of the times that the routine's tree has the name. */
    private boolean isInTree(Entry from, Entry to) {
        TreeUses tree = trees.get(from);
        TreeUses.Tally tally = tree == null ? null : tree.tallies.get(to);
        return tally != null && tally.spelled-- > 0;
    }

    private void addInObject(Entry from, GameObject object, Entry to, int position) {
        PropertyValue property = Owners.propertyAt(object, position);
        boolean held = property != null && holds(property, to);
        int number = property == null ? 0 : property.property().number();
        if (property != null && property.position() == position && to.kind == Entry.Kind.PROPERTY) {
            table.name(from, to, Access.PROVIDE).at(position);
        } else if (to.kind == Entry.Kind.ATTRIBUTE && !held && !isInSum(position)) {
            table.name(from, to, Access.WRITE).at(position);
        } else if (to.kind != Entry.Kind.ROUTINE && (held || !isRelative(object, to))) {
            addValue(from, to, number, position);
        }
    }

    /** The object's own element names its parent and its classes. */
    private static boolean isRelative(GameObject object, Entry entry) {
        return entry.isObject()
                && entry.meaning instanceof GameObject other
                && (object == other
                        || object.parent() == other
                        || object.declaredClasses().contains(other));
    }

    private static boolean holds(PropertyValue property, Entry entry) {
        return Arrays.asList(property.values()).contains(entry.meaning);
    }

    private void addValue(Entry from, Entry to, int property, int position) {
        Occurrences occurrences = table.name(from, to, Access.VALUE, property).at(position);
        occurrences.flowInto(null);
        if (to.isNumbered() && isInSum(position)) {
            occurrences.accesses.add(Access.COUNT);
        }
    }

    /** Folding leaves no trace of {@code n_to + 1} but in the source. */
    private boolean isInSum(int position) {
        SourceFile file = sources.fileAt(position);
        byte[] text = file.bytes();
        int before = skipBack(text, position - file.base() - 1, '(');
        int after = position - file.base();
        while (after < text.length && (Character.isJavaIdentifierPart(text[after]) || text[after] == '#')) {
            after++;
        }
        while (after < text.length && (text[after] == ')' || Character.isWhitespace(text[after]))) {
            after++;
        }
        // A sign with no operand before it only negates.
        int operand = skipBack(text, before - 1, ' ');
        return isSign(text, after)
                || isSign(text, before)
                        && operand >= 0
                        && (text[operand] == ')' || Character.isJavaIdentifierPart(text[operand]));
    }

    private static int skipBack(byte[] text, int from, char skipped) {
        int index = from;
        while (index >= 0 && (text[index] == skipped || Character.isWhitespace(text[index]))) {
            index--;
        }
        return index;
    }

    private static boolean isSign(byte[] text, int index) {
        return index >= 0 && index < text.length && (text[index] == '+' || text[index] == '-');
    }
}
