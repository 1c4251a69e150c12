package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Scope;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.List;

/** The program that is to be built. Its parts lie in memory, and are numbered, in the order of these sections. */
final class Layout {
    enum Section {
        SETTINGS,
        ACTIONS,
        PROPERTIES,
        VARIABLES,
        CONSTANTS,
        TEXTS,
        PROPERTY_ARRAYS,
        ARRAYS,
        KINDS,
        OBJECTS,
        FUNCTIONS,
        VERBS
    }

    private final Placed main;
    private final Scope scope;
    private final List<List<Placed>> sections = new ArrayList<>();
    private int additions;

    Layout(Placed main) {
        this.main = main;
        this.scope = main.scope().inside(main.node());
        for (int count = Section.values().length; count > 0; count--) {
            sections.add(new ArrayList<>());
        }
    }

    List<Placed> section(Section section) {
        return sections.get(section.ordinal());
    }

    /** Adds a symbol with this name in Inform 6. In Inter it has one that no file can spell, known everywhere. */
    Declaration define(Section section, Construct construct, String translation, Term value, Node cause) {
        Node node = new Node(construct, cause.position(), freshName()).withValue(value);
        Placed line = scope.add(node.with(Annotation.TRANSLATION, new Term.Quoted(translation)));
        section(section).add(line);
        return line.declaration();
    }

    Declaration array(Section section, String translation, List<Term> entries, Node cause) {
        return define(
                section, Construct.CONSTANT, translation, new Term.Braced(Term.Form.WORDS, false, entries), cause);
    }

    /** A symbol for something that has this name in Inform 6. */
    Declaration plug(String wanted) {
        Node node = new Node(Construct.PLUG, SourceMap.NOWHERE, freshName()).withValue(new Term.Quoted(wanted));
        return scope.add(node).declaration();
    }

    void directives(Section section, String text, Node cause) {
        Node splat = new Node(Construct.SPLAT, cause.position(), "").withValue(new Term.Quoted(text));
        section(section).add(new Placed(splat, scope));
    }

    private String freshName() {
        return " " + additions++;
    }

    /** The line to blame for what no line in particular has asked for. */
    Node mainLine() {
        return main.node();
    }

    static Term.Name nameOf(Declaration symbol) {
        return new Term.Name(symbol.name().startsWith(" ") ? symbol.name() : symbol.url());
    }

    List<Placed> lines() {
        List<Placed> lines = new ArrayList<>(List.of(main));
        for (List<Placed> section : sections) {
            lines.addAll(section);
        }
        return lines;
    }
}
