/* A set of positions has a bit for each. After those words comes a bit for each word that is not empty. */
static inline bool has_position(const uint32_t *set, int32_t position) {
    return ((set[position / 32] >> ((uint32_t) position % 32u)) & 1u) != 0u;
}

static inline void put_bit(uint32_t *bits, int32_t place, bool value) {
    uint32_t bit = (uint32_t) 1 << ((uint32_t) place % 32u);
    bits[place / 32] = value ? (bits[place / 32] | bit) : (bits[place / 32] & ~bit);
}

static void put_position(uint32_t *set, int32_t words, int32_t position, bool is_member) {
    put_bit(set, position, is_member);
    put_bit(&set[words], position / 32, set[position / 32] != 0u);
}

/* The number of the highest bit of a word that is not 0. */
static inline int32_t highest_bit(uint32_t word) {
    uint32_t place = 0u;
    for (uint32_t stride = 16u; stride > 0u; stride /= 2u) {
        place += ((word >> (place + stride)) != 0u) ? stride : 0u;
    }
    return (int32_t) place;
}

/* The first bit that is set from one place up to, but not at, another; else that other. */
static int32_t next_bit(const uint32_t *bits, int32_t from, int32_t limit) {
    for (int32_t place = from; place < limit; place = ((place / 32) + 1) * 32) {
        uint32_t rest = bits[place / 32] >> ((uint32_t) place % 32u);
        if (rest != 0u) {
            return minimum32(limit, place + (((rest & 1u) != 0u) ? 0 : highest_bit(rest & (0u - rest))));
        }
    }
    return limit;
}

/* The last bit that is set from one place down to the start of another's word; else -1. */
static int32_t previous_bit(const uint32_t *bits, int32_t from, int32_t limit) {
    for (int32_t place = from; place >= limit; place = ((place / 32) * 32) - 1) {
        uint32_t rest = bits[place / 32] << (31u - ((uint32_t) place % 32u));
        if (rest != 0u) {
            return (place - 31) + highest_bit(rest);
        }
    }
    return -1;
}

/* The first member at or after a position, or the size if none is. */
static int32_t next_position(const uint32_t *set, int32_t words, int32_t from, int32_t size) {
    int32_t word_end = minimum32(size, ((from / 32) + 1) * 32);
    int32_t found = next_bit(set, from, word_end);
    if ((found < word_end) || (word_end == size)) {
        return found;
    }
    return next_bit(set, 32 * next_bit(&set[words], word_end / 32, (size + 31) / 32), size);
}

/* The last member at or before a position, or -1. */
static int32_t previous_position(const uint32_t *set, int32_t words, int32_t from) {
    int32_t found = (from < 0) ? -1 : previous_bit(set, from, from);
    int32_t word = (found >= 0) ? -1 : previous_bit(&set[words], (from / 32) - 1, 0);
    return (word < 0) ? found : previous_bit(set, (32 * word) + 31, 0);
}
