/* An origin of UNTIL is true once a witness in its window has the right side true, with the left side true up to it,
 * and false once no position can still become one. SINCE runs the same code on negated positions and times. Such a
 * mirrored position is called a place. The end stands for packets to come, or for dropped ones. */
static inline int32_t mirrored(const gate *g, int32_t position) {
    return (g->kind == GATE_UNTIL) ? position : -position;
}

static inline int32_t start_place(const network *n, const gate *g) {
    return (g->kind == GATE_UNTIL) ? 0 : (1 - n->size);
}

static inline int32_t end_place(const network *n, const gate *g) {
    return (g->kind == GATE_UNTIL) ? n->size : 1;
}

static int64_t time_between(const network *n, const gate *g, int32_t origin, int32_t witness) {
    return (g->kind == GATE_UNTIL) ? (n->times[witness] - n->times[origin]) : (n->times[-origin] - n->times[-witness]);
}

/* The first member at or beyond a place, or the end. */
static int32_t ahead(const network *n, const gate *g, int32_t set, int32_t place) {
    return (g->kind == GATE_UNTIL) ? next_in(n, g, set, place) : -previous_in(n, g, set, -place);
}

/* The last member at or before a place, or the place before the start. */
static int32_t behind(const network *n, const gate *g, int32_t set, int32_t place) {
    return (g->kind == GATE_UNTIL) ? previous_in(n, g, set, place) : -next_in(n, g, set, -place);
}

/* The first place whose time is at least an offset beyond that of another. */
static int32_t first_place_from(const network *n, const gate *g, int32_t place, int64_t offset) {
    int64_t shift = (g->kind == GATE_UNTIL) ? offset : (1 - offset);
    int64_t moment = add64(n->times[mirrored(g, place)], shift);
    int32_t found = ((shift > 0) && (moment < 0)) ? n->size : first_position_at(n, moment);
    return (g->kind == GATE_UNTIL) ? found : (1 - found);
}

/* The first place that is far enough from an origin to be its witness. */
static int32_t first_witness(const network *n, const gate *g, int32_t origin) {
    return (g->low == 0) ? origin : first_place_from(n, g, origin, g->low);
}

/* The first origin that a witness is not too far for. */
static int32_t first_origin_reaching(const network *n, const gate *g, int32_t witness) {
    return (g->high == INT64_MAX) ? start_place(n, g) : first_place_from(n, g, witness, -g->high);
}

/* The first origin whose window begins beyond a place. */
static int32_t first_origin_beyond(const network *n, const gate *g, int32_t place) {
    return ((g->low == 0) || (place < start_place(n, g))) ? (place + 1) : first_place_from(n, g, place, 1 - g->low);
}

static inline bool has_witness_at_end(const network *n, const gate *g) {
    return (g->kind == GATE_SINCE) && (*mark_of(n, g) != 0);
}

static bool is_proven(const network *n, const gate *g, int32_t witness, int32_t reach) {
    return (witness <= reach) && ((witness != end_place(n, g)) || has_witness_at_end(n, g));
}

static bool is_hopeless(const network *n, const gate *g, int32_t origin) {
    int32_t witness = ahead(n, g, RIGHT_NOT_FALSE, first_witness(n, g, origin));
    if (witness > ahead(n, g, LEFT_FALSE, origin)) {
        return true;
    }
    if (witness != end_place(n, g)) {
        return time_between(n, g, origin, witness) > g->high;
    }
    return (g->kind == GATE_UNTIL) ? ((n->m->now - n->times[origin]) > g->high) : !has_witness_at_end(n, g);
}

/* Decides an origin, and returns the next open one. */
static int32_t settle(network *n, const gate *g, int32_t origin, bool value) {
    decide(n, g, mirrored(g, origin), value);
    return ahead(n, g, OPEN, origin + 1);
}

static void prove_from_witness(network *n, const gate *g, int32_t witness) {
    int32_t first = maximum32(behind(n, g, LEFT_NOT_TRUE, witness - 1) + 1, first_origin_reaching(n, g, witness));
    int32_t origin = ahead(n, g, OPEN, first);
    while ((origin <= witness) && (time_between(n, g, origin, witness) >= g->low)) {
        origin = settle(n, g, origin, true);
    }
}

/* The left side has become true at a place, which joins the origins up to it with the witnesses beyond it. */
static void prove_across(network *n, const gate *g, int32_t place) {
    int32_t reach = ahead(n, g, LEFT_NOT_TRUE, place);
    if (!is_proven(n, g, ahead(n, g, RIGHT_TRUE, place + 1), reach)) {
        return;
    }
    int32_t origin = ahead(n, g, OPEN, behind(n, g, LEFT_NOT_TRUE, place) + 1);
    while (origin <= place) {
        int32_t witness = ahead(n, g, RIGHT_TRUE, maximum32(first_witness(n, g, origin), place + 1));
        if (!is_proven(n, g, witness, reach)) {
            return;
        }
        bool is_in_window = (witness == end_place(n, g)) || (time_between(n, g, origin, witness) <= g->high);
        origin = is_in_window ? settle(n, g, origin, true) : ahead(n, g, OPEN, first_origin_reaching(n, g, witness));
    }
}

/* A place is no witness, or the left side is false there. The origins that counted on it may be lost. */
static void refute_up_to(network *n, const gate *g, int32_t place, bool is_left_false) {
    int32_t origin = ahead(n, g, OPEN, first_origin_beyond(n, g, behind(n, g, RIGHT_NOT_FALSE, place)));
    while ((origin <= place) && (is_left_false || is_hopeless(n, g, origin))) {
        origin = settle(n, g, origin, false);
    }
}
