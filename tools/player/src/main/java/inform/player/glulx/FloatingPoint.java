package inform.player.glulx;

import inform.opcodes.glulx.Mnemonic;

/**
 * The instructions on floats and doubles. Both are worked out in doubles, which round to the same float as arithmetic
 * in floats would.
 */
final class FloatingPoint {
    private final GlulxMachine machine;

    FloatingPoint(GlulxMachine machine) {
        this.machine = machine;
    }

    static boolean handles(Mnemonic op) {
        return op.code() >= Mnemonic.NUMTOF.code();
    }

    void execute(Instruction in, int[] operands) {
        boolean wide = in.op.code() >= Mnemonic.NUMTOD.code();
        double x = number(operands, 0, wide);
        double y = number(operands, 1, wide);
        switch (in.op) {
            case NUMTOF, NUMTOD -> store(in, operands[0], wide);
            case FTOD -> store(in, number(operands, 0, false), true);
            case DTOF -> store(in, x, false);
            case FTONUMZ, DTONUMZ -> machine.store(in, toInteger(x, operands[0]));
            case FTONUMN, DTONUMN -> machine.store(in, toInteger(roundHalfAway(x), operands[0]));
            case FMOD -> {
                store(in, x % y, false);
                machine.store(in.modes[3], in.values[3], Float.floatToRawIntBits((float) quotient(x, y)));
            }
            default -> {
                if (in.op.branches()) {
                    machine.branch(in, holds(in.op, x, y, number(operands, 2, wide)), operands[in.loads - 1]);
                } else {
                    store(in, compute(in.op, x, y), wide);
                }
            }
        }
    }

    private static double compute(Mnemonic op, double x, double y) {
        return switch (op) {
            case FADD, DADD -> x + y;
            case FSUB, DSUB -> x - y;
            case FMUL, DMUL -> x * y;
            case FDIV, DDIV -> x / y;
            case DMODR -> x % y;
            case DMODQ -> quotient(x, y);
            case CEIL, DCEIL -> Math.ceil(x);
            case FLOOR, DFLOOR -> Math.floor(x);
            case SQRT, DSQRT -> Math.sqrt(x);
            case EXP, DEXP -> Math.exp(x);
            case LOG, DLOG -> Math.log(x);
            // Java alone makes these cases NaN.
            case POW, DPOW -> x == 1 || x == -1 && Double.isInfinite(y) ? 1 : Math.pow(x, y);
            case SIN, DSIN -> Math.sin(x);
            case COS, DCOS -> Math.cos(x);
            case TAN, DTAN -> Math.tan(x);
            case ASIN, DASIN -> Math.asin(x);
            case ACOS, DACOS -> Math.acos(x);
            case ATAN, DATAN -> Math.atan(x);
            case ATAN2, DATAN2 -> Math.atan2(x, y);
            default -> throw new IllegalStateException("no case for " + op);
        };
    }

    private static boolean holds(Mnemonic op, double x, double y, double tolerance) {
        return switch (op) {
            case JFEQ -> isNear(x, y, (float) (x - y), tolerance);
            case JFNE -> !isNear(x, y, (float) (x - y), tolerance);
            case JDEQ -> isNear(x, y, x - y, tolerance);
            case JDNE -> !isNear(x, y, x - y, tolerance);
            case JFLT, JDLT -> x < y;
            case JFLE, JDLE -> x <= y;
            case JFGT, JDGT -> x > y;
            case JFGE, JDGE -> x >= y;
            case JISNAN, JDISNAN -> Double.isNaN(x);
            case JISINF, JDISINF -> Double.isInfinite(x);
            default -> throw new IllegalStateException("no case for " + op);
        };
    }

    private static boolean isNear(double x, double y, double difference, double tolerance) {
        return Double.isInfinite(x) && Double.isInfinite(y)
                ? x == y && !Double.isNaN(tolerance)
                : Math.abs(difference) <= Math.abs(tolerance);
    }

    private static double quotient(double x, double y) {
        return Math.copySign(Math.rint((x - x % y) / y), Math.copySign(1, x) * Math.copySign(1, y));
    }

    private static double roundHalfAway(double x) {
        double whole = Math.floor(Math.abs(x));
        return Math.copySign(Math.abs(x) - whole >= 0.5 ? whole + 1 : whole, x);
    }

    /** Even a NaN has a sign, in its first word. */
    private static int toInteger(double x, int firstWord) {
        return !Double.isNaN(x) ? (int) x : firstWord < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }

    private static double number(int[] operands, int index, boolean wide) {
        return wide
                ? Double.longBitsToDouble(
                        (long) operands[2 * index] << Integer.SIZE | Integer.toUnsignedLong(operands[2 * index + 1]))
                : Float.intBitsToFloat(operands[index]);
    }

    /** A double's low word is stored first. */
    private void store(Instruction in, double value, boolean wide) {
        long bits = wide ? Double.doubleToRawLongBits(value) : Float.floatToRawIntBits((float) value);
        machine.store(in, (int) bits);
        if (wide) {
            machine.store(in.modes[in.loads + 1], in.values[in.loads + 1], (int) (bits >>> Integer.SIZE));
        }
    }
}
