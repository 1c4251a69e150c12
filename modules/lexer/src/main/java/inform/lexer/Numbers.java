package inform.lexer;

import inform.source.Problem;

/** Scans numbers: {@code 12}, {@code $0C}, {@code $$1100}, and the floating-point {@code $+1.2e1} and {@code $>+12}. */
final class Numbers {
    private Numbers() {}

    static Token scan(Cursor in, int start) {
        if (in.bytes[start] != '$') {
            in.offset = start;
            return integer(in, start, 10);
        }
        if (in.take('$')) {
            return integer(in, start, 2);
        }
        boolean high = in.take('>');
        boolean low = !high && in.take('<');
        byte sign = in.bytes[in.offset];
        if (high || low || sign == '+' || sign == '-') {
            return floatingPoint(in, start, high, low);
        }
        return integer(in, start, 16);
    }

    private static Token integer(Cursor in, int start, int radix) {
        int first = in.offset;
        int value = 0;
        for (int digit; (digit = Character.digit(in.bytes[in.offset], radix)) >= 0; in.offset++) {
            value = value * radix + digit;
        }
        if (in.offset == first) {
            String expected = radix == 2
                    ? "'$$' needs binary digits straight after it, as in $$1010"
                    : "'$' needs hexadecimal digits straight after it, as in $7F";
            in.report(Problem.SYNTAX, start, expected);
        }
        return new Token(TokenKind.NUMBER, in.positionOf(start), WordTable.NO_WORD, "", value);
    }

    private static Token floatingPoint(Cursor in, int start, boolean high, boolean low) {
        int first = in.offset;
        boolean valid = in.take('+') || in.take('-');
        int digits = skipDigits(in);
        if (in.take('.')) {
            digits += skipDigits(in);
        }
        valid &= digits > 0;
        if (in.take('e') || in.take('E')) {
            if (!in.take('+')) {
                in.take('-');
            }
            valid &= skipDigits(in) > 0;
        }
        int value = 0;
        if (!valid) {
            in.report(Problem.SYNTAX, start, "Malformed floating-point literal: write it like $+1.5 or $-2e10");
        } else if (high || low) {
            long bits = Double.doubleToLongBits(DoubleLiteral.valueOf(in.file.decode(first, in.offset)));
            value = (int) (high ? bits >>> Integer.SIZE : bits);
        } else {
            value = Float.floatToIntBits(Float.parseFloat(in.file.decode(first, in.offset)));
        }
        return new Token(TokenKind.FLOAT, in.positionOf(start), WordTable.NO_WORD, "", value);
    }

    private static int skipDigits(Cursor in) {
        int first = in.offset;
        while (Cursor.isDigit(in.bytes[in.offset])) {
            in.offset++;
        }
        return in.offset - first;
    }
}
