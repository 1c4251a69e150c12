package inform.analyzer.debug;

import inform.analyzer.model.Links;
import inform.analyzer.model.ObjectFacts;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the elements in which i6 lists references and inheritance; see docs/debug-format.md. */
final class ExactLinks {
    static final String REFERENCES = "i6-references";
    static final String OBJECTS = "i6-object";

    private static final String VERSION = "1";

    private final List<Element> elements = new ArrayList<>();
    private final Map<String, List<Symbol>> symbolsByKey = new HashMap<>();
    private final Links links = new Links();
    private boolean understood = true;

    static boolean isKnownVersion(Element element) {
        return element.text("version").equals(VERSION);
    }

    void add(Element element) {
        understood &= isKnownVersion(element);
        elements.add(element);
    }

    /** The links, or null if there are none or a later i6 wrote them, in which case the story file must serve. */
    @Nullable
    Links link(List<Element> records, List<Symbol> symbols) {
        if (elements.isEmpty() || !understood) {
            return null;
        }
        for (int i = 0; i < records.size(); i++) {
            Element record = records.get(i);
            symbolsByKey
                    .computeIfAbsent(record.name() + " " + record.text("identifier"), unused -> new ArrayList<>())
                    .add(symbols.get(i));
        }
        for (Element element : elements) {
            Symbol subject = resolve(element);
            if (element.name().equals(OBJECTS)) {
                describe(subject, element);
            } else {
                element.children("to").forEach(target -> refer(subject, target));
            }
        }
        return links;
    }

    private void describe(Symbol object, Element element) {
        Element parent = element.child("parent");
        List<Symbol> classes =
                element.children("inherits").stream().map(this::resolve).toList();
        links.describe(
                object,
                new ObjectFacts(
                        element.text("short-name"),
                        parent == null ? null : resolve(parent),
                        classes,
                        element.size("bytes")));
    }

    private void refer(Symbol from, Element target) {
        Symbol to = resolve(target);
        String use = target.text("use");
        if (!to.isRoutine()) {
            links.add(from, to, Use.NAME, false);
            if (use.equals("message")) {
                Element receiver = target.child("receiver");
                links.addSend(from, to.value(), receiver == null ? null : resolve(receiver));
            }
        } else if (target.child("property") != null) {
            links.addMethod(from, target.number("property", 0), to, false);
        } else {
            links.add(from, to, use.equals("call") ? Use.CALL : use.equals("address") ? Use.ADDRESS : Use.NAME, false);
        }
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
