package inform.model;

/**
 * A word that is fixed once the story is laid out.
 *
 * <p>{@link Symbol}, {@link ForwardReference} and {@link Action} stand for other values. They are resolved before any
 * pass or back end sees the program, in code and data alike.
 */
public abstract sealed class Value extends Operand
        permits Numeral,
                Text,
                DictionaryWord,
                Routine,
                DataArray,
                GameObject,
                SystemConstant,
                GlobalAddress,
                Displaced,
                Symbol,
                ForwardReference,
                Action {

    Value() {}

    /** What this stands for, once the whole program has been read. */
    public Value resolve() {
        return this;
    }
}
