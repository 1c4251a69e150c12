package inform.model;

import org.jspecify.annotations.Nullable;

/** A constant such as {@code #dictionary_table}, whose value only the back end knows. */
public final class SystemConstant extends Value {
    private final String name;

    public SystemConstant(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SystemConstant constant && constant.name.equals(name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "#" + name;
    }
}
