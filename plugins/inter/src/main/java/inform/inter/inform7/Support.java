package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The run-time routines, in Inform 6, that lie beside this class. Each joins the program when it is first called. */
final class Support {
    /** Those that the others may call. */
    private static final List<String> SHARED = List.of("Inform7__Read", "Inform7__Write");

    private final Layout layout;
    private final Map<String, Declaration> plugs = new HashMap<>();

    Support(Layout layout) {
        this.layout = layout;
    }

    Node call(String routine, Node cause, List<Node> arguments) {
        return new Node(Construct.INV, cause.position(), include(routine).name()).withChildren(arguments);
    }

    Declaration include(String routine) {
        Declaration plug = plugs.get(routine);
        if (plug == null) {
            plug = layout.plug(routine);
            plugs.put(routine, plug);
            String source = sourceOf(routine);
            layout.directives(Layout.Section.SETTINGS, source, layout.mainLine());
            for (String shared : SHARED) {
                if (source.contains(shared)) {
                    include(shared);
                }
            }
        }
        return plug;
    }

    private static String sourceOf(String routine) {
        try (InputStream source = Objects.requireNonNull(Support.class.getResourceAsStream(routine + ".inf"))) {
            return new String(source.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
