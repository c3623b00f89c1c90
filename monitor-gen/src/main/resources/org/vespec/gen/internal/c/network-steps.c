/* And, or, implies and iff are decided as soon as the operands that are known fix their value. */
static void connect_operands(network *n, const gate *g, int32_t position) {
    /* Row 2 * left + right of a truth table is that bit. */
    static const uint8_t true_rows[] = {0u, 8u, 14u, 11u, 9u};
    uint32_t rows = is_in(n, g, LEFT_FALSE, position) ? 3u : (is_in(n, g, LEFT_NOT_TRUE, position) ? 15u : 12u);
    rows &= is_in(n, g, RIGHT_TRUE, position) ? 10u : (is_in(n, g, RIGHT_NOT_FALSE, position) ? 15u : 5u);
    uint32_t true_ones = rows & true_rows[g->kind];
    if (is_in(n, g, OPEN, position) && ((true_ones == 0u) || (true_ones == rows))) {
        decide(n, g, position, true_ones != 0u);
    }
}

static void operand_decided(network *n, const gate *g, bool is_left, int32_t position, bool value) {
    int32_t set = is_left ? (value ? LEFT_NOT_TRUE : LEFT_FALSE) : (value ? RIGHT_TRUE : RIGHT_NOT_FALSE);
    put_in(n, g, set, position, is_left != value);
    if (g->kind < GATE_NEXT) {
        connect_operands(n, g, position);
    } else if (g->kind < GATE_UNTIL) {
        int32_t asking = (g->kind == GATE_NEXT) ? (position - 1) : (position + 1);
        if (is_in(n, g, OPEN, asking)) {
            decide(n, g, asking, value && follows_in_time(n, g, maximum32(position, asking)));
        }
    } else if (!value) {
        refute_up_to(n, g, mirrored(g, position), is_left);
    } else if (is_left) {
        prove_across(n, g, mirrored(g, position));
    } else {
        prove_from_witness(n, g, mirrored(g, position));
    }
}

/* Takes the value of the whole formula. */
static void conclude(network *n, int32_t position, bool value) {
    const circuit *shape = n->shape;
    if (n->packets[position] == 0) {
        return;
    }
    n->marks[MARK_OPEN_ORIGINS]--;
    n->state->pending--;
    if (value) {
        n->m->counts[shape->rule].held += shape->holds_if_true ? 1 : 0;
    } else if (shape->violate == NULL) {
        note(n->m, shape->rule, shape->note_if_false);
    } else {
        int32_t blamed = shape->count - 1;
        while (shape->gates[blamed].failure < 0) {
            const gate *g = &shape->gates[blamed];
            blamed = is_in(n, g, LEFT_FALSE, position) ? g->left : (blamed - 1);
        }
        int32_t cause = n->is_by_time ? 2 : ((n->packets[position] == n->m->packets) ? 0 : 1);
        shape->violate(n->m, n->key, n->packets[position], n->times[position], shape->gates[blamed].failure + cause);
    }
}

/* Hands what a gate has decided up the tree, a level at a time. */
static void propagate(network *n, int32_t from) {
    const gate *gates = n->shape->gates;
    for (int32_t index = from; n->decided_count > 0; index = gates[index].parent) {
        const int32_t *news = n->decided;
        int32_t count = n->decided_count;
        int32_t parent = gates[index].parent;
        n->decided = (news == n->state->scratch) ? &n->state->scratch[n->shape->capacity] : n->state->scratch;
        n->decided_count = 0;
        for (int32_t i = 0; i < count; i++) {
            bool value = ((news[i] % 2) != 0) != gates[index].is_negated;
            if (parent < 0) {
                conclude(n, news[i] / 2, value);
            } else {
                operand_decided(n, &gates[parent], gates[parent].left == index, news[i] / 2, value);
            }
        }
    }
}

