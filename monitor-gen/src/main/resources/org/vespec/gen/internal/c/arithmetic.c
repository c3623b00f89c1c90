/* Whole numbers wrap around as Java's do. C leaves that undefined for signed types, so the work is done unsigned. */
static inline int32_t signed32(uint32_t bits) {
    uint32_t inverse = ~bits;
    return (bits <= (uint32_t) INT32_MAX) ? (int32_t) bits : (-(int32_t) inverse - 1);
}

static inline int64_t signed64(uint64_t bits) {
    uint64_t inverse = ~bits;
    return (bits <= (uint64_t) INT64_MAX) ? (int64_t) bits : (-(int64_t) inverse - 1);
}

static inline int32_t low32(int64_t value) {
    return signed32((uint32_t) value);
}

/* Reads the lowest bits as two's complement. */
static inline int64_t sign_extend(int64_t raw, int32_t count) {
    uint64_t sign = (uint64_t) 1 << (uint32_t) (count - 1);
    return signed64((((uint64_t) raw & (sign | (sign - 1u))) ^ sign) - sign);
}

static inline int32_t add32(int32_t left, int32_t right) {
    return signed32((uint32_t) left + (uint32_t) right);
}

static inline int64_t add64(int64_t left, int64_t right) {
    return signed64((uint64_t) left + (uint64_t) right);
}

static inline int32_t subtract32(int32_t left, int32_t right) {
    return signed32((uint32_t) left - (uint32_t) right);
}

static inline int64_t subtract64(int64_t left, int64_t right) {
    return signed64((uint64_t) left - (uint64_t) right);
}

static inline int32_t multiply32(int32_t left, int32_t right) {
    return signed32((uint32_t) left * (uint32_t) right);
}

static inline int64_t multiply64(int64_t left, int64_t right) {
    return signed64((uint64_t) left * (uint64_t) right);
}

static inline int32_t negate32(int32_t value) {
    return subtract32(0, value);
}

static inline int64_t negate64(int64_t value) {
    return subtract64(0, value);
}

/* The divisor is not 0. */
static inline int32_t divide32(int32_t value, int32_t divisor) {
    return (divisor == -1) ? negate32(value) : (value / divisor);
}

/* The divisor is not 0. */
static inline int64_t divide64(int64_t value, int64_t divisor) {
    return (divisor == -1) ? negate64(value) : (value / divisor);
}

/* Java's %, with the sign of the value. The divisor is not 0. */
static inline int32_t rest32(int32_t value, int32_t divisor) {
    return (divisor == -1) ? 0 : (value % divisor);
}

/* Java's %, with the sign of the value. The divisor is not 0. */
static inline int64_t rest64(int64_t value, int64_t divisor) {
    return (divisor == -1) ? 0 : (value % divisor);
}

/* A rule's %, with the sign of the divisor. A divisor of 0 leaves the value as it is. */
static inline int64_t modulo64(int64_t value, int64_t divisor) {
    int64_t rest = (divisor == 0) ? value : rest64(value, divisor);
    return ((rest != 0) && ((rest < 0) != (divisor < 0))) ? (rest + divisor) : rest;
}

static inline int32_t modulo32(int32_t value, int32_t divisor) {
    int32_t rest = (divisor == 0) ? value : rest32(value, divisor);
    return ((rest != 0) && ((rest < 0) != (divisor < 0))) ? (rest + divisor) : rest;
}

static inline int32_t shift_left32(int32_t value, int64_t distance) {
    return signed32((uint32_t) value << ((uint32_t) distance & 31u));
}

static inline int64_t shift_left64(int64_t value, int64_t distance) {
    return signed64((uint64_t) value << ((uint32_t) distance & 63u));
}

static inline int32_t shift_zeros32(int32_t value, int64_t distance) {
    return signed32((uint32_t) value >> ((uint32_t) distance & 31u));
}

static inline int64_t shift_zeros64(int64_t value, int64_t distance) {
    return signed64((uint64_t) value >> ((uint32_t) distance & 63u));
}

static inline int32_t shift_right32(int32_t value, int64_t distance) {
    return (value < 0) ? (-1 - shift_zeros32(-1 - value, distance)) : shift_zeros32(value, distance);
}

static inline int64_t shift_right64(int64_t value, int64_t distance) {
    return (value < 0) ? (-1 - shift_zeros64(-1 - value, distance)) : shift_zeros64(value, distance);
}

