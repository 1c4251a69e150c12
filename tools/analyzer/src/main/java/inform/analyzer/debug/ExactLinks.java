package inform.analyzer.debug;

import inform.analyzer.model.Access;
import inform.analyzer.model.Block;
import inform.analyzer.model.Identifiers;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Links;
import inform.analyzer.model.Mention;
import inform.analyzer.model.ObjectFacts;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the elements in which i6 lists references, inheritance and the owners of bytes; see docs/debug-format.md. */
final class ExactLinks {
    static final String REFERENCES = "i6-references";
    static final String OBJECTS = "i6-object";
    static final String BLOCKS = "i6-block";
    static final String CONTENTS = "i6-contents";

    private static final String VERSION = "1";

    private final List<Element> elements = new ArrayList<>();
    private final Map<String, List<Symbol>> symbolsByKey = new HashMap<>();
    private final Map<String, Set<Access>> accessLists = new HashMap<>();
    private final Links links = new Links();
    private final List<Block> blocks = new ArrayList<>();
    private final Set<String> contents = new HashSet<>();
    private boolean understood = true;

    static boolean isKnownVersion(Element element) {
        return element.text("version").equals(VERSION);
    }

    void add(Element element) {
        understood &= isKnownVersion(element);
        elements.add(element);
    }

    /** Null if there are no links or a later i6 wrote them, in which case the story file must serve. */
    DebugFileReader.@Nullable Exact link(List<Element> records, List<Symbol> symbols) {
        if (elements.isEmpty() || !understood) {
            return null;
        }
        for (int i = 0; i < records.size(); i++) {
            Element record = records.get(i);
            symbolsByKey
                    .computeIfAbsent(record.name() + " " + record.text("identifier"), unused -> new ArrayList<>())
                    .add(symbols.get(i).isGenerated() ? links.table(Links.INLINED_VENEER) : symbols.get(i));
        }
        Identifiers identifiers = new Identifiers(symbols);
        for (Element element : elements) {
            switch (element.name()) {
                case CONTENTS -> contents.addAll(element.words("has"));
                case OBJECTS -> describe(resolve(element), element);
                case BLOCKS -> addBlock(element, identifiers);
                default -> {
                    Symbol from = resolve(element);
                    element.children("to").forEach(target -> refer(from, target));
                }
            }
        }
        return new DebugFileReader.Exact(links, contents.contains("access"), blocks);
    }

    private void describe(Symbol object, Element element) {
        Map<Integer, Integer> properties = new HashMap<>();
        element.children("provides").forEach(each -> properties.put(each.size("property"), each.size("values")));
        links.describe(
                object,
                new ObjectFacts(
                        element.text("short-name"),
                        resolveChild(element, "parent"),
                        element.children("inherits").stream().map(this::resolve).toList(),
                        element.size("bytes"),
                        properties,
                        element.children("has").stream()
                                .map(each -> each.size("attribute"))
                                .collect(Collectors.toSet())));
    }

    private void addBlock(Element element, Identifiers identifiers) {
        List<Block.User> users = new ArrayList<>();
        element.children("user").forEach(user -> users.add(new Block.User(resolve(user), user.size("property"))));
        identifiers.find(element.text("spelling")).ifPresent(named -> users.add(new Block.User(named, 0)));
        Block.Content content = Arrays.stream(Block.Content.values())
                .filter(each -> each.toString().equals(element.text("type")))
                .findFirst()
                .orElse(Block.Content.DATA);
        if (!users.isEmpty()) {
            blocks.add(new Block(content, element.size("address"), element.size("bytes"), users));
        }
    }

    private void refer(Symbol from, Element target) {
        Symbol to = resolve(target);
        Use use =
                switch (target.text("use")) {
                    case "call" -> to.isRoutine() ? Use.CALL : Use.NAME;
                    case "address" -> to.isRoutine() ? Use.ADDRESS : Use.NAME;
                    case "message" -> to.kind() == Kind.PROPERTY ? Use.MESSAGE : Use.NAME;
                    default -> Use.NAME;
                };
        Set<Access> accesses = accessLists.computeIfAbsent(
                target.text("access"),
                list -> Stream.of(list.split(" ")).map(Access::of).collect(Collectors.toSet()));
        links.add(new Mention(
                new Reference(from, to, use, false, target.numbers("lines")),
                accesses,
                target.number("property", 0),
                resolveChild(target, "into"),
                resolveChild(target, "receiver")));
    }

    private @Nullable Symbol resolveChild(Element element, String name) {
        Element child = element.child(name);
        return child == null ? null : resolve(child);
    }

    private Symbol resolve(Element mention) {
        String kind = mention.text("kind");
        String name = mention.text("name");
        if (kind.equals("table")) {
            return links.table(name);
        }
        List<Symbol> namesakes = symbolsByKey.getOrDefault(kind + " " + name, List.of());
        int occurrence = mention.size("occurrence");
        if (occurrence >= namesakes.size()) {
            throw mention.fault("names the " + kind + " " + name + ", which has no record");
        }
        return namesakes.get(occurrence);
    }
}
