/* A rule that nests future operators is a tree of gates over the packets that still matter, which are its positions.
 * A gate's value at a position is open at first, and is decided once, in any order of positions. */
typedef enum {
    GATE_INPUT,
    GATE_AND,
    GATE_OR,
    GATE_IMPLIES,
    GATE_IFF,
    GATE_NEXT,
    GATE_PREVIOUS,
    GATE_UNTIL,
    GATE_SINCE
} gate_kind;

/* Gates stand after their operands. */
typedef struct {
    gate_kind kind;
    int32_t number;  /* among the inputs, or among the other gates */
    int32_t parent;  /* -1 at the top */
    int32_t left;    /* -1 if it has none; a right operand stands just before its gate */
    int32_t failure; /* the first of three if this gate is to blame, or -1 to ask the operands */
    bool is_negated;
    bool only_at_origins;
    int64_t low;
    int64_t high;
} gate;

typedef struct {
    const gate *gates;
    int32_t count;
    int32_t operators; /* the gates that are no inputs */
    int32_t capacity;  /* positions for each key */
    const char *capacity_name;
    int32_t rule;
    bool holds_if_true;
    uint32_t note_if_false;
    void (*violate)(spec_monitor *m, int32_t key, int64_t origin, int64_t origin_time, int32_t failure);
} circuit;

/* The sets of positions that an operator has. */
enum { OPEN, LEFT_NOT_TRUE, LEFT_FALSE, RIGHT_TRUE, RIGHT_NOT_FALSE, OPERATOR_SETS };

/* The marks of a key: three of its own, then one for each operator. */
enum { MARK_SIZE, MARK_ROOM, MARK_OPEN_ORIGINS, KEY_MARKS };

/* One key of a network, while it is worked on. */
typedef struct {
    spec_monitor *m;
    const circuit *shape;
    spec_network *state;
    int32_t key;
    int32_t size;
    int32_t words;
    int64_t *times;
    int64_t *packets; /* 0 for one that is no origin */
    uint32_t *sets;
    int32_t *marks;
    int32_t *decided; /* twice a position, plus its value, for each that the gate above has yet to be told of */
    int32_t decided_count;
    bool is_by_time;
} network;

static void set_up_network(
        spec_network *state, int64_t *stamps, uint32_t *sets, int32_t *marks, int32_t *scratch, bool *inputs) {
    state->stamps = stamps;
    state->sets = sets;
    state->marks = marks;
    state->scratch = scratch;
    state->inputs = inputs;
}

static void open_network(network *n, spec_monitor *m, const circuit *shape, spec_network *state, int32_t key) {
    n->m = m;
    n->shape = shape;
    n->state = state;
    n->key = key;
    n->words = (shape->capacity + 31) / 32;
    n->times = &state->stamps[(ptrdiff_t) key * 2 * shape->capacity];
    n->packets = &n->times[shape->capacity];
    n->sets = &state->sets[(ptrdiff_t) key * shape->operators * OPERATOR_SETS * SPEC_SET_WORDS(shape->capacity)];
    n->marks = &state->marks[(ptrdiff_t) key * (KEY_MARKS + shape->operators)];
    n->size = n->marks[MARK_SIZE];
    n->decided = state->scratch;
    n->decided_count = 0;
    n->is_by_time = false;
}

static inline uint32_t *set_of(const network *n, const gate *g, int32_t set) {
    return &n->sets[(ptrdiff_t) ((g->number * OPERATOR_SETS) + set) * SPEC_SET_WORDS(n->shape->capacity)];
}

/* For NEXT and UNTIL: every open position before this one has passed its deadline, and waits for operands only.
 * For SINCE with no upper bound: whether a dropped position is a witness, with the left side true ever since. */
static inline int32_t *mark_of(const network *n, const gate *g) {
    return &n->marks[KEY_MARKS + g->number];
}

static inline bool is_in(const network *n, const gate *g, int32_t set, int32_t position) {
    return (position >= 0) && (position < n->size) && has_position(set_of(n, g, set), position);
}

static inline void put_in(const network *n, const gate *g, int32_t set, int32_t position, bool is_member) {
    put_position(set_of(n, g, set), n->words, position, is_member);
}

static int32_t next_in(const network *n, const gate *g, int32_t set, int32_t from) {
    return next_position(set_of(n, g, set), n->words, from, n->size);
}

static int32_t previous_in(const network *n, const gate *g, int32_t set, int32_t from) {
    return previous_position(set_of(n, g, set), n->words, from);
}

static void announce(network *n, int32_t position, bool value) {
    n->decided[n->decided_count] = (2 * position) + (value ? 1 : 0);
    n->decided_count++;
}

static void decide(network *n, const gate *g, int32_t position, bool value) {
    put_in(n, g, OPEN, position, false);
    announce(n, position, value);
}

/* The first position whose time is at least this, or the size. */
static int32_t first_position_at(const network *n, int64_t moment) {
    int32_t low = -1;
    int32_t high = n->size;
    while ((high - low) > 1) {
        int32_t middle = low + ((high - low) / 2);
        if (n->times[middle] < moment) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return high;
}

/* Whether the gap between a position and the one before it lies within the bound. */
static bool follows_in_time(const network *n, const gate *g, int32_t position) {
    int64_t gap = n->times[position] - n->times[position - 1];
    return (gap >= g->low) && (gap <= g->high);
}
