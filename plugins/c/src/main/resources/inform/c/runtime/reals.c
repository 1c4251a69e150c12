/* Floats, which take a word, and doubles, which take two: the high one is read first and written last. */

static float as_float(word bits) {
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static word float_result(float value) {
    word bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static double as_double(word high, word low) {
    uint64_t bits = (uint64_t)high << 32 | low;
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static word double_result(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    second_result = (word)(bits >> 32);
    return (word)bits;
}

/* The sign bit decides for a NaN. */
static word saturated(double whole, word sign) {
    if (whole > -2147483648.0 && whole < 2147483647.0)
        return (word)(int32_t)whole;
    return sign >> 31 ? 0x80000000u : 0x7fffffffu;
}

static double quotient(double a, double b) {
    double whole = round((a - fmod(a, b)) / b);
    return whole == 0 ? copysign(0, a) * copysign(1, b) : whole;
}

static int are_close(double a, double b, double difference, double tolerance) {
    return !isnan(tolerance) && (isinf(a) && isinf(b) ? a == b : fabs(difference) <= fabs(tolerance));
}

/* Even for a signalling NaN, which C libraries treat differently. */
static int is_power_one(double a, double b) {
    return a == 1 || b == 0;
}

/* Each of these defines an instruction for floats and its twin for doubles, by an expression in a and b. */
#define UNARY(for_floats, for_doubles, function)                                                                       \
    API word for_floats(word a) {                                                                                      \
        return float_result(function##f(as_float(a)));                                                                 \
    }                                                                                                                  \
    API word for_doubles(word high, word low) {                                                                        \
        return double_result(function(as_double(high, low)));                                                          \
    }

#define BINARY(for_floats, of_floats, for_doubles, of_doubles)                                                         \
    API word for_floats(word left, word right) {                                                                       \
        float a = as_float(left), b = as_float(right);                                                                 \
        return float_result(of_floats);                                                                                \
    }                                                                                                                  \
    API word for_doubles(word a_high, word a_low, word b_high, word b_low) {                                           \
        double a = as_double(a_high, a_low), b = as_double(b_high, b_low);                                             \
        return double_result(of_doubles);                                                                              \
    }

#define COMPARISON(for_floats, for_doubles, holds)                                                                     \
    API int for_floats(word a, word b) {                                                                               \
        return holds(as_float(a), as_float(b));                                                                        \
    }                                                                                                                  \
    API word for_doubles(word a_high, word a_low, word b_high, word b_low) {                                           \
        return holds(as_double(a_high, a_low), as_double(b_high, b_low));                                              \
    }

UNARY(op_ceil, op_dceil, ceil)
UNARY(op_floor, op_dfloor, floor)
UNARY(op_sqrt, op_dsqrt, sqrt)
UNARY(op_exp, op_dexp, exp)
UNARY(op_log, op_dlog, log)
UNARY(op_sin, op_dsin, sin)
UNARY(op_cos, op_dcos, cos)
UNARY(op_tan, op_dtan, tan)
UNARY(op_asin, op_dasin, asin)
UNARY(op_acos, op_dacos, acos)
UNARY(op_atan, op_datan, atan)
BINARY(op_fadd, (a + b), op_dadd, (a + b))
BINARY(op_fsub, (a - b), op_dsub, (a - b))
BINARY(op_fmul, (a * b), op_dmul, (a * b))
BINARY(op_fdiv, (a / b), op_ddiv, (a / b))
BINARY(op_pow, is_power_one(a, b) ? 1 : powf(a, b), op_dpow, is_power_one(a, b) ? 1 : pow(a, b))
BINARY(op_atan2, atan2f(a, b), op_datan2, atan2(a, b))
COMPARISON(op_jflt, op_jdlt, isless)
COMPARISON(op_jfle, op_jdle, islessequal)
COMPARISON(op_jfgt, op_jdgt, isgreater)
COMPARISON(op_jfge, op_jdge, isgreaterequal)

API word op_fmod(word a, word b) {
    second_result = float_result((float)quotient(as_float(a), as_float(b)));
    return float_result(fmodf(as_float(a), as_float(b)));
}

API word op_dmodr(word a_high, word a_low, word b_high, word b_low) {
    return double_result(fmod(as_double(a_high, a_low), as_double(b_high, b_low)));
}

API word op_dmodq(word a_high, word a_low, word b_high, word b_low) {
    return double_result(quotient(as_double(a_high, a_low), as_double(b_high, b_low)));
}

API word op_numtof(word number) {
    return float_result((float)SIGNED(number));
}

API word op_numtod(word number) {
    return double_result(SIGNED(number));
}

API word op_ftod(word a) {
    return double_result(as_float(a));
}

API word op_dtof(word high, word low) {
    return float_result((float)as_double(high, low));
}

API word op_ftonumz(word a) {
    return saturated(trunc(as_float(a)), a);
}

API word op_ftonumn(word a) {
    return saturated(round(as_float(a)), a);
}

API word op_dtonumz(word high, word low) {
    return saturated(trunc(as_double(high, low)), high);
}

API word op_dtonumn(word high, word low) {
    return saturated(round(as_double(high, low)), high);
}

API int op_jfeq(word left, word right, word tolerance) {
    float a = as_float(left), b = as_float(right), difference = a - b;
    return are_close(a, b, difference, as_float(tolerance));
}

API int op_jfne(word left, word right, word tolerance) {
    return !op_jfeq(left, right, tolerance);
}

API int op_jdeq(word a_high, word a_low, word b_high, word b_low, word high, word low) {
    double a = as_double(a_high, a_low), b = as_double(b_high, b_low);
    return are_close(a, b, a - b, as_double(high, low));
}

API int op_jdne(word a_high, word a_low, word b_high, word b_low, word high, word low) {
    return !op_jdeq(a_high, a_low, b_high, b_low, high, low);
}

API int op_jisnan(word a) {
    return isnan(as_float(a));
}

API int op_jisinf(word a) {
    return isinf(as_float(a));
}

API word op_jdisnan(word high, word low) {
    return isnan(as_double(high, low)) != 0;
}

API word op_jdisinf(word high, word low) {
    return isinf(as_double(high, low)) != 0;
}
