package inform.inter.check;

import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import inform.model.tree.SystemFunction;
import java.util.List;
import java.util.Map;

/** The primitives that are simply one of Inform 6's operators, functions or commands. Reading and writing share this. */
public final class Counterparts {
    public static final Map<Primitive, Operator> OPERATORS = Map.ofEntries(
            Map.entry(Primitive.PLUS, Operator.ADD),
            Map.entry(Primitive.MINUS, Operator.SUBTRACT),
            Map.entry(Primitive.UNARY_MINUS, Operator.NEGATE),
            Map.entry(Primitive.TIMES, Operator.MULTIPLY),
            Map.entry(Primitive.DIVIDE, Operator.DIVIDE),
            Map.entry(Primitive.MODULO, Operator.REMAINDER),
            Map.entry(Primitive.NOT, Operator.LOGICAL_NOT),
            Map.entry(Primitive.AND, Operator.LOGICAL_AND),
            Map.entry(Primitive.OR, Operator.LOGICAL_OR),
            Map.entry(Primitive.BITWISE_AND, Operator.BITWISE_AND),
            Map.entry(Primitive.BITWISE_OR, Operator.BITWISE_OR),
            Map.entry(Primitive.BITWISE_NOT, Operator.BITWISE_NOT),
            Map.entry(Primitive.EQ, Operator.EQUAL),
            Map.entry(Primitive.NE, Operator.NOT_EQUAL),
            Map.entry(Primitive.GT, Operator.GREATER),
            Map.entry(Primitive.GE, Operator.GREATER_OR_EQUAL),
            Map.entry(Primitive.LT, Operator.LESS),
            Map.entry(Primitive.LE, Operator.LESS_OR_EQUAL),
            Map.entry(Primitive.ALTERNATIVE, Operator.OR),
            Map.entry(Primitive.SEQUENTIAL, Operator.COMMA),
            Map.entry(Primitive.STORE, Operator.ASSIGN),
            Map.entry(Primitive.POST_INCREMENT, Operator.POST_INCREMENT),
            Map.entry(Primitive.PRE_INCREMENT, Operator.PRE_INCREMENT),
            Map.entry(Primitive.POST_DECREMENT, Operator.POST_DECREMENT),
            Map.entry(Primitive.PRE_DECREMENT, Operator.PRE_DECREMENT),
            Map.entry(Primitive.LOOKUP, Operator.WORD_ENTRY),
            Map.entry(Primitive.LOOKUP_BYTE, Operator.BYTE_ENTRY),
            Map.entry(Primitive.PROPERTY_VALUE, Operator.PROPERTY),
            Map.entry(Primitive.PROPERTY_ARRAY, Operator.PROPERTY_ADDRESS),
            Map.entry(Primitive.PROPERTY_LENGTH, Operator.PROPERTY_LENGTH),
            Map.entry(Primitive.PROPERTY_EXISTS, Operator.PROVIDES),
            Map.entry(Primitive.IN, Operator.IN),
            Map.entry(Primitive.NOT_IN, Operator.NOTIN),
            Map.entry(Primitive.OF_CLASS, Operator.OFCLASS),
            Map.entry(Primitive.HAS, Operator.HAS),
            Map.entry(Primitive.HASNT, Operator.HASNT),
            Map.entry(Primitive.SUPERCLASS, Operator.SUPERCLASS));

    public static final Map<Primitive, SystemFunction> FUNCTIONS = Map.ofEntries(
            Map.entry(Primitive.RANDOM, SystemFunction.RANDOM),
            Map.entry(Primitive.RANDOM_ENTRY, SystemFunction.RANDOM_ENTRY),
            Map.entry(Primitive.PARENT, SystemFunction.PARENT),
            Map.entry(Primitive.CHILD, SystemFunction.CHILD),
            Map.entry(Primitive.CHILDREN, SystemFunction.CHILDREN),
            Map.entry(Primitive.SIBLING, SystemFunction.SIBLING),
            Map.entry(Primitive.ELDEST, SystemFunction.ELDEST),
            Map.entry(Primitive.YOUNGEST, SystemFunction.YOUNGEST),
            Map.entry(Primitive.ELDER, SystemFunction.ELDER),
            Map.entry(Primitive.YOUNGER, SystemFunction.YOUNGER),
            Map.entry(Primitive.METACLASS, SystemFunction.METACLASS),
            Map.entry(Primitive.INDIRECT, SystemFunction.INDIRECT),
            Map.entry(Primitive.GLK, SystemFunction.GLK));

