package inform.model;

import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The objects, classes, attributes and properties, each numbered in the order declared. */
public final class World {
    /** {@code Class}, {@code Object}, {@code Routine} and {@code String} are the first objects. */
    public static final int METACLASS_COUNT = 4;

    private static final String[] METACLASSES = {"Class", "Object", "Routine", "String"};
    private static final String[] MESSAGES = {
        "create", "recreate", "destroy", "remaining", "copy", "call", "print", "print_to_array"
    };

    private final int firstIndividualProperty;
    private final List<GameObject> objects = new ArrayList<>();
    private final List<GameObject> classes = new ArrayList<>();
    private final List<Property> commonProperties = new ArrayList<>();
    private final List<Property> individualProperties = new ArrayList<>();
    private final List<List<String>> attributeNames = new ArrayList<>();

    World(SymbolTable symbols, int firstIndividualProperty) {
        this.firstIndividualProperty = firstIndividualProperty;
        symbols.predefine("nothing", Symbol.Kind.OBJECT, Numeral.ZERO);
        addCommonProperty(true).addName("name");
        symbols.predefine("name", Symbol.Kind.PROPERTY, Numeral.of(Property.NAME));
        addCommonProperty(true);
        addCommonProperty(false);
        for (String message : MESSAGES) {
            symbols.predefine(
                    message,
                    Symbol.Kind.INDIVIDUAL_PROPERTY,
                    Numeral.of(addIndividualProperty(message).number()));
        }
        for (String metaclass : METACLASSES) {
            symbols.predefine(metaclass, Symbol.Kind.CLASS, addClass(metaclass, SourceMap.NOWHERE));
        }
    }

    public GameObject addObject(@Nullable String name, Text shortName, int position) {
        GameObject object = new GameObject(objects.size() + 1, -1, name, shortName, position);
        objects.add(object);
        return object;
    }

    /** Adds a class. All but the metaclasses are children of {@code Class}. */
    public GameObject addClass(String name, int position) {
        Text shortName = Text.of(name, Text.Use.OBJECT_NAME, position);
        GameObject type = new GameObject(objects.size() + 1, classes.size(), name, shortName, position);
        if (classes.size() >= METACLASS_COUNT) {
            classes.get(0).adopt(type);
            addToClassList(type, type);
        }
        objects.add(type);
        classes.add(type);
        return type;
    }

    /** Gives an object or class the properties of its classes, the first class winning, and lists them in property 2. */
    public void inheritProperties(GameObject heir, List<GameObject> types) {

        for (GameObject type : types) {
            heir.addDeclaredClass(type);
            if (type.classNumber() < METACLASS_COUNT) {
                addToClassList(heir, type);
            }
            heir.features().inheritProperties(type.features());
        }
    }

    /** A class lists itself in this additive property, so its members come to list it and all its ancestors. */
    private void addToClassList(GameObject object, GameObject type) {
        object.features()
                .append(new PropertyValue(property(Property.CLASSES), new Value[] {type}, false, object.position()));
    }

    public Property addCommonProperty(boolean additive) {
        Property property = new Property(commonProperties.size() + 1, true, additive);
        commonProperties.add(property);
        return property;
    }

    public Property addIndividualProperty(String name) {
        Property property = new Property(firstIndividualProperty + individualProperties.size(), false, false);
        property.addName(name);
        individualProperties.add(property);
        return property;
    }

    /** Adds an attribute and returns its number. */
    public int addAttribute(String name) {
        attributeNames.add(new ArrayList<>(List.of(name)));
        return attributeNames.size() - 1;
    }

    public void addAttributeAlias(int attribute, String name) {
        attributeNames.get(attribute).add(name);
    }

    public Property property(int number) {
        return number < firstIndividualProperty
                ? commonProperties.get(number - 1)
                : individualProperties.get(number - firstIndividualProperty);
    }

    public int firstIndividualProperty() {
        return firstIndividualProperty;
    }

    /** In order of number, classes included. */
    public List<GameObject> objects() {
        return Collections.unmodifiableList(objects);
    }

    public List<GameObject> classes() {
        return Collections.unmodifiableList(classes);
    }

    public List<Property> commonProperties() {
        return Collections.unmodifiableList(commonProperties);
    }

    public List<Property> individualProperties() {
        return Collections.unmodifiableList(individualProperties);
    }

    /** For each attribute, its name followed by its aliases. */
    public List<List<String>> attributeNames() {
        return Collections.unmodifiableList(attributeNames);
    }

    void saveIn(Snapshot snapshot) {
        snapshot.keep(objects);
        snapshot.keep(classes);
        snapshot.keep(commonProperties);
        snapshot.keep(individualProperties);
        snapshot.keep(attributeNames);
        objects.forEach(each -> each.saveIn(snapshot));
        commonProperties.forEach(each -> each.saveIn(snapshot));
        individualProperties.forEach(each -> each.saveIn(snapshot));
        attributeNames.forEach(snapshot::keep);
    }
}
