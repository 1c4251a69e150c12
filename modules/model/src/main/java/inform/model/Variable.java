package inform.model;

/** A word that can be written as well as read. Each variable has one instance, so {@code ==} compares them. */
public abstract sealed class Variable extends Operand permits Local, Global, Stack {
    Variable() {}
}
