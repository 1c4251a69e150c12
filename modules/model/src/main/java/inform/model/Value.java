package inform.model;

/**
 * A word that is fixed once the story is laid out.
 *
 * <p>{@link Symbol}, {@link ForwardReference} and {@link Action} stand for other values. They are resolved before any
 * pass or back end sees the program, in code and data alike.
 */
public sealed interface Value extends Operand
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

    /** What this stands for, once the whole program has been read. */
    default Value resolve() {
        return this;
    }
}