static inline int32_t magnitude32(int32_t value) {
    return (value < 0) ? negate32(value) : value;
}

static inline int64_t magnitude64(int64_t value) {
    return (value < 0) ? negate64(value) : value;
}

static inline int32_t minimum32(int32_t left, int32_t right) {
    return (left < right) ? left : right;
}

static inline int64_t minimum64(int64_t left, int64_t right) {
    return (left < right) ? left : right;
}

static inline int32_t maximum32(int32_t left, int32_t right) {
    return (left > right) ? left : right;
}

static inline int64_t maximum64(int64_t left, int64_t right) {
    return (left > right) ? left : right;
}

/* Java's & on Booleans, which computes both. */
static inline bool both(bool left, bool right) {
    return left && right;
}

/* Java's | on Booleans, which computes both. */
static inline bool either(bool left, bool right) {
    return left || right;
}

/* Below, at or above 0. */
static inline int32_t order_of(int64_t left, int64_t right) {
    return (left < right) ? -1 : ((left > right) ? 1 : 0);
}

/* The same for numbers of which either may be unsigned. */
static inline int32_t compare_wholes(int64_t left, bool left_unsigned, int64_t right, bool right_unsigned) {
    bool left_huge = left_unsigned && (left < 0);
    bool right_huge = right_unsigned && (right < 0);
    return (left_huge == right_huge) ? order_of(left, right) : (left_huge ? 1 : -1);
}

/* The time a duration later, or the end of time if that does not fit. */
static int64_t later(int64_t moment, int64_t duration) {
    int64_t sum = add64(moment, duration);
    return (sum < 0) ? INT64_MAX : sum;
}

/* Reals must be IEEE 754, with each operation rounded to its own type. */
#if (DBL_MANT_DIG != 53) || (FLT_EVAL_METHOD == 1) || (FLT_EVAL_METHOD == 2) || defined(__FAST_MATH__)
#error "this monitor needs exact IEEE 754 arithmetic: no -ffast-math, and on 32-bit x86 -msse2 -mfpmath=sse"
#endif
typedef union {
    double real;
    uint64_t bits;
} real_bits;

static inline double real_of_bits(int64_t bits) {
    real_bits view;
    view.bits = (uint64_t) bits;
    return view.real;
}

static inline int64_t bits_of_real(double real) {
    real_bits view;
    view.real = real;
    return signed64(view.bits);
}

static inline float float_of_bits(int64_t bits) {
    union {
        float real;
        uint32_t bits;
    } view;
    view.bits = (uint32_t) bits;
    return view.real;
}

#define INFINITE_BITS INT64_C(0x7FF0000000000000)

static inline double infinite_real(void) {
    return real_of_bits(INFINITE_BITS);
}

static inline double not_a_number(void) {
    return real_of_bits(INT64_C(0x7FF8000000000000));
}

static inline bool is_not_a_number(double value) {
    return (bits_of_real(value) & INT64_MAX) > INFINITE_BITS;
}

static inline bool is_finite_real(double value) {
    return (bits_of_real(value) & INT64_MAX) < INFINITE_BITS;
}

static inline double magnitude_real(double value) {
    return real_of_bits(bits_of_real(value) & INT64_MAX);
}

static inline double with_sign_of(double size, double sign) {
    return (bits_of_real(sign) < 0) ? -size : size;
}

/* Not a number if either is none, and -0.0 lies below 0.0. */
static inline double minimum_real(double left, double right) {
    bool is_left = is_not_a_number(left) || (left < right) || ((left <= right) && (bits_of_real(left) < 0));
    return is_left ? left : right;
}

static inline double maximum_real(double left, double right) {
    return -minimum_real(-left, -right);
}

/* Keeps the compiler from fusing a product with a sum, which would change the last bit. */
static inline double multiply_real(double left, double right) {
    volatile double product = left * right;
    return product;
}

/* C leaves a division by 0 to the implementation. */
static inline double divide_real(double value, double divisor) {
    return (divisor == 0.0) ? (value * with_sign_of(infinite_real(), divisor)) : (value / divisor);
}

/* Rounds to 32 bits. C leaves a value beyond the largest float undefined. */
static inline float to_float(double value) {
    double size = magnitude_real(value);
    float largest = float_of_bits((size >= 0x1.FFFFFFp127) ? 0x7F800000 : 0x7F7FFFFF);
    return (size > 0x1.FFFFFEp127) ? ((value < 0.0) ? -largest : largest) : (float) value;
}

