/* UTF-8 that is being put together in an array, whose size has been worked out for the longest text. */
typedef struct {
    char *bytes;
    size_t size;
    size_t length;
} text_writer;

static void begin_text(text_writer *out, char *bytes, size_t size) {
    out->bytes = bytes;
    out->size = size;
    out->length = 0u;
    bytes[0] = '\0';
}

static void put_char(text_writer *out, char character) {
    if ((out->length + 1u) < out->size) {
        out->bytes[out->length] = character;
        out->length++;
        out->bytes[out->length] = '\0';
    }
}

static void put_text(text_writer *out, const char *text) {
    for (size_t i = 0u; text[i] != '\0'; i++) {
        put_char(out, text[i]);
    }
}

/* Latin-1, up to a zero byte. */
static void put_latin1(text_writer *out, const uint8_t *bytes, int32_t most) {
    for (int32_t i = 0; (i < most) && (bytes[i] != 0u); i++) {
        uint8_t encoded[3] = {0u, 0u, 0u};
        encoded[0] = bytes[i];
        if (bytes[i] >= 0x80u) {
            encoded[0] = (uint8_t) (0xC0u | (bytes[i] >> 6u));
            encoded[1] = (uint8_t) (0x80u | (bytes[i] & 0x3Fu));
        }
        put_text(out, (const char *) encoded);
    }
}

static void put_boolean(text_writer *out, bool value) {
    put_text(out, value ? "true" : "false");
}

/* One of a list that a '[' has opened. */
static void put_listed(text_writer *out, bool is_there, const char *name) {
    if (is_there) {
        put_text(out, (out->bytes[out->length - 1u] == '[') ? "" : ", ");
        put_text(out, name);
    }
}

/* The digits are those of the base, in order. A fill of '0' or ' ' brings the number to the width. */
static void put_digits(text_writer *out, bool is_negative, uint64_t size, const char *digits, int32_t width, char fill) {
    uint64_t base = (digits[10] == '\0') ? UINT64_C(10) : UINT64_C(16);
    uint64_t weight = 1u;
    int32_t length = 1;
    while ((size / weight) >= base) {
        weight *= base;
        length++;
    }
    put_text(out, (is_negative && (fill == '0')) ? "-" : "");
    for (; length < (is_negative ? (width - 1) : width); length++) {
        put_char(out, fill);
    }
    put_text(out, (is_negative && (fill != '0')) ? "-" : "");
    for (; weight != 0u; weight /= base) {
        put_char(out, digits[(size / weight) % base]);
    }
}

static void put_padded(text_writer *out, int64_t value, int32_t width, char fill) {
    put_digits(out, value < 0, (uint64_t) magnitude64(value), "0123456789", width, fill);
}

static void put_whole(text_writer *out, int64_t value) {
    put_padded(out, value, 0, ' ');
}

static void put_unsigned(text_writer *out, int64_t value) {
    put_digits(out, false, (uint64_t) value, "0123456789", 0, ' ');
}

static void put_hex(text_writer *out, uint64_t value, int32_t width, char fill) {
    put_digits(out, false, value, "0123456789abcdef", width, fill);
}

static void put_capital_hex(text_writer *out, uint64_t value, int32_t width, char fill) {
    put_digits(out, false, value, "0123456789ABCDEF", width, fill);
}

/* Java's null. No UTF-8 has this byte. */
#define NULL_TEXT "\377"

static inline bool is_null(const char *text) {
    return text[0] == NULL_TEXT[0];
}

static inline const char *or_null(const char *text) {
    return is_null(text) ? "null" : text;
}

static inline bool same_text(const char *left, const char *right) {
    size_t i = 0u;
    while ((left[i] == right[i]) && (left[i] != '\0')) {
        i++;
    }
    return left[i] == right[i];
}

/* The array has room for the text. */
static void copy_text(char *target, const char *text) {
    size_t i = 0u;
    for (; text[i] != '\0'; i++) {
        target[i] = text[i];
    }
    target[i] = '\0';
}
