package inform.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes and properties of an object, or those that a class hands to its members. */
public final class Features {
    private final BitSet attributes = new BitSet();
    private final List<PropertyValue> properties = new ArrayList<>();
    private List<PropertyValue> behindPrivate = List.of();

    /** Starts with none. */
    public Features() {}

    /** The attributes that are set, by number. */
    public BitSet attributes() {
        return attributes;
    }

    /** Its own in the order written, then the inherited ones. Property 2 lists its classes, if it has any. */
    public List<PropertyValue> properties() {
        return Collections.unmodifiableList(properties);
    }

    /** The inherited public values that a private one overrides. In Z-code, other objects still see these. */
    public List<PropertyValue> behindPrivate() {
        return behindPrivate;
    }

    /** Adds values after any that the property already has. */
    public void append(PropertyValue addition) {
        int index = indexOf(properties, addition.property());
        if (index < 0) {
            properties.add(addition);
            return;
        }
        PropertyValue own = properties.get(index);
        Value[] joined = Arrays.copyOf(own.values(), own.values().length + addition.values().length);
        System.arraycopy(addition.values(), 0, joined, own.values().length, addition.values().length);
        properties.set(index, new PropertyValue(own.property(), joined, own.isPrivate(), own.position()));
    }

    /** Takes the properties that are missing here, and adds to the additive ones. */
    public void inheritProperties(Features inherited) {
        for (PropertyValue value : inherited.properties) {
            if (value.property().isAdditive() || indexOf(properties, value.property()) < 0) {
                append(value);
            } else if (!value.isPrivate()) {
                keepIfBehindPrivate(value);
            }
        }
        for (PropertyValue value : inherited.behindPrivate) {
            keepIfBehindPrivate(value);
        }
    }

    private void keepIfBehindPrivate(PropertyValue value) {
        if (properties.get(indexOf(properties, value.property())).isPrivate()
                && indexOf(behindPrivate, value.property()) < 0) {
            List<PropertyValue> longer = new ArrayList<>(behindPrivate);
            longer.add(value);
            behindPrivate = List.copyOf(longer);
        }
    }

    public @Nullable PropertyValue find(Property property) {
        int index = indexOf(properties, property);
        return index < 0 ? null : properties.get(index);
    }

    private static int indexOf(List<PropertyValue> values, Property property) {
        for (int index = 0; index < values.size(); index++) {
            if (values.get(index).property() == property) {
                return index;
            }
        }
        return -1;
    }

    void saveIn(Snapshot snapshot) {
        snapshot.keep(properties);
        BitSet savedAttributes = (BitSet) attributes.clone();
        List<PropertyValue> savedBehindPrivate = behindPrivate;
        snapshot.add(() -> {
            behindPrivate = savedBehindPrivate;
            attributes.clear();
            attributes.or(savedAttributes);
        });
        properties.forEach(property -> snapshot.keep(property.values()));
        behindPrivate.forEach(property -> snapshot.keep(property.values()));
    }
}
