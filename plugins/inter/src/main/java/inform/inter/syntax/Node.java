package inform.inter.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One line of a program, with the lines indented under it. {@link Construct} says which parts each kind has. */
public final class Node {
    private final Construct construct;
    private final int position;
    private final String name;
    private @Nullable String type;
    private Term value = Term.Undefined.VALUE;
    private List<String> words = List.of();
    private Map<String, Term> annotations = Map.of();
    private List<Node> children = List.of();

    public Node(Construct construct, int position, String name) {
        this.construct = construct;
        this.position = position;
        this.name = name;
    }

    /** The same line in another place, with no annotations and nothing under it. */
    Node copyAt(int otherPosition) {
        return new Node(construct, otherPosition, name)
                .withType(type)
                .withValue(value)
                .withWords(words);
    }

    public Construct construct() {
        return construct;
    }

    public boolean is(Construct wanted) {
        return construct == wanted;
    }

    /** Whether it is a package that defines a function. */
    public boolean isFunction() {
        return construct == Construct.PACKAGE && words.get(0).equals("_code");
    }

    public int position() {
        return position;
    }

    public String name() {
        return name;
    }

    /** The type marker, without its brackets. */
    public @Nullable String type() {
        return type;
    }

    public Term value() {
        return value;
    }

    /** The value of a line that must have quoted text there. */
    public String text() {
        return ((Term.Quoted) value).text();
    }

    public List<String> words() {
        return words;
    }

    public List<Node> children() {
        return children;
    }

    public Node child(int index) {
        return children.get(index);
    }

    /** By their names, in the order written. One that is only a flag has the undefined value. */
    public Map<String, Term> annotations() {
        return annotations;
    }

    public @Nullable Term annotation(Annotation annotation) {
        return annotations.isEmpty() ? null : annotations.get(annotation.spelling());
    }

    /** The annotation's value, if that is quoted text. */
    public @Nullable String annotatedText(Annotation annotation) {
        return annotation(annotation) instanceof Term.Quoted quoted ? quoted.text() : null;
    }

    /** The name that its symbol asks to have in Inform 6. */
    public String translation() {
        String given = annotatedText(Annotation.TRANSLATION);
        return given != null ? given : name;
    }

    public boolean has(Annotation annotation) {
        return annotation(annotation) != null;
    }

    public Node withType(@Nullable String marker) {
        type = marker;
        return this;
    }

    public Node withValue(Term term) {
        value = term;
        return this;
    }

    public Node withWords(List<String> list) {
        words = list;
        return this;
    }

    public Node withChildren(List<Node> lines) {
        children = lines;
        return this;
    }

    public Node with(Annotation annotation) {
        return with(annotation, Term.Undefined.VALUE);
    }

    public Node with(Annotation annotation, Term term) {
        annotate(annotation.spelling(), term);
        return this;
    }

    void annotate(String annotation, Term term) {
        if (annotations.isEmpty()) {
            annotations = new LinkedHashMap<>();
        }
        annotations.put(annotation, term);
    }

    void add(Node child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(2);
        }
        children.add(child);
    }
}
