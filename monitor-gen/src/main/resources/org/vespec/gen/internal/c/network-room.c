/* The oldest position that a temporal gate may still look at. */
static int32_t oldest_needed(const network *n, const gate *g) {
    int32_t origin = minimum32(next_in(n, g, OPEN, 0), n->size - 1);
    if (g->kind != GATE_SINCE) {
        return origin;
    }
    int64_t reach = (g->high == INT64_MAX) ? maximum64(g->low - 1, 0) : g->high;
    return minimum32(origin, first_position_at(n, n->times[origin] - reach));
}

/* Whether leaving a position out, which is not the newest, could change what a temporal gate decides. */
static bool needs(const network *n, const gate *g, int32_t position) {
    if (g->kind < GATE_UNTIL) {
        return is_in(n, g, OPEN, position) || is_in(n, g, OPEN, position + ((g->kind == GATE_NEXT) ? -1 : 1));
    }
    bool may_end = is_in(n, g, LEFT_NOT_TRUE, position);
    bool may_witness = is_in(n, g, RIGHT_NOT_FALSE, position);
    if (g->kind == GATE_SINCE) {
        return (position >= oldest_needed(n, g)) || ((may_end || may_witness) && (g->high == INT64_MAX));
    }
    if (previous_in(n, g, OPEN, position) < 0) {
        return false;
    }
    if (may_end || is_in(n, g, OPEN, position)) {
        return true;
    }
    int32_t origin = may_witness ? previous_in(n, g, OPEN, first_origin_beyond(n, g, position) - 1) : -1;
    return (origin >= 0) && (time_between(n, g, origin, position) <= g->high);
}

/* Forgets all positions but those in the scratch list, which rise, and numbers them from 0. */
static void retain(network *n, int32_t count) {
    const int32_t *kept = n->state->scratch;
    for (int32_t index = 0; index < n->shape->count; index++) {
        const gate *g = &n->shape->gates[index];
        for (int32_t set = 0; (g->kind != GATE_INPUT) && (set < OPERATOR_SETS); set++) {
            for (int32_t position = 0; position < count; position++) {
                put_in(n, g, set, position, is_in(n, g, set, kept[position]));
            }
        }
        if ((g->kind == GATE_NEXT) || (g->kind == GATE_UNTIL)) {
            int32_t expired = 0;
            while ((expired < count) && (kept[expired] < *mark_of(n, g))) {
                expired++;
            }
            *mark_of(n, g) = expired;
        }
    }
    for (int32_t position = 0; position < count; position++) {
        n->times[position] = n->times[kept[position]];
        n->packets[position] = n->packets[kept[position]];
    }
    n->size = count;
}

static void drop_oldest_positions(network *n) {
    const gate *gates = n->shape->gates;
    int32_t dropped = n->size - 1;
    for (int32_t index = 0; index < n->shape->count; index++) {
        dropped = (gates[index].kind < GATE_NEXT) ? dropped : minimum32(dropped, oldest_needed(n, &gates[index]));
    }
    for (int32_t index = 0; (dropped > 0) && (index < n->shape->count); index++) {
        const gate *g = &gates[index];
        if ((g->kind == GATE_SINCE) && (g->high == INT64_MAX)) {
            int32_t witness = previous_in(n, g, RIGHT_TRUE, dropped - 1);
            bool is_unbroken = witness >= previous_in(n, g, LEFT_FALSE, dropped - 1);
            *mark_of(n, g) = (((witness >= 0) || has_witness_at_end(n, g)) && is_unbroken) ? 1 : 0;
        }
    }
    for (int32_t position = dropped; position < n->size; position++) {
        n->state->scratch[position - dropped] = position;
    }
    retain(n, n->size - dropped);
}

/* Drops the positions between open origins that can no longer decide anything, so that a long window is cheap. */
static void drop_idle_positions(network *n) {
    int32_t count = 0;
    for (int32_t position = 0; position < n->size; position++) {
        bool is_needed = position == (n->size - 1);
        for (int32_t index = 0; !is_needed && (index < n->shape->count); index++) {
            is_needed = (n->shape->gates[index].kind >= GATE_NEXT) && needs(n, &n->shape->gates[index], position);
        }
        if (is_needed) {
            n->state->scratch[count] = position;
            count++;
        }
    }
    retain(n, count);
}

/* Keeps at least half of the room in use free, as far as the capacity allows, so that this is seldom needed. */
static void make_room(network *n) {
    int32_t room = n->size;
    if (room > 0) {
        drop_oldest_positions(n);
    }
    if ((2 * n->size) > room) {
        drop_idle_positions(n);
    }
    room = ((2 * n->size) > room) ? (2 * room) : maximum32(room, 8);
    n->marks[MARK_ROOM] = minimum32(room, n->shape->capacity);
    n->state->used = maximum32(n->state->used, n->marks[MARK_ROOM]);
}
