/* A byte of the packet as Java sees it, with a sign. */
static inline int32_t packet_byte(spec_monitor *m, int32_t place, const char *where) {
    if ((place < 0) || (place >= m->length)) {
        throw_at(m, where, "the packet has no such byte");
        return 0;
    }
    uint8_t shifted = m->bytes[place] ^ 0x80u;
    return (int32_t) shifted - 0x80;
}

/* Whether the packet has this many bytes. One that has not is counted, once. */
static inline bool has_bytes(spec_monitor *m, int32_t count) {
    if ((m->length < count) && (m->last_short_packet != m->packets)) {
        m->last_short_packet = m->packets;
        m->short_packets++;
    }
    return m->length >= count;
}

/* An unsigned big-endian field of 1 to 64 bits, which has_bytes has found to be there. */
static int64_t read_bits(const spec_monitor *m, int32_t start, int32_t count) {
    uint32_t first = (uint32_t) start / 8u;
    uint32_t last = ((uint32_t) start + (uint32_t) count - 1u) / 8u;
    uint32_t spare = (8u * (last + 1u)) - (uint32_t) start - (uint32_t) count;
    uint64_t value = m->bytes[first] & (0xFFu >> ((uint32_t) start % 8u));
    if (first == last) {
        return (int64_t) (value >> spare);
    }
    for (uint32_t i = first + 1u; i < last; i++) {
        value = (value << 8u) | m->bytes[i];
    }
    return signed64((value << (8u - spare)) | ((uint64_t) m->bytes[last] >> spare));
}

/* The same for whole bytes, the least significant first. */
static int64_t read_little_endian(const spec_monitor *m, int32_t start, int32_t count) {
    uint64_t value = 0u;
    for (int32_t bit = count - 8; bit >= 0; bit -= 8) {
        value = (value << 8u) | (uint64_t) read_bits(m, start + bit, 8);
    }
    return signed64(value);
}

/* As the two bits of a good check variable or antivalent value do. */
static inline bool bits_differ(int64_t pair) {
    return (pair == 1) || (pair == 2);
}

static int32_t read_octets(const spec_monitor *m, int32_t first, int32_t count, int32_t *values) {
    for (int32_t i = 0; i < count; i++) {
        values[i] = m->bytes[first + i];
    }
    return count;
}

static int32_t read_flags(const spec_monitor *m, int32_t start, int32_t count, bool *values) {
    for (int32_t i = 0; i < count; i++) {
        values[i] = read_bits(m, start + i, 1) != 0;
    }
    return count;
}

/* What the samples of a signal have been. */
enum { NEVER_SAMPLED, NEVER_VALID, NO_LONGER_VALID, LATEST_VALID };

static inline void note_invalid(spec_monitor *m, int32_t which) {
    m->signals[which] = (uint8_t) ((m->signals[which] >= NO_LONGER_VALID) ? NO_LONGER_VALID : NEVER_VALID);
}

/* A handler may read the packet when a deadline passes on the clock, after the caller has reused its bytes. */
static void keep_packet(spec_monitor *m, volatile uint8_t *copy, int32_t capacity) {
    if (m->length > capacity) {
        m->length = capacity;
        tell(m, SPEC_FULL, -1, "packet", "handlers that the clock runs see only the start of this packet");
    }
    for (int32_t i = 0; i < m->length; i++) {
        copy[i] = m->bytes[i];
    }
}
