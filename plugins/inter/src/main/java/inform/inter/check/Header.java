package inform.inter.check;

import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.source.Diagnostics;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the lines outside {@code main}, and keeps the primitives and origins that they declare. */
final class Header {
    private static final int NEWEST_VERSION = 8;
    private static final String VERSION = "([0-9]{1,6})(\\.[0-9]+){0,2}([-+].+)?";

    private final SourceMap sources;
    private final Diagnostics diagnostics;
    private final Map<String, Signature> primitives = new HashMap<>();
    private final Map<String, String> origins = new HashMap<>();

    Header(List<Node> top, SourceFile file, SourceMap sources, Diagnostics diagnostics) {
        this.sources = sources;
        this.diagnostics = diagnostics;
        int errors = diagnostics.errorCount();
        boolean hasPackage = false;
        for (Node node : top) {
            switch (node.construct()) {
                case VERSION -> checkVersion(node);
                case PRIMITIVE -> declarePrimitive(node);
                case ORIGIN -> origins.put(node.name(), node.text());
                case PACKAGE -> {
                    hasPackage = true;
                    checkMain(node);
                }
                default -> {}
            }
        }
        if (!hasPackage && diagnostics.errorCount() == errors) {
            diagnostics.report(Problem.SYNTAX, file.base(), "An Inter program needs the line \"package main _plain\"");
        }
    }

    private void checkMain(Node node) {
        if (!node.name().equals("main") || !node.words().get(0).equals("_plain")) {
            diagnostics.report(Problem.SYNTAX, node.position(), "The outermost package must be \"main _plain\"");
        }
    }

    private void checkVersion(Node node) {
        Matcher parts = Pattern.compile(VERSION).matcher(node.name());
        int major = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (major < 1 || major > NEWEST_VERSION) {
            diagnostics.report(
                    Problem.UNSUPPORTED,
                    node.position(),
                    "This is version " + node.name() + " of Inter, but only 1 to " + NEWEST_VERSION + " can be read");
        }
    }

    private void declarePrimitive(Node node) {
        String name = node.name();
        Signature signature = Signature.parse(node.words());
        Primitive known = Primitive.named(name);
        if (signature == null) {
            diagnostics.report(Problem.SYNTAX, node.position(), "Expected a signature, such as \"ref val -> void\"");
        } else if (primitives.putIfAbsent(name, signature) != null) {
            diagnostics.report(Problem.DUPLICATE_NAME, node.position(), name + " is declared already");
        } else if (known != null && !signature.equals(known.signature(name)) && !isOlderForm(known, signature)) {
            diagnostics.report(
                    Problem.INTER_CONTEXT,
                    node.position(),
                    "The signature of " + name + " is " + known.signature(name));
        }
    }

    private static boolean isOlderForm(Primitive primitive, Signature signature) {
        return primitive.isPropertyAccess() && signature.equals(Signature.of("val val -> val"));
    }

    /** Null if the primitive is neither standard nor declared. */
    @Nullable
    Signature signatureOf(String name, int operandCount) {
        Primitive known = Primitive.named(name);
        if (known != null && known.isPropertyAccess() && operandCount == 2) {
            return Signature.of("val val -> val");
        }
        return known != null && known.isStandard(name) ? known.signature(name) : primitives.get(name);
    }

    /** Makes later messages say where the lines after this one came from. */
    void applyProvenance(Node node) {
        String file = origins.get(node.name());
        if (node.value() instanceof Term.Int line && file != null) {
            sources.setOrigin(node.position(), file, (int) line.value(), 0);
        } else if (node.name().equals("-")) {
            sources.setOrigin(node.position(), null, 0, 0);
        } else {
            diagnostics.report(Problem.UNDEFINED_NAME, node.position(), "There is no origin " + node.name());
        }
    }
}
