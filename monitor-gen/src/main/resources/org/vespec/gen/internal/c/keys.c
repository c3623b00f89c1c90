/* A table has twice as many slots as keys. */
static void set_up_keys(spec_keys *keys, int64_t *values, spec_index *slots, uint32_t capacity) {
    keys->values = values;
    keys->slots = slots;
    keys->capacity = capacity;
}

/* Numbers values 0, 1, 2, ... as they first appear. Once the table is full, all further ones get its capacity. */
static inline int32_t find_key(spec_keys *keys, const int64_t *sought, uint32_t width) {
    uint32_t hash = 0u;
    for (uint32_t i = 0u; i < width; i++) {
        hash = (hash ^ (hash >> 15u) ^ (uint32_t) sought[i]) * 0x9E3779B1u;
        hash += (uint32_t) ((uint64_t) sought[i] >> 32u) * 0x85EBCA6Bu;
    }
    uint32_t slots = 2u * keys->capacity;
    uint32_t slot = (uint32_t) (((uint64_t) hash * slots) >> 32u);
    while (keys->slots[slot] != 0u) {
        uint32_t key = keys->slots[slot] - 1u;
        uint32_t same = 0u;
        while ((same < width) && (keys->values[(key * width) + same] == sought[same])) {
            same++;
        }
        if (same == width) {
            return (int32_t) key;
        }
        slot = ((slot + 1u) == slots) ? 0u : (slot + 1u);
    }
    if (keys->count == keys->capacity) {
        return (int32_t) keys->capacity;
    }
    for (uint32_t i = 0u; i < width; i++) {
        keys->values[(keys->count * width) + i] = sought[i];
    }
    keys->count++;
    keys->slots[slot] = (spec_index) keys->count;
    return (int32_t) keys->count - 1;
}

/* A text as a part of a key. The words have room for it. */
static void pack_text(int64_t *words, size_t count, const char *text) {
    volatile int64_t *cleared = words;
    for (size_t i = 0u; i < count; i++) {
        cleared[i] = 0;
    }
    copy_text((char *) words, text);
}
