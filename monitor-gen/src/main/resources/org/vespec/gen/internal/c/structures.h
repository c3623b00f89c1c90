typedef struct {
    int64_t *values;
    spec_index *slots;
    uint32_t capacity;
    uint32_t count;
} spec_keys;

typedef struct {
    int64_t *times;
    spec_index *heap;
    spec_index *places;
    uint32_t count;
} spec_timers;

typedef struct {
    spec_index older;
    spec_index newer;
} spec_link;

typedef struct {
    spec_index oldest;
    spec_index newest;
    spec_index size;
} spec_ends;

typedef struct {
    int64_t *fields;
    spec_link *links;
    spec_ends *ends;
    uint32_t width;
    uint32_t capacity;
    uint32_t keys;
    uint32_t total;
    uint32_t used;
    uint32_t unused;
    uint32_t last_record;
    int32_t last_key;
    int32_t last_place;
} spec_queue;

/* A bit for each position, and one for each of those words. */
#define SPEC_SET_WORDS(positions) ((((positions) + 31) / 32) + (((positions) + 1023) / 1024))

typedef struct {
    int64_t *stamps;
    uint32_t *sets;
    int32_t *marks;
    int32_t *scratch;
    bool *inputs;
    int32_t pending;
    int32_t used;
    spec_timers deadlines;
} spec_network;
