package inform.compiler;

import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A program compiled with {@code -k}: its debug file, parsed, and its story. */
record DebugXml(Element root, byte[] story) {
    static {
        // The tests run inside the compiler's module, which itself parses no XML.
        DebugXml.class
                .getModule()
                .addReads(ModuleLayer.boot().findModule("java.xml").orElseThrow());
    }

    static DebugXml of(Toolchain compiler, Path source, Machine machine, Path folder, String... flags)
            throws Exception {
        Path file = folder.resolve("gameinfo.dbg");
        String[] all = Stream.concat(Stream.of("-k", "+debugging_name=" + file), Stream.of(flags))
                .toArray(String[]::new);
        byte[] story = Files.readAllBytes(compiler.compile(source, machine, folder, all));
        return new DebugXml(
                DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getDocumentElement(),
                story);
    }

    List<Element> records(String tag) {
        return children(root, tag);
    }

    Element record(String tag, String identifier) {
        return records(tag).stream()
                .filter(record -> text(record, "identifier").equals(identifier))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + tag + " " + identifier));
    }

    static List<Element> children(Element parent, String tag) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && child.getTagName().equals(tag)) {
                children.add(child);
            }
        }
        return children;
    }

    /** The texts of the children with these tags, joined by spaces. */
    static String text(Element parent, String... tags) {
        return Stream.of(tags)
                .flatMap(tag -> children(parent, tag).stream())
                .map(child -> child.getTextContent().strip())
                .collect(Collectors.joining(" "));
    }

    static int number(Element parent, String tag) {
        return Integer.parseInt(text(parent, tag));
    }
}