/* Decides what the time of a new position decides. */
static void arrive(network *n, const gate *g, int32_t position) {
    if (g->kind == GATE_NEXT) {
        if (is_in(n, g, OPEN, position - 1) && !follows_in_time(n, g, position)) {
            decide(n, g, position - 1, false);
        }
    } else if ((g->kind == GATE_PREVIOUS) && is_in(n, g, OPEN, position)) {
        /* The newest position is never dropped, so a new one is 0 only if it is the very first. */
        bool is_false = (position == 0) || !follows_in_time(n, g, position) || is_in(n, g, LEFT_FALSE, position - 1);
        if (is_false || !is_in(n, g, LEFT_NOT_TRUE, position - 1)) {
            decide(n, g, position, !is_false);
        }
    } else if ((g->kind == GATE_SINCE) && is_in(n, g, OPEN, position) && is_hopeless(n, g, -position)) {
        decide(n, g, position, false);
    } else {
        /* The other gates wait for their operands. */
    }
}

/* When the first open position of a gate passes its deadline. */
static int64_t deadline_of(const network *n, const gate *g) {
    if (((g->kind != GATE_NEXT) && (g->kind != GATE_UNTIL)) || (g->high == INT64_MAX)) {
        return INT64_MAX;
    }
    int32_t first = next_in(n, g, OPEN, *mark_of(n, g));
    return (first == n->size) ? INT64_MAX : later(n->times[first], g->high);
}

static void close_network(const network *n) {
    int64_t due = INT64_MAX;
    for (int32_t index = 0; index < n->shape->count; index++) {
        due = minimum64(due, deadline_of(n, &n->shape->gates[index]));
    }
    n->marks[MARK_SIZE] = n->size;
    schedule_key(&n->state->deadlines, n->key, due);
}

/* Adds the current packet, with the inputs that have been set. */
static void step_network(spec_monitor *m, const circuit *shape, spec_network *state, int32_t key, bool is_origin) {
    network n;
    open_network(&n, m, shape, state, key);
    if ((n.size == n.marks[MARK_ROOM]) && !is_silent(m, shape->rule)) {
        make_room(&n);
    }
    if (n.size == n.marks[MARK_ROOM]) {
        stop_rule(m, shape->rule, shape->capacity_name);
        return;
    }
    int32_t position = n.size;
    n.size++;
    n.times[position] = m->now;
    n.packets[position] = is_origin ? m->packets : 0;
    n.marks[MARK_OPEN_ORIGINS] += is_origin ? 1 : 0;
    state->pending += is_origin ? 1 : 0;
    /* Every gate must know the position before any of them decides something. */
    for (int32_t index = 0; index < shape->count; index++) {
        const gate *g = &shape->gates[index];
        if (g->kind != GATE_INPUT) {
            put_in(&n, g, OPEN, position, is_origin || !g->only_at_origins);
            for (int32_t set = LEFT_NOT_TRUE; set < OPERATOR_SETS; set++) {
                put_in(&n, g, set, position, (set == LEFT_NOT_TRUE) || (set == RIGHT_NOT_FALSE));
            }
        }
    }
    for (int32_t index = 0; index < shape->count; index++) {
        arrive(&n, &shape->gates[index], position);
        propagate(&n, index);
    }
    for (int32_t index = 0; index < shape->count; index++) {
        if (shape->gates[index].kind == GATE_INPUT) {
            announce(&n, position, state->inputs[shape->gates[index].number]);
            propagate(&n, index);
        }
    }
    close_network(&n);
}

/* Decides what the time alone decides, for all keys. */
static void pass_deadlines(spec_monitor *m, const circuit *shape, spec_network *state) {
    while (m->now > first_due(&state->deadlines)) {
        network n;
        open_network(&n, m, shape, state, take_first_due(&state->deadlines));
        n.is_by_time = true;
        for (int32_t index = 0; index < shape->count; index++) {
            const gate *g = &shape->gates[index];
            while (m->now > deadline_of(&n, g)) {
                int32_t position = next_in(&n, g, OPEN, *mark_of(&n, g));
                *mark_of(&n, g) = position + 1;
                if ((g->kind == GATE_NEXT) ? (position == (n.size - 1)) : is_hopeless(&n, g, position)) {
                    decide(&n, g, position, false);
                    propagate(&n, index);
                }
            }
        }
        close_network(&n);
    }
}

static inline bool is_waiting(const circuit *shape, const spec_network *state, int32_t key) {
    return state->marks[((ptrdiff_t) key * (KEY_MARKS + shape->operators)) + MARK_OPEN_ORIGINS] > 0;
}
