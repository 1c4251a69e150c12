package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Scope;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.SymbolTable;
import inform.source.Diagnostics;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns Inter as Inform 7 writes it into Inter that means just what it says. Inform 7 leaves a good deal to its code
 * generators, and the aim here is the story that its Inform 6 would have made: the same objects, in the same order.
 */
public final class Conventions {
    private final Contents contents;
    private final Layout layout;
    private final Actions actions;
    private final Support support;
    private final Edition edition;

    private Conventions(List<Placed> lines, Edition edition) {
        this.contents = new Contents(lines);
        this.layout = new Layout(lines.get(0));
        this.actions = new Actions(layout);
        this.support = new Support(layout);
        this.edition = edition;
    }

    /**
     * Returns the lines to build in place of these checked ones, which are used up.
     *
     * @param predefined the compiler's own symbols, for which a file may have placeholders
     */
    public static List<Placed> spellOut(
            List<Placed> lines, List<Node> header, SymbolTable predefined, Target target, Diagnostics diagnostics) {
        return new Conventions(lines, Edition.of(header)).spellOut(predefined, target, diagnostics);
    }

    private List<Placed> spellOut(SymbolTable predefined, Target target, Diagnostics diagnostics) {
        layout.directives(Layout.Section.SETTINGS, "Constant Grammar__Version = 2;", layout.mainLine());
        Hooks hooks = new Hooks(support);
        hooks.supplyMissing(contents, layout);
        ConstantLines constants = new ConstantLines(layout, actions, predefined);
        constants.sort(contents.constants);
        Variables variables = new Variables(contents, layout);

        Declaration objectKind = contents.find("OBJECT_TY");
        PropertyCode propertyCode = null;
        if (objectKind != null) {
            PropertyStorage properties = layOutWorld(constants.pseudoObjects(), target, diagnostics);
            propertyCode = new PropertyCode(properties, objectKind, support, variables.scratch(), edition);
        } else {
            keepWorld();
        }
        for (Placed line : contents.others) {
            if (!line.node().is(Construct.DEFAULT_VALUE)) {
                line.node().withValue(Literals.withNames(line.node().text(), line.scope()));
            }
            layout.section(Layout.Section.OBJECTS).add(line);
        }
        layout.section(Layout.Section.FUNCTIONS).addAll(contents.functions);

        FunctionRewriter functions = new FunctionRewriter(contents, variables, actions, hooks, propertyCode);
        for (Placed line : layout.lines()) {
            if (line.node().isFunction()) {
                functions.rewrite(line);
            } else if (line.node().construct().place() == Construct.Place.DATA) {
                line.node().withValue(rewrite(line.node().value(), line.scope()));
            }
        }
        return layout.lines();
    }

    private PropertyStorage layOutWorld(List<Declaration> pseudoObjects, Target target, Diagnostics diagnostics) {
        KindTree tree = new KindTree(contents);
        Ownership ownership = new Ownership(contents);
        PropertyStorage properties = new PropertyStorage(contents, tree, layout, edition, target);
        ObjectTree objects = new ObjectTree(tree, ownership, properties, layout, diagnostics);
        objects.addClasses();
        objects.furnish(pseudoObjects);
        new ValueProperties(tree, ownership, properties, layout)
                .store(Metadata.valueOf(contents.find("BASE_KIND_HWM")));
        objects.addInstances(contents.typename("K3_direction"), contents.find("Compass"));
        properties.replaceNames();
        return properties;
    }

    /** Without Inform 7's numbers for its kinds, kinds and properties can only mean what the manual says. */
    private void keepWorld() {
        for (List<Placed> lines : List.of(
                contents.properties,
                contents.typenames,
                contents.instances,
                contents.permissions,
                contents.propertyValues)) {
            layout.section(Layout.Section.OBJECTS).addAll(lines);
        }
    }

    private Term rewrite(Term value, Scope scope) {
        if (value instanceof Term.Name name) {
            actions.noteUse(scope.get(name.path()));
        } else if (value instanceof Term.Braced braced) {
            List<Term> items = new ArrayList<>(braced.items().size());
            for (Term item : braced.items()) {
                items.add(
                        braced.form() == Term.Form.GRAMMAR && item instanceof Term.Word word
                                ? Literals.withoutFlags(word)
                                : rewrite(item, scope));
            }
            return new Term.Braced(braced.form(), braced.bounded(), items);
        }
        return Literals.respell(value);
    }
}