/* Java's cast: towards 0, no further than the type goes, and 0 for what is not a number. */
static inline int64_t truncate64(double value) {
    if (is_not_a_number(value)) {
        return 0;
    }
    return (value >= 0x1p63) ? INT64_MAX : ((value <= -0x1p63) ? INT64_MIN : (int64_t) value);
}

static inline int32_t truncate32(double value) {
    return (int32_t) maximum64(INT32_MIN, minimum64(INT32_MAX, truncate64(value)));
}

static inline double floor_real(double value) {
    if (!(magnitude_real(value) < 0x1p52) || (value == 0.0)) {
        return value;
    }
    double whole = (double) (int64_t) value;
    return (whole > value) ? (whole - 1.0) : whole;
}

static inline double ceiling_real(double value) {
    return -floor_real(-value);
}

/* The nearest whole number; of two, the even one. */
static inline double nearest_real(double value) {
    double size = magnitude_real(value);
    if (!(size < 0x1p52)) {
        return value;
    }
    int64_t whole = (int64_t) size;
    double rest = size - (double) whole;
    bool is_up = (rest > 0.5) || ((rest >= 0.5) && ((whole % 2) != 0));
    return with_sign_of((double) (is_up ? (whole + 1) : whole), value);
}

/* Java's Math.round: the nearest whole number; of two, the higher one. */
static inline double round_real(double value) {
    double below = floor_real(value);
    return ((value - below) >= 0.5) ? (below + 1.0) : below;
}

/* Java's % on reals, which is exact. */
static inline double rest_real(double value, double divisor) {
    double rest = magnitude_real(value);
    double least = magnitude_real(divisor);
    if (!is_finite_real(value) || !(least > 0.0)) {
        return not_a_number();
    }
    double multiple = least;
    while (multiple <= (rest - multiple)) {
        multiple *= 2.0;
    }
    while (rest >= least) {
        if (rest >= multiple) {
            rest -= multiple;
        }
        multiple *= 0.5;
    }
    return with_sign_of(rest, value);
}

/* A rule's %, with the sign of the divisor. A divisor of 0 leaves the value as it is. */
static inline double modulo_real(double value, double divisor) {
    if (divisor == 0.0) {
        return value;
    }
    return value - multiply_real(divisor, floor_real(value / divisor));
}

/* Takes the rounding error out of a result that is known to be a whole number of 1 / steps. */
static inline double decimal(double value, double steps) {
    double scaled = multiply_real(value, steps);
    return (magnitude_real(scaled) < 1e15) ? (nearest_real(scaled) / steps) : value;
}

/* The remainder of reals that are whole numbers of 1 / steps, with no rounding error. */
static inline double decimal_modulo(double value, double divisor, double steps) {
    double scaled = multiply_real(value, steps);
    double scaled_divisor = multiply_real(divisor, steps);
    if ((magnitude_real(scaled) < 1e15) && (magnitude_real(scaled_divisor) < 1e15)) {
        return (double) modulo64((int64_t) round_real(scaled), (int64_t) round_real(scaled_divisor)) / steps;
    }
    return modulo_real(value, divisor);
}

/* Correctly rounded, worked out bit by bit. */
static inline double square_root(double value) {
    if (!(value > 0.0) || !is_finite_real(value)) {
        return (value < 0.0) ? not_a_number() : value;
    }
    bool is_tiny = value < 0x1p-1000;
    uint64_t bits = (uint64_t) bits_of_real(is_tiny ? (value * 0x1p200) : value);
    uint64_t exponent = bits >> 52u;
    uint64_t rest = ((bits & 0xFFFFFFFFFFFFFu) | 0x10000000000000u) << (((exponent & 1u) == 0u) ? 2u : 1u);
    uint64_t root = 0u;
    for (uint64_t bit = (uint64_t) 1 << 53u; bit != 0u; bit >>= 1u) {
        if (((2u * root) + bit) <= rest) {
            rest -= (2u * root) + bit;
            root += bit;
        }
        rest <<= 1u;
    }
    double result = real_of_bits((int64_t) ((((exponent + 1021u) / 2u) << 52u) + ((root + 1u) >> 1u)));
    return is_tiny ? (result * 0x1p-100) : result;
}
