package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Primitive;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A kit's variables are global ones. The source text's share an array, since the Z-machine has room for only 240. */
final class Variables {
    private final Layout layout;
    private final Map<Declaration, Integer> indexes = new HashMap<>();
    private final List<Term> entries = new ArrayList<>(List.of(Term.Int.of(0)));
    private final Term.Name scratch;
    private Term array = Term.Undefined.VALUE;

    Variables(Contents contents, Layout layout) {
        this.layout = layout;
        if (contents.find("debug_flag") == null) {
            add("debug_flag"); // The veneer of a debugging build reads it.
        }
        scratch = Layout.nameOf(add("Inform7__Owner"));
        for (Placed line : contents.variables) {
            if (line.node().has(Annotation.ASSIMILATED)) {
                line.node().withValue(initialValue(line));
                layout.section(Layout.Section.VARIABLES).add(line);
            }
        }
        for (Placed line : contents.variables) {
            if (!line.node().has(Annotation.ASSIMILATED)) {
                indexes.put(line.declaration(), entries.size());
                entries.add(initialValue(line));
            }
        }
        if (!indexes.isEmpty()) {
            array = Layout.nameOf(layout.array(Layout.Section.VARIABLES, "Global_Vars", entries, layout.mainLine()));
        }
    }

    private Declaration add(String name) {
        return layout.define(Layout.Section.VARIABLES, Construct.VARIABLE, name, Term.Int.of(0), layout.mainLine());
    }

    /** Spelled to mean the same in any package. A text is named, which puts it before those of later sections. */
    private Term initialValue(Placed line) {
        Node node = line.node();
        if (node.value() instanceof Term.Quoted) {
            Declaration text = layout.define(Layout.Section.VARIABLES, Construct.CONSTANT, "text", node.value(), node);
            text.node().with(Annotation.ANONYMOUS);
            return Layout.nameOf(text);
        }
        return node.value() instanceof Term.Name name
                ? Layout.nameOf(line.scope().get(name.path()))
                : node.value();
    }

    /** A variable that holds a value within one condition. */
    Term.Name scratch() {
        return scratch;
    }

    /** The code that reads a variable which lies in the array; null for any other symbol. */
    @Nullable
    Node entryFor(Declaration symbol, Node use) {
        Integer index = symbol.is(Construct.VARIABLE) ? indexes.get(symbol) : null;
        return index == null
                ? null
                : Code.invoke(Primitive.LOOKUP, use, Code.value(array, use), Code.number(index, use));
    }
}
