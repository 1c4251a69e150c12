package inform.emit;

import inform.model.Action;
import inform.model.DataArray;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Property;
import inform.model.Text;
import inform.model.Value;
import inform.model.World;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.List;

/**
 * The names that a story keeps so that it can print them: in run-time errors, {@code print (property)} and debugging
 * verbs. Each is a {@link Text}, or zero where a number has no name. Aliases are joined with slashes.
 */
public final class IdentifierNames {
    private final List<Text> texts = new ArrayList<>();
    private final List<Value> commonProperties = new ArrayList<>();
    private final List<Value> individualProperties = new ArrayList<>();
    private final List<Value> attributes = new ArrayList<>();
    private final List<Value> actions = new ArrayList<>();
    private final List<Value> fakeActions = new ArrayList<>();
    private final List<Value> arrays = new ArrayList<>();

    /** Collects the names, for a machine with room for this many attributes. */
    public IdentifierNames(Program program, int attributeCount) {
        World world = program.world();
        addProperties(world);
        Text unknown = text("<unknown attribute>");
        for (List<String> names : world.attributeNames()) {
            attributes.add(text(String.join("/", names)));
        }
        while (attributes.size() < attributeCount) {
            attributes.add(unknown);
        }
        for (Action action : program.grammar().actions()) {
            actions.add(text(action.name()));
        }
        for (Action action : program.grammar().fakeActions()) {
            fakeActions.add(text(action.name()));
        }
        for (DataArray array : program.arrays()) {
            String name = array.name();
            if (name != null) {
                arrays.add(text(name));
            }
        }
    }

    private void addProperties(World world) {
        commonProperties.add(Numeral.ZERO);
        for (Property property : world.commonProperties()) {
            commonProperties.add(nameOf(property));
        }
        while (commonProperties.size() < world.firstIndividualProperty()) {
            commonProperties.add(Numeral.ZERO);
        }
        for (Property property : world.individualProperties()) {
            individualProperties.add(nameOf(property));
        }
    }

    private Value nameOf(Property property) {
        return property.names().isEmpty() ? Numeral.ZERO : text(String.join("/", property.names()));
    }

    private Text text(String name) {
        Text text = Text.of(name, Text.Use.VALUE, SourceMap.NOWHERE);
        texts.add(text);
        return text;
    }

    /** Every name, once. */
    public List<Text> texts() {
        return texts;
    }

    /** By number, from 0 up to the first individual property. */
    public List<Value> commonProperties() {
        return commonProperties;
    }

    public List<Value> individualProperties() {
        return individualProperties;
    }

    /** By number, for every attribute that the machine has room for. */
    public List<Value> attributes() {
        return attributes;
    }

    public List<Value> actions() {
        return actions;
    }

    public List<Value> fakeActions() {
        return fakeActions;
    }

    /** By {@link DataArray#number()}. */
    public List<Value> arrays() {
        return arrays;
    }
}
