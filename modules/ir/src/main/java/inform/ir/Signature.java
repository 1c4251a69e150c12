package inform.ir;

import org.jspecify.annotations.Nullable;

/** How many operands an operation takes, and whether it has a result. */
record Signature(int fewest, int most, Result result) {
    private static final int ANY = Integer.MAX_VALUE;

    enum Result {
        NONE,
        REQUIRED,
        OPTIONAL
    }

    static Signature of(Op op, Machine machine) {
        return switch (op) {
            case COPY, NOT, NEGATE, PARENT, CHILD, SIBLING, NEXT_OBJECT -> new Signature(1, 1, Result.REQUIRED);
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, AND, OR, LOAD_BYTE, LOAD_WORD ->
                new Signature(2, 2, Result.REQUIRED);
            case GET_PROPERTY, PROPERTY_ADDRESS, PROPERTY_LENGTH -> new Signature(2, 2, Result.REQUIRED);
            case RANDOM -> new Signature(1, 1, Result.OPTIONAL);
            case CALL, GLK -> new Signature(1, ANY, Result.OPTIONAL);
            case LABEL, JUMP, QUIT, IF_SAVED, IF_RESTORED, PRINT_VERSION, NEW_LINE -> takes(0);
            case DISCARD, RETURN, IF_ZERO, IF_OBJECT, IF_GIVEN, REMOVE, FONT, STYLE -> takes(1);
            case PRINT_TEXT, PRINT_STRING, PRINT_NUMBER, PRINT_CHAR, PRINT_ADDRESS, PRINT_OBJECT -> takes(1);
            case IF_LESS, IF_GREATER, IF_IN, IF_HAS, SET_ATTRIBUTE, CLEAR_ATTRIBUTE, MOVE, SET_STRING, READ -> takes(2);
            case STORE_BYTE, STORE_WORD, PUT_PROPERTY -> takes(3);
            case IF_EQUAL -> new Signature(2, 1 + Math.min(machine.maxAlternatives(), ANY - 1), Result.NONE);
            case ASSEMBLY, RAW_BYTES, RAW_WORDS -> new Signature(0, ANY, Result.NONE);
        };
    }

    private static Signature takes(int count) {
        return new Signature(count, count, Result.NONE);
    }

    /** Why an instruction does not fit; null if it does. */
    @Nullable
    String misfit(Instruction instruction) {
        int count = instruction.operands().length;
        if (count < fewest || count > most) {
            return "it has " + count + " operands, but takes "
                    + (count < fewest ? "at least " + fewest : "at most " + most);
        } else if (instruction.result() == null) {
            return result == Result.REQUIRED ? "its result goes nowhere" : null;
        }
        return result == Result.NONE ? "it has no result to store" : null;
    }
}
