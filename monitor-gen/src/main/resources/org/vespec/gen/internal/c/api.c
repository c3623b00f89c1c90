#if defined(__INT_MAX__) && (__INT_MAX__ < 2147483647)
#error "this monitor needs an int of at least 32 bits"
#endif

/* Starts a monitor whose memory is all zeros. */
static void start_monitor(spec_monitor *m, spec_callback callback, void *context) {
    m->callback = callback;
    m->context = context;
    for (int32_t rule = 0; rule < SPEC_RULES; rule++) {
        m->counts[rule].slowest = -1;
    }
    set_up(m);
}

SPEC_API void spec_init(spec_monitor *m, spec_callback callback, void *context) {
    /* Volatile, or the compiler would call memset. */
    volatile uint8_t *memory = (volatile uint8_t *) m;
    for (size_t i = 0u; i < sizeof *m; i++) {
        memory[i] = 0u;
    }
    start_monitor(m, callback, context);
}

SPEC_API void spec_accept(spec_monitor *m, int64_t nanoseconds, const uint8_t *bytes, size_t length) {
    if (nanoseconds < m->now) {
        m->backward_times++;
    } else {
        m->now = nanoseconds;
    }
    m->packets++;
    m->bytes = bytes;
    m->length = (length < (size_t) INT32_MAX) ? (int32_t) length : INT32_MAX;
    take_packet(m);
}

SPEC_API void spec_advance(spec_monitor *m, int64_t nanoseconds) {
    if (nanoseconds > m->now) {
        m->now = nanoseconds;
        take_time(m);
    }
}

SPEC_API bool spec_summarise(spec_monitor *m, int32_t rule, spec_summary *summary) {
    if ((rule < 0) || (rule >= SPEC_RULES)) {
        return false;
    }
    summary->name = rules[rule].name;
    summary->id = rules[rule].id;
    summary->is_warning = rules[rule].is_warning;
    summary->violations = m->counts[rule].violations;
    summary->validations = m->counts[rule].validations;
    summary->checks = summary->violations + (is_silent(m, rule) ? 0 : m->counts[rule].held);
    summary->pending = is_silent(m, rule) ? 0 : pending_of(m, rule);
    summary->slowest = is_silent(m, rule) ? -1 : m->counts[rule].slowest;
    summary->result = result_of(m, rule, summary->pending);
    return true;
}
