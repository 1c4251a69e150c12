package inform.inter.build;

import inform.inter.check.Declaration;
import inform.inter.check.Scope;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.model.Label;
import inform.model.Local;
import inform.model.tree.Stmt;
import inform.source.Problem;
import inform.spi.InlineInform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The local variables and labels of the function being built. */
final class Frame {
    private final Site site;
    private final Map<Declaration, Local> locals = new HashMap<>();
    private final List<String> localNames = new ArrayList<>();
    private final Map<String, Label> labels = new HashMap<>();
    private final Map<Label, Node> unmarked = new LinkedHashMap<>();
    private final int declaredCount;
    private int labelCount;

    Frame(Site site, Node function, Scope scope) {
        this.site = site;
        for (Node line : function.children()) {
            if (line.is(Construct.LOCAL)) {
                locals.put(scope.declaredBy(line), add(line.translation(), line));
            }
        }
        declaredCount = localNames.size();
    }

    private Local add(String name, Node line) {
        localNames.add(name);
        site.checkLimit(localNames.size(), site.target.maxLocals(), "local variables", line);
        return Local.of(localNames.size() - 1);
    }

    /** Null if the symbol is not a local variable. */
    @Nullable
    Local local(Declaration symbol) {
        return locals.get(symbol);
    }

    /** A variable to hold a value within one statement. Each index gives a different one. */
    Local temporary(int index, Node line) {
        while (localNames.size() <= declaredCount + index) {
            add("temporary__" + (localNames.size() - declaredCount), line);
        }
        return Local.of(declaredCount + index);
    }

    List<String> localNames() {
        return List.copyOf(localNames);
    }

    /** The label that a {@code lab} names. */
    Label use(Node line) {
        boolean isNew = !labels.containsKey(line.name());
        Label label = labelNamed(line.name());
        if (isNew) {
            unmarked.put(label, line);
        }
        return label;
    }

    Label mark(Node line) {
        Label label = labelNamed(line.name());
        unmarked.remove(label);
        return label;
    }

    private Label labelNamed(String name) {
        Label label = labels.get(name);
        if (label == null) {
            label = new Label(labelCount++, name.substring(1));
            labels.put(name, label);
        }
        return label;
    }

    /** Reads statements in Inform 6, whose labels take the next ids. */
    Stmt inform(Node splat) {
        InlineInform.Statements read =
                site.inform.statements(site.piece(splat.text(), splat), localNames(), labelCount);
        labelCount += read.labelCount();
        return read.body();
    }

    int labelCount() {
        return labelCount;
    }

    void checkLabels() {
        for (Node line : unmarked.values()) {
            site.report(Problem.UNDEFINED_NAME, line, "Conditional compilation has left out the label " + line.name());
        }
    }
}
