package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Makes actions of the constants named {@code ##Name}. Their values mean nothing: they are numbered as first used. */
final class Actions {
    private final Layout layout;
    private final Map<String, Declaration> byName = new HashMap<>();

    Actions(Layout layout) {
        this.layout = layout;
    }

    /** A kit and the source text may both declare the same one. */
    void declare(Placed line) {
        Declaration earlier =
                byName.putIfAbsent(line.node().translation().toLowerCase(Locale.ROOT), line.declaration());
        if (earlier != null) {
            line.declaration().replaceWith(earlier);
        } else if (line.node().has(Annotation.FAKE_ACTION) || line.node().has(Annotation.ACTION)) {
            layout.section(Layout.Section.ACTIONS).add(line);
        }
    }

    /** Is told of each use of a symbol, in the order of the layout. */
    void noteUse(Declaration symbol) {
        Node node = symbol.node();
        if (node.name().startsWith("##")
                && node.is(Construct.CONSTANT)
                && !node.has(Annotation.ACTION)
                && !node.has(Annotation.FAKE_ACTION)) {
            layout.section(Layout.Section.ACTIONS).add(new Placed(node.with(Annotation.ACTION), symbol.scope()));
        }
    }
}
