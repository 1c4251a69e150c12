package inform.inspect.text;

import inform.model.DataArray;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.Program;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.World;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a program's data: objects, properties, variables and arrays. */
public record WorldTables(Program program, PrintWriter out) {
    private static final String OBJECT_ROW = "  %6s %6s %7s %5s  %s%n";
    private static final String FEATURE_INDENT = " ".repeat(33);

    /** Prints the attributes and properties. */
    public void properties() {
        World world = program.world();
        out.println("Attributes:");
        for (int number = 0; number < world.attributeNames().size(); number++) {
            out.printf(
                    "  %4s %s%n",
                    number, String.join(" = ", world.attributeNames().get(number)));
        }
        out.println("Properties:");
        world.commonProperties().forEach(this::property);
        world.individualProperties().forEach(this::property);
    }

    private void property(Property property) {
        if (!property.names().isEmpty()) {
            String kind = property.isCommon() ? "common, default " + property.defaultValue() : "individual";
            String names = String.join(" = ", property.names());
            out.printf("  %4s %s (%s%s)%n", property.number(), names, property.isAdditive() ? "additive, " : "", kind);
        }
    }

    /** Prints the object tree, and if asked each object's classes, attributes and properties. */
    public void objects(boolean withFeatures) {
        out.println("Objects:");
        out.printf(OBJECT_ROW, "number", "parent", "sibling", "child", "name");
        for (GameObject object : program.world().objects()) {
            out.printf(
                    OBJECT_ROW,
                    object.number(),
                    numberOf(object.parent()),
                    numberOf(object.sibling()),
                    numberOf(object.child()),
                    object.isClass() ? object + " (class)" : object + " " + object.shortName());
            if (withFeatures) {
                features(object);
            }
        }
    }

    private void features(GameObject object) {
        List<List<String>> names = program.world().attributeNames();
        feature("class", object.declaredClasses());
        feature(
                "has",
                object.features().attributes().stream()
                        .mapToObj(number ->
                                number < names.size() ? names.get(number).get(0) : "" + number)
                        .toList());
        for (PropertyValue value : object.features().properties()) {
            if (!value.property().names().isEmpty()) {
                feature((value.isPrivate() ? "private " : "with ") + value.property(), List.of(value.values()));
            }
        }
    }

    private void feature(String label, List<?> values) {
        if (!values.isEmpty()) {
            out.println(FEATURE_INDENT + label + " " + Words.spaced(values));
        }
    }

    /** Prints the global variables and arrays, with what they hold at the start. */
    public void storage() {
        out.println("Globals:");
        for (Global global : program.globals().declared()) {
            out.printf("  %4s %s = %s%n", global.number(), global.name(), global.initial());
        }
        out.println("Arrays:");
        for (DataArray array : program.arrays()) {
            String entries = array.entries().length == 0 ? "" : ": " + Words.spaced(List.of(array.entries()));
            out.println("  " + array + " (" + Words.of(array.kind()) + ", length " + array.length() + ")" + entries);
        }
        out.println();
    }

    private static int numberOf(@Nullable GameObject object) {
        return object == null ? 0 : object.number();
    }
}