    public static final Map<Primitive, Stmt.Command.Kind> COMMANDS = Map.ofEntries(
            Map.entry(Primitive.BREAK, Stmt.Command.Kind.BREAK),
            Map.entry(Primitive.CONTINUE, Stmt.Command.Kind.CONTINUE),
            Map.entry(Primitive.QUIT, Stmt.Command.Kind.QUIT),
            Map.entry(Primitive.RETURN, Stmt.Command.Kind.RETURN),
            Map.entry(Primitive.MOVE, Stmt.Command.Kind.MOVE),
            Map.entry(Primitive.REMOVE, Stmt.Command.Kind.REMOVE),
            Map.entry(Primitive.PERFORM, Stmt.Command.Kind.PERFORM),
            Map.entry(Primitive.PRINT, Stmt.Command.Kind.PRINT_TEXT),
            Map.entry(Primitive.PRINT_NUMBER, Stmt.Command.Kind.PRINT_NUMBER),
            Map.entry(Primitive.PRINT_CHAR, Stmt.Command.Kind.PRINT_CHAR),
            Map.entry(Primitive.PRINT_STRING, Stmt.Command.Kind.PRINT_STRING),
            Map.entry(Primitive.PRINT_DWORD, Stmt.Command.Kind.PRINT_ADDRESS),
            Map.entry(Primitive.PRINT_OBJ, Stmt.Command.Kind.PRINT_OBJECT),
            Map.entry(Primitive.PRINT_PROPERTY, Stmt.Command.Kind.PRINT_PROPERTY),
            Map.entry(Primitive.PRINT_NAME, Stmt.Command.Kind.PRINT_NAME),
            Map.entry(Primitive.PRINT_IN_WORDS, Stmt.Command.Kind.PRINT_IN_WORDS),
            Map.entry(Primitive.PRINT_DEF, Stmt.Command.Kind.PRINT_DEFINITE),
            Map.entry(Primitive.PRINT_CDEF, Stmt.Command.Kind.PRINT_DEFINITE_CAPITAL),
            Map.entry(Primitive.PRINT_INDEF, Stmt.Command.Kind.PRINT_INDEFINITE),
            Map.entry(Primitive.PRINT_CINDEF, Stmt.Command.Kind.PRINT_INDEFINITE_CAPITAL),
            Map.entry(Primitive.PRINT_NL, Stmt.Command.Kind.NEW_LINE),
            Map.entry(Primitive.SPACES, Stmt.Command.Kind.SPACES),
            Map.entry(Primitive.INVERSION, Stmt.Command.Kind.INVERSION),
            Map.entry(Primitive.BOX_TABLE, Stmt.Command.Kind.BOX),
            Map.entry(Primitive.FONT, Stmt.Command.Kind.FONT),
            Map.entry(Primitive.STYLE, Stmt.Command.Kind.STYLE),
            Map.entry(Primitive.READ, Stmt.Command.Kind.READ),
            Map.entry(Primitive.SET_STRING, Stmt.Command.Kind.SET_STRING));

    /** Inform 6's number for each of Inter's styles: roman, bold, italic, reverse, and our own fixed pitch. */
    public static final List<Integer> STYLES = List.of(0, 2, 4, 1, 8);

    /** Inform 6's number for each of Inter's fonts: proportional and fixed. */
    public static final List<Integer> FONTS = List.of(1, 0);

    /** The opcodes that stand for {@code @ -> ...} and {@code @ --> ...}. */
    public static final String RAW_BYTES = "@->";

    public static final String RAW_WORDS = "@-->";

    /** The two constants through which a program chooses the form of its grammar table. */
    public static final String GRAMMAR_VERSION = "Grammar__Version";

    public static final String GRAMMAR_META = "Grammar_Meta__Value";
    public static final List<String> GRAMMAR_SETTINGS = List.of(GRAMMAR_VERSION, GRAMMAR_META);

    private Counterparts() {}
}
