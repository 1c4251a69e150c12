package inform.inter.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one line. Older spellings become the same nodes as the current ones. */
final class LineParser {
    private static final List<String> LINK_STAGES = List.of("early", "before", "instead", "after");
    private static final List<String> TYPES_WITH_ARROWS = List.of("function", "rule");

    private final LineScanner in;
    private final TermParser terms;

    LineParser(LineScanner in) {
        this.in = in;
        this.terms = new TermParser(in);
    }

    /** Null for a line that means nothing. */
    @Nullable
    Node parse() {
        return annotated(instruction(in.word("an instruction")));
    }

    /** Reads the rest of the line, which can only be annotations. */
    @Nullable
    Node annotated(@Nullable Node node) {
        while (node != null && in.seesAnnotation()) {
            String annotation = in.word("an annotation");
            node.annotate(annotation, in.accept("=") ? terms.simple() : Term.Undefined.VALUE);
        }
        if (!in.atEnd()) {
            throw in.expected("the end of the line");
        }
        return node;
    }

    private @Nullable Node instruction(String keyword) {
        return switch (keyword) {
            case "val" -> operand(Construct.VAL);
            case "ref" -> operand(Construct.REF);
            case "inv" -> invocation();
            case "code" -> node(Construct.CODE, "");
            case "evaluation" -> node(Construct.EVALUATION, "");
            case "reference" -> node(Construct.REFERENCE, "");
            case "lab" -> node(Construct.LAB, marked(".", in.word("a label")));
            case "assembly" -> assembly();
            case "cast" -> cast();
            case "local" -> typed(Construct.LOCAL);
            case "property" -> typed(Construct.PROPERTY);
            case "constant" -> typed(Construct.CONSTANT).withValue(afterEquals().extended());
            case "variable" -> optionalValue(typed(Construct.VARIABLE));
            case "instance" -> instance();
            case "package" -> packageLine();
            case "typename", "kind" -> typename(keyword.equals("kind"));
            case "permission" -> permission();
            case "propertyvalue" -> propertyValue();
            case "defaultvalue" ->
                named(Construct.DEFAULT_VALUE).withValue(afterEquals().simple());
            case "append" -> withText(named(Construct.APPEND));
            case "insert" -> insert();
            case "link" -> link();
            case "splat" -> splat();
            case "plug" -> plug();
            case "socket" -> withSymbol(connector(Construct.SOCKET));
            case "symbol" -> symbol();
            case "version" -> named(Construct.VERSION);
            case "pragma" -> withText(named(Construct.PRAGMA));
            case "packagetype" -> node(Construct.PACKAGE_TYPE, packageType());
            case "primitive" ->
                node(Construct.PRIMITIVE, marked("!", in.word("a primitive"))).withWords(in.words());
            case "origin" -> withText(node(Construct.ORIGIN, marked("@", in.word("an origin"))));
            case "provenance" -> provenance();
            case "nop" -> null;
            default -> label(keyword);
        };
    }

    private Node label(String word) {
        if (!word.startsWith(".")) {
            throw new BadLine(in.start(), "There is no Inter instruction \"" + word + "\"");
        }
        return node(Construct.LABEL, marked(".", word));
    }

    /** {@code val (TYPE) VALUE}, or {@code val TYPE VALUE}. */
    private Node operand(Construct construct) {
        String type = in.seesTwoItems() ? in.word("a type") : marker();
        return node(construct, "").withType(type).withValue(terms.simple());
    }

    /** An opcode that the machine has no name for is described in quotes, as in Inform 6. */
    private Node invocation() {
        if (in.sees("@\"")) {
            in.expect("@");
            return node(Construct.INV, "@\"" + in.quoted() + "\"");
        }
        String name = in.word("a function, primitive or opcode");
        return name.startsWith("@") && name.endsWith(Notes.INDIRECT_MARK)
                ? node(Construct.INV, name.substring(0, name.length() - Notes.INDIRECT_MARK.length()))
                        .with(Annotation.INDIRECT)
                : node(Construct.INV, name);
    }

    private Node assembly() {
        Node node = named(Construct.ASSEMBLY);
        if (Marker.named(node.name()) == null) {
            throw in.fault("There is no assembly marker \"" + node.name() + "\"");
        }
        return node;
    }

    /** Inform writes the type {@code unchecked} here as nothing at all. */
    private Node cast() {
        String type = in.sees("<-") ? "unchecked" : in.word("a type");
        in.expectWord("<-");
        return node(Construct.CAST, in.seesWord() ? in.word("a type") : "unchecked")
                .withType(type);
    }

    /** {@code (TYPE) NAME}, or {@code NAME TYPE}. */
    private Node typed(Construct construct) {
        String type = marker();
        String name = in.word("a name");
        boolean isMetadata = construct == Construct.CONSTANT && name.startsWith("^");
        Node node = node(construct, isMetadata ? marked("^", name) : identifier(name));
        return node.withType(type == null && in.seesWord() ? in.word("a type") : type);
    }

    private Node instance() {
        Node node = optionalValue(typed(Construct.INSTANCE));
        if (node.type() == null) {
            throw new BadLine(in.start(), "An instance needs a type: instance (TYPE) " + node.name());
        }
        return node;
    }

