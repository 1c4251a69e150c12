package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lines of a file by what they define, without its metadata and the insertions that linking has used up. */
final class Contents {
    final List<Placed> constants = new ArrayList<>();
    final List<Placed> variables = new ArrayList<>();
    final List<Placed> properties = new ArrayList<>();
    final List<Placed> permissions = new ArrayList<>();
    final List<Placed> propertyValues = new ArrayList<>();
    final List<Placed> typenames = new ArrayList<>();
    final List<Placed> instances = new ArrayList<>();
    final List<Placed> functions = new ArrayList<>();
    final List<Placed> others = new ArrayList<>();

    /** Inform 7 sees to it that no two of these symbols have the same name in Inform 6. */
    private final Map<String, Declaration> byTranslation = new HashMap<>();

    Contents(List<Placed> lines) {
        for (Placed line : lines) {
            Node node = line.node();
            switch (node.construct()) {
                case CONSTANT -> {
                    if (!node.name().startsWith("^")) {
                        define(line, constants);
                    }
                }
                case PACKAGE -> {
                    if (node.isFunction()) {
                        define(line, functions);
                    }
                }
                case VARIABLE -> define(line, variables);
                case PROPERTY -> properties.add(line);
                case PERMISSION -> permissions.add(line);
                case PROPERTY_VALUE -> propertyValues.add(line);
                case TYPENAME -> typenames.add(line);
                case INSTANCE -> instances.add(line);
                case SPLAT, APPEND, DEFAULT_VALUE -> others.add(line);
                default -> {}
            }
        }
    }

    private void define(Placed line, List<Placed> sort) {
        sort.add(line);
        byTranslation.putIfAbsent(line.node().translation(), line.declaration());
    }

    /** The constant, variable or function of this name, in whichever package. */
    @Nullable
    Declaration find(String translation) {
        return byTranslation.get(translation);
    }

    @Nullable
    Declaration typename(String name) {
        for (Placed line : typenames) {
            if (line.node().name().equals(name)) {
                return line.declaration().original();
            }
        }
        return null;
    }
}
