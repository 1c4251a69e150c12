package inform.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A property that objects may provide: common ones have a default value and the lower numbers. */
public final class Property {
    /** The dictionary words that refer to an object. */
    public static final int NAME = 1;

    /** The classes that an object belongs to. */
    public static final int CLASSES = 2;

    /** Reserved for a back end, to find an object's individual properties. */
    public static final int INDIVIDUALS = 3;

    private final int number;
    private final boolean common;
    private final boolean additive;
    private final List<String> names = new ArrayList<>(1);
    private Value defaultValue = Numeral.ZERO;

    Property(int number, boolean common, boolean additive) {
        this.number = number;
        this.common = common;
        this.additive = additive;
    }

    public int number() {
        return number;
    }

    public boolean isCommon() {
        return common;
    }

    /** Whether inherited values are appended to an object's own rather than hidden by them. */
    public boolean isAdditive() {
        return additive;
    }

    /** Its name followed by its aliases; empty for the two hidden properties. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    public void addName(String name) {
        names.add(name);
    }

    public Value defaultValue() {
        return defaultValue;
    }

    public void setDefaultValue(Value value) {
        defaultValue = value;
    }

    @Override
    public String toString() {
        return names.isEmpty() ? Integer.toString(number) : names.get(0);
    }

    void saveIn(Snapshot snapshot) {
        Value savedDefaultValue = defaultValue;
        snapshot.add(() -> defaultValue = savedDefaultValue);
        snapshot.keep(names);
    }
}
