/* The row of a key among some that rise, or their count if it is none of them. */
static int32_t find_row(const int64_t *keys, int32_t count, int64_t key) {
    int32_t low = 0;
    int32_t high = count;
    while (low < high) {
        int32_t middle = low + ((high - low) / 2);
        if (keys[middle] < key) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return ((low < count) && (keys[low] == key)) ? low : count;
}

static int64_t sum_of_bytes(const spec_monitor *m, int32_t first, int32_t count) {
    int64_t sum = 0;
    for (int32_t i = 0; i < count; i++) {
        sum += (int64_t) m->bytes[first + i];
    }
    return sum;
}

static int64_t xor_of_bytes(const spec_monitor *m, int32_t first, int32_t count) {
    uint8_t sum = 0u;
    for (int32_t i = 0; i < count; i++) {
        sum ^= m->bytes[first + i];
    }
    return (int64_t) sum;
}

static uint32_t reverse_bits(uint32_t bits) {
    uint32_t word = ((bits & 0x55555555u) << 1u) | ((bits >> 1u) & 0x55555555u);
    word = ((word & 0x33333333u) << 2u) | ((word >> 2u) & 0x33333333u);
    word = ((word & 0x0F0F0F0Fu) << 4u) | ((word >> 4u) & 0x0F0F0F0Fu);
    word = ((word & 0x00FF00FFu) << 8u) | ((word >> 8u) & 0x00FF00FFu);
    return (word << 16u) | (word >> 16u);
}

/* A cyclic redundancy check of 8 to 32 bits, with no final XOR. It is worked out in the top bits of a word. */
static int64_t crc_of_bytes(
        const spec_monitor *m, int32_t first, int32_t count, const uint32_t *nibbles, uint32_t bits, int64_t start,
        bool is_reflected) {
    uint32_t rest = (uint32_t) start << (32u - bits);
    for (int32_t i = 0; i < count; i++) {
        uint32_t byte = m->bytes[first + i];
        rest ^= is_reflected ? reverse_bits(byte) : (byte << 24u);
        rest = (rest << 4u) ^ nibbles[rest >> 28u];
        rest = (rest << 4u) ^ nibbles[rest >> 28u];
    }
    rest = is_reflected ? reverse_bits(rest) : (rest >> (32u - bits));
    return (int64_t) rest;
}
