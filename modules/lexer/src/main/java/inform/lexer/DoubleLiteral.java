package inform.lexer;

/**
 * Evaluates a double-precision literal digit by digit. The result can be a few units in the last place from the nearest
 * double, but it is the one that existing programs were tested with, and some of them compare bits.
 */
final class DoubleLiteral {
    private static final int STRIDE = 8;

    /** From the power {@code -STRIDE} to {@code STRIDE}. */
    private static final double[] POWERS = {
        1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8
    };

    private static final int HIGHEST_EXPONENT = 308;

    private DoubleLiteral() {}

    /** The text must be well formed, and begin with its sign. */
    static double valueOf(String text) {
        int exponentAt = Math.max(text.indexOf('e'), text.indexOf('E'));
        double exponent = exponentAt < 0 ? 0 : Double.parseDouble(text.substring(exponentAt + 1));
        if (Math.abs(exponent) > HIGHEST_EXPONENT) {
            return Double.parseDouble(text);
        }
        double size = significand(text.substring(1, exponentAt < 0 ? text.length() : exponentAt));
        return (text.charAt(0) == '-' ? -size : size) * powerOfTen((int) exponent);
    }

    private static double significand(String digits) {
        double whole = 0;
        int at = 0;
        for (; at < digits.length() && digits.charAt(at) != '.'; at++) {
            whole = whole * 10 + (digits.charAt(at) - '0');
        }
        double fraction = 0;
        double place = 1;
        for (at++; at < digits.length(); at++) {
            place *= 0.1;
            fraction += place * (digits.charAt(at) - '0');
        }
        return whole + fraction;
    }

    private static double powerOfTen(int exponent) {
        int stride = exponent < 0 ? -STRIDE : STRIDE;
        double power = 1;
        int rest = exponent;
        for (; Math.abs(rest) > STRIDE; rest -= stride) {
            power *= POWERS[STRIDE + stride];
        }
        return power * POWERS[STRIDE + rest];
    }
}
