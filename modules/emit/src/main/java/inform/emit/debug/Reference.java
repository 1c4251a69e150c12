package inform.emit.debug;

import org.jspecify.annotations.Nullable;

/**
 * One definition's use of another.
 *
 * @param property for what is in a property's value, that property's number; otherwise 0
 * @param receiver for a message, the object that it is sent to, if that is a constant
 */
record Reference(Entry to, Use use, int property, @Nullable Entry receiver) {
    /** The ways of using something, as the file spells them. */
    enum Use {
        CALL("call"),
        MESSAGE("message"),
        ADDRESS("address"),
        NAME("name");

        final String word;

        Use(String word) {
            this.word = word;
        }
    }

    Reference(Entry to, Use use) {
        this(to, use, 0, null);
    }

    // Written out because the generated methods are slow to start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reference that
                && to == that.to
                && use == that.use
                && property == that.property
                && receiver == that.receiver;
    }

    @Override
    public int hashCode() {
        return to.hashCode();
    }
}
