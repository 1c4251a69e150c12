package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Scope;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what holds each property, and gives each the array that describes it. */
final class PropertyStorage {
    /** How many attributes go to either-or properties that no kit declares, where attributes are scarce. */
    private static final int SPARE_ATTRIBUTES = 11;

    private static final int SPARE_ATTRIBUTES_IN_10_2 = 9;

    // The first word of a property's array.
    private static final int HELD_IN_PROPERTY = 1;
    private static final int HELD_IN_ATTRIBUTE = 2;

    private final Layout layout;
    private final KindTree tree;
    private final Map<Declaration, Set<Declaration>> permitted = new HashMap<>();
    private final Map<Declaration, Storage> bySymbol = new HashMap<>();
    private final Map<String, Storage> byName = new LinkedHashMap<>();
    private int spareAttributes;

    PropertyStorage(Contents contents, KindTree tree, Layout layout, Edition edition, Target target) {
        this.layout = layout;
        this.tree = tree;
        for (Placed line : contents.permissions) {
            permitted.putIfAbsent(line.subject(), new HashSet<>());
            permitted.get(line.subject()).add(line.owner());
        }
        Map<String, List<Declaration>> groups = new LinkedHashMap<>();
        group(contents.properties, true, groups);
        int unused = target.attributeCount();
        for (List<Declaration> forms : groups.values()) {
            unused -= Storage.isEitherOr(forms) ? 1 : 0;
        }
        group(contents.properties, false, groups);
        boolean isScarce = target.wordSize() == Short.BYTES;
        int share = edition == Edition.V10_1 ? SPARE_ATTRIBUTES : isScarce ? SPARE_ATTRIBUTES_IN_10_2 : unused;
        spareAttributes = Math.min(share, unused);
        for (List<Declaration> forms : groups.values()) {
            store(forms);
        }
    }

    private static void group(List<Placed> properties, boolean ofKits, Map<String, List<Declaration>> groups) {
        for (Placed line : properties) {
            if (line.node().has(Annotation.ASSIMILATED) == ofKits) {
                groups.putIfAbsent(line.node().translation(), new ArrayList<>());
                Objects.requireNonNull(groups.get(line.node().translation())).add(line.declaration());
            }
        }
    }

    private void store(List<Declaration> forms) {
        Node first = forms.get(0).node();
        String name = first.translation();
        boolean ofKit = first.has(Annotation.ASSIMILATED);
        boolean isAttribute = Storage.isEitherOr(forms) && (ofKit || isOnlyForObjects(forms) && spareAttributes-- > 0);
        Declaration slot =
                layout.define(Layout.Section.PROPERTIES, Construct.PROPERTY, name, Term.Undefined.VALUE, first);
        if (isAttribute || ofKit) {
            slot.node().with(isAttribute ? Annotation.ATTRIBUTE : Annotation.COMMON);
        }
        List<Term> entries = new ArrayList<>();
        entries.add(Term.Int.of(isAttribute ? HELD_IN_ATTRIBUTE : HELD_IN_PROPERTY));
        entries.add(Layout.nameOf(slot));
        entries.add(Term.Int.of(Storage.isEitherOr(forms) ? 1 : 0));
        entries.add(new Term.Quoted(Metadata.text(forms.get(forms.size() - 1), "^name", "<nameless>")));
        for (Declaration form : forms) {
            addOwners(permitted.getOrDefault(form, Set.of()), entries);
        }
        entries.add(Term.Int.of(-1));
        Storage storage =
                new Storage(forms, slot, layout.array(Layout.Section.PROPERTY_ARRAYS, "A_" + name, entries, first));
        byName.put(name, storage);
        bySymbol.put(storage.descriptor(), storage);
        for (Declaration form : forms) {
            bySymbol.put(form, storage);
        }
    }

    private boolean isOnlyForObjects(List<Declaration> forms) {
        for (Declaration form : forms) {
            for (Declaration owner : permitted.getOrDefault(form, Set.of())) {
                if (!tree.isOfKindOfObject(owner)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A permission for {@code object} is listed with one for each kind directly under it. */
    private void addOwners(Set<Declaration> owners, List<Term> entries) {
        if (owners.isEmpty()) {
            return;
        }
        for (List<Declaration> candidates : List.of(tree.kinds, tree.instances)) {
            for (Declaration candidate : candidates) {
                if (owners.contains(candidate) && tree.isOfKindOfObject(candidate)) {
                    entries.add(Layout.nameOf(candidate));
                }
            }
        }
        Declaration root = tree.root;
        if (root != null && owners.contains(root)) {
            entries.add(Layout.nameOf(root));
            for (Declaration kind : tree.kinds) {
                if (kind.type().parent() == root.type()) {
                    entries.add(Layout.nameOf(kind));
                }
            }
        }
    }

    /** The storage of a property, or of the array that its name has come to stand for. */
    @Nullable
    Storage of(@Nullable Declaration symbol) {
        return bySymbol.get(symbol);
    }

    @Nullable
    Storage named(String translation) {
        return byName.get(translation);
    }

    /** Gives a class or an object a value. Its names are those of the scope. */
    void give(Declaration owner, Storage storage, Term value, Node cause, Scope scope, Layout.Section section) {
        boolean isOff = value instanceof Term.Int number && number.value() == 0;
        Node line = new Node(
                        Construct.PROPERTY_VALUE,
                        cause.position(),
                        storage.slot().name())
                .withWords(List.of(Layout.nameOf(owner).path()))
                .withValue(storage.isAttribute() ? Term.Int.of(isOff ? 0 : 1) : value);
        layout.section(section).add(new Placed(line, scope));
    }

    /** From now on a property's name is that of its array. */
    void replaceNames() {
        for (Storage storage : byName.values()) {
            for (Declaration form : storage.forms()) {
                form.replaceWith(storage.descriptor());
            }
        }
    }
}
