#define BIG_WORDS 36u

/* A whole number of up to 1,152 bits, the lowest word first. That holds any double, scaled to one digit. */
typedef struct {
    uint32_t words[BIG_WORDS];
} big_number;

/* Sets it to a value times 2 to a power. */
static void big_set(big_number *number, uint64_t value, uint32_t power) {
    uint32_t first = power / 32u;
    uint64_t low = value << (power % 32u);
    for (uint32_t i = 0u; i < BIG_WORDS; i++) {
        number->words[i] = 0u;
    }
    number->words[first] = (uint32_t) low;
    number->words[first + 1u] = (uint32_t) (low >> 32u);
    number->words[first + 2u] = (uint32_t) ((value >> 32u) >> (32u - (power % 32u)));
}

static void big_times_ten(big_number *number) {
    uint64_t carry = 0u;
    for (uint32_t i = 0u; i < BIG_WORDS; i++) {
        carry += (uint64_t) number->words[i] * 10u;
        number->words[i] = (uint32_t) carry;
        carry >>= 32u;
    }
}

static void big_subtract(big_number *number, const big_number *less) {
    uint64_t borrow = 0u;
    for (uint32_t i = 0u; i < BIG_WORDS; i++) {
        uint64_t difference = (uint64_t) number->words[i] - less->words[i] - borrow;
        number->words[i] = (uint32_t) difference;
        borrow = difference >> 63u;
    }
}

/* The sign of left + times * more - right. */
static int32_t big_compare(const big_number *left, uint32_t times, const big_number *more, const big_number *right) {
    uint64_t carry = 0u;
    int32_t order = 0;
    for (uint32_t i = 0u; i < BIG_WORDS; i++) {
        carry += left->words[i] + ((uint64_t) times * more->words[i]);
        if ((uint32_t) carry != right->words[i]) {
            order = ((uint32_t) carry > right->words[i]) ? 1 : -1;
        }
        carry >>= 32u;
    }
    return order;
}

/* The number 0.DIGITS times 10 to the power of point. */
typedef struct {
    char digits[20];
    int32_t count;
    int32_t point;
} decimal_digits;

/* Keeps so many digits, and adds one to the last of them if asked. */
static void cut_digits(decimal_digits *number, int32_t count, bool is_up) {
    number->count = count;
    if (is_up) {
        while ((number->count > 0) && (number->digits[number->count - 1] == '9')) {
            number->count--;
        }
        if (number->count == 0) {
            number->digits[0] = '0';
            number->count = 1;
            number->point++;
        }
        number->digits[number->count - 1]++;
    }
    while ((number->count > 0) && (number->digits[number->count - 1] == '0')) {
        number->count--;
    }
}

/* The fewest digits, but two at least, that tell a finite value from its neighbours (Steele and White's method). */
static void shortest_digits(decimal_digits *number, double value, bool is_float) {
    uint64_t bits = (uint64_t) bits_of_real(magnitude_real(value));
    number->count = 0;
    number->point = 1;
    if (bits == 0u) {
        return;
    }
    int32_t power = maximum32((int32_t) (bits >> 52u), 1) - 1075;
    uint64_t whole = (bits & 0xFFFFFFFFFFFFFu) | (((bits >> 52u) == 0u) ? 0u : 0x10000000000000u);
    int32_t least_power = is_float ? -149 : -1074;
    int32_t unused_bits = is_float ? maximum32(29, least_power - power) : 0;
    /* Above a power of two the next value is twice as far as the one below. */
    uint32_t upwards = ((whole == 0x10000000000000u) && ((power + unused_bits) > least_power)) ? 2u : 1u;
    whole >>= (uint32_t) unused_bits;
    power += unused_bits;
    int32_t on_edge = ((whole & 1u) == 0u) ? 0 : 1;

    /* The value is rest / unit, and half the way to the value below is gap / unit. */
    big_number rest;
    big_number unit;
    big_number gap;
    big_set(&rest, 2u * upwards * whole, (uint32_t) maximum32(power, 0));
    big_set(&unit, 2u * (uint64_t) upwards, (uint32_t) maximum32(-power, 0));
    big_set(&gap, 1u, (uint32_t) maximum32(power, 0));
    while (big_compare(&rest, 9u, &rest, &unit) >= 0) {
        big_times_ten(&unit);
        number->point++;
    }
    while (big_compare(&rest, 0u, &rest, &unit) < 0) {
        big_times_ten(&rest);
        big_times_ten(&gap);
        number->point--;
    }
    for (int32_t count = 1;; count++) {
        number->digits[count - 1] = '0';
        while (big_compare(&rest, 0u, &rest, &unit) >= 0) {
            big_subtract(&rest, &unit);
            number->digits[count - 1]++;
        }
        bool down_will_do = big_compare(&gap, 0u, &gap, &rest) >= on_edge;
        bool up_will_do = big_compare(&rest, upwards, &gap, &unit) >= on_edge;
        if ((count >= 2) && (down_will_do || up_will_do)) {
            int32_t past_half = big_compare(&rest, 1u, &rest, &unit);
            bool is_odd = ((number->digits[count - 1] - '0') % 2) != 0;
            bool up_is_nearer = (past_half > 0) || ((past_half == 0) && is_odd);
            cut_digits(number, count, up_will_do && (up_is_nearer || !down_will_do));
            return;
        }
        big_times_ten(&rest);
        big_times_ten(&gap);
    }
}

static void put_decimal(text_writer *out, const decimal_digits *number, int32_t decimals) {
    for (int32_t i = minimum32(number->point - 1, 0); i < (number->point + decimals); i++) {
        if (i == number->point) {
            put_char(out, '.');
        }
        put_char(out, ((i >= 0) && (i < number->count)) ? number->digits[i] : '0');
    }
}

/* Puts the sign, and all of a value that has no digits. Returns whether digits must follow. */
static bool put_sign(text_writer *out, double value) {
    if (is_not_a_number(value)) {
        put_text(out, "NaN");
        return false;
    }
    put_text(out, (bits_of_real(value) < 0) ? "-" : "");
    put_text(out, is_finite_real(value) ? "" : "Infinity");
    return is_finite_real(value);
}

/* As Java prints a double or a float: 12.5, or with an exponent below 0.001 and from 10,000,000 on. */
static void put_real(text_writer *out, double value, bool is_float) {
    if (put_sign(out, value)) {
        decimal_digits number;
        shortest_digits(&number, value, is_float);
        int32_t exponent = ((number.point < -2) || (number.point > 7)) ? (number.point - 1) : 0;
        number.point -= exponent;
        put_decimal(out, &number, maximum32(number.count - number.point, 1));
        if (exponent != 0) {
            put_char(out, 'E');
            put_whole(out, exponent);
        }
    }
}

/* As print writes a double that stands alone: an odometer or a date has no exponent. */
static void put_plain_real(text_writer *out, double value) {
    double size = magnitude_real(value);
    if ((size >= 1e7) && (size < 1e15)) {
        decimal_digits number;
        shortest_digits(&number, value, false);
        (void) put_sign(out, value);
        put_decimal(out, &number, maximum32(number.count - number.point, 0));
    } else {
        put_real(out, value, false);
    }
}