    private Node packageLine() {
        String type = marker();
        Node node = node(Construct.PACKAGE, identifier(in.word("a name")));
        return node.withType(type).withWords(List.of(packageType()));
    }

    private String packageType() {
        return marked("_", in.word("a package type, such as _plain"));
    }

    private Node typename(boolean older) {
        Node node = node(Construct.TYPENAME, identifier(in.word("a name")));
        boolean subtype = in.accept("<=");
        if (!subtype && !in.accept("=") && !older) {
            throw in.expected("\"=\" or \"<=\"");
        }
        List<String> words = in.words();
        if (words.isEmpty()) {
            throw in.expected("a type");
        }
        if (older && words.contains("->") && !TYPES_WITH_ARROWS.contains(words.get(0))) {
            words.add(0, "function");
        }
        words.add(0, subtype ? "<=" : "=");
        return node.withWords(words);
    }

    /** {@code for OWNER to have PROPERTY}, or {@code PROPERTY OWNER}; then perhaps a list. */
    private Node permission() {
        Node node;
        if (in.acceptWord("for")) {
            List<String> owner = owner();
            in.expectWord("to");
            in.expectWord("have");
            node = named(Construct.PERMISSION).withWords(owner);
        } else {
            node = named(Construct.PERMISSION).withWords(owner());
        }
        return in.seesWord() ? withSymbol(node) : node;
    }

    private Node propertyValue() {
        Node node = named(Construct.PROPERTY_VALUE);
        in.acceptWord("of");
        return node.withWords(owner()).withValue(afterEquals().simple());
    }

    private List<String> owner() {
        return List.of(in.word("an instance or an enumerated type"));
    }

    /** After the text may come the name of a definition that it replaces, and then its file and line. */
    private Node insert() {
        Node node = withText(node(Construct.INSERT, ""));
        List<String> details = new ArrayList<>();
        while (in.sees("\"") || !details.isEmpty() && in.seesWord()) {
            details.add(Spelling.of(terms.simple()));
        }
        return node.withWords(details);
    }

    /** There is no template for a link to alter, so its place is passed over and its content inserted. */
    private Node link() {
        if (!LINK_STAGES.contains(in.word("a stage"))) {
            throw in.fault("The stage of a link is one of " + String.join(", ", LINK_STAGES));
        }
        in.quoted();
        in.quoted();
        Node node = withText(node(Construct.INSERT, ""));
        in.quoted();
        return node;
    }

    /** The code is the last text. Any before it are the annotation and namespace of a kit's directive. */
    private Node splat() {
        Node node = node(Construct.SPLAT, in.seesWord() ? in.word("a directive") : "");
        do {
            in.accept("&");
            withText(node);
        } while (in.sees("\""));
        return node;
    }

    /** A plug names what it wants or, once linked, points to what it has found. */
    private Node plug() {
        Node node = connector(Construct.PLUG);
        return in.seesWord() ? withSymbol(node) : withText(node);
    }

    private Node connector(Construct construct) {
        Node node = node(construct, identifier(in.word("a name")));
        in.expect("~~>");
        return node;
    }

    /** The older symbol tables: only an entry that points elsewhere says what no other line does. */
    private @Nullable Node symbol() {
        List<String> words = in.words();
        if (words.isEmpty()) {
            throw in.expected("a name");
        }
        if (in.accept("==")) {
            return withSymbol(node(Construct.SYMBOL, identifier(words.get(words.size() - 1))));
        }
        while (in.seesAnnotation()) {
            in.word("an annotation");
            if (in.accept("=")) {
                terms.simple();
            }
        }
        return null;
    }

    private Node provenance() {
        Node node = named(Construct.PROVENANCE);
        if (!node.name().equals("-") && !(node.withValue(terms.simple()).value() instanceof Term.Int)) {
            throw in.fault("A provenance ends with a line number");
        }
        return node;
    }

    private @Nullable String marker() {
        if (!in.accept("(")) {
            return null;
        }
        List<String> words = in.words();
        if (words.isEmpty()) {
            throw in.expected("a type");
        }
        in.expect(")");
        return String.join(" ", words);
    }

    private TermParser afterEquals() {
        in.expect("=");
        return terms;
    }

    private Node optionalValue(Node node) {
        return in.accept("=") ? node.withValue(terms.simple()) : node;
    }

    private Node withText(Node node) {
        return node.withValue(new Term.Quoted(in.quoted()));
    }

    private Node withSymbol(Node node) {
        return node.withValue(new Term.Name(in.word("a symbol")));
    }

    private Node named(Construct construct) {
        return node(construct, in.word("a name"));
    }

    private Node node(Construct construct, String name) {
        return new Node(construct, in.start(), name);
    }

    /** A name that must start with a mark, such as the full stop of a label. */
    private String marked(String mark, String word) {
        if (!word.startsWith(mark) || !Spelling.isName("_" + word.substring(mark.length()))) {
            throw in.fault("Expected a name that starts with \"" + mark + "\" but found " + word);
        }
        return word;
    }

    private String identifier(String word) {
        if (!Spelling.isName(word)) {
            throw in.fault("\"" + word + "\" is not a name, which is letters, underscores and, later on, digits");
        }
        return word;
    }
}
