package inform.compiler.random;

/** Ways to bring a constant to the place where it is used, so that no pattern in the code there gives it away. */
final class Disguise {
    private Disguise() {}

    /** An expression, which needs no brackets, whose value is the constant's. */
    static String of(Source source, Object constant) {
        return switch (source.dice.below(10)) {
            case 0 -> source.declareAnywhere("Pass", "[ %s value; return value; ];") + "(" + constant + ")";
            case 1 -> source.declareAnywhere("Give", "[ %s; return " + constant + "; ];") + "()";
            case 2 -> "(" + source.declareAnywhere("pair", "Array %s --> 1 " + constant + ";") + "-->1)";
            case 3 -> "(" + source.declareAnywhere("carrier", "Object %s with cargo " + constant + ";") + ".cargo)";
            case 4 -> inGlobal(source, constant);
            case 5 -> "(random(1) - 1 + " + constant + ")";
            default -> constant.toString();
        };
    }

    private static String inGlobal(Source source, Object constant) {
        String name = source.newName("holder");
        source.declareEarly("Global " + name + " = " + constant + ";");
        return name;
    }
}
