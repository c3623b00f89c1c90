/* What has been noted of a rule. */
enum {
    NOTED_BEGUN = 1,
    NOTED_UNKNOWN_VALUE = 2,
    NOTED_EMPTY_WINDOW = 4,
    NOTED_DROPPED = 8,
    NOTED_OUT_OF_ROOM = 16,
    NOTED_STOPPED = 32,
    NOTED_SET_ASIDE = 64
};

static inline void note(spec_monitor *m, int32_t rule, uint32_t what) {
    m->counts[rule].notes |= what;
}

static inline bool is_noted(const spec_monitor *m, int32_t rule, uint32_t what) {
    return (m->counts[rule].notes & what) != 0u;
}

/* Such a rule reports nothing more. */
static inline bool is_silent(const spec_monitor *m, int32_t rule) {
    return is_noted(m, rule, (uint32_t) NOTED_STOPPED | (uint32_t) NOTED_SET_ASIDE);
}

static void note_margin(spec_monitor *m, int32_t rule, int64_t taken) {
    m->counts[rule].slowest = maximum64(m->counts[rule].slowest, taken);
}

static inline void begin_event(const spec_monitor *m, spec_event *event, spec_event_kind kind, int32_t rule) {
    event->kind = kind;
    event->rule = rule;
    event->rule_name = (rule < 0) ? NULL : rules[rule].name;
    event->packet = m->packets;
    event->time = m->now;
    event->origin = 0;
    event->origin_time = 0;
    event->key = NULL;
    event->text = "";
    event->reason = "";
}

static void tell(const spec_monitor *m, spec_event_kind kind, int32_t rule, const char *text, const char *reason) {
    if (m->callback != NULL) {
        spec_event event;
        begin_event(m, &event, kind, rule);
        event.text = text;
        event.reason = reason;
        m->callback(m->context, &event);
    }
}

/* A way in which a rule can be violated. */
typedef struct {
    const char *part;
    const char *reason;
} rule_failure;

static inline void report_violation(
        spec_monitor *m, int32_t rule, const char *key, int64_t origin, int64_t origin_time, const rule_failure *how) {
    m->counts[rule].violations++;
    if (m->callback != NULL) {
        spec_event event;
        begin_event(m, &event, SPEC_VIOLATION, rule);
        event.origin = origin;
        event.origin_time = origin_time;
        event.key = key;
        event.text = how->part;
        event.reason = how->reason;
        m->callback(m->context, &event);
    }
}

static void report_validation(spec_monitor *m, int32_t rule, const char *key) {
    m->counts[rule].validations++;
    if (m->callback != NULL) {
        spec_event event;
        begin_event(m, &event, SPEC_VALIDATION, rule);
        event.key = key;
        m->callback(m->context, &event);
    }
}

/* The rule goes on for the keys that it has, but can no longer pass. */
static void lose_key(spec_monitor *m, int32_t rule, const char *capacity) {
    if (!is_noted(m, rule, NOTED_OUT_OF_ROOM) && !is_silent(m, rule)) {
        note(m, rule, NOTED_OUT_OF_ROOM);
        tell(m, SPEC_FULL, rule, capacity, "packets with further keys are not checked");
    }
}

/* A rule that has forgotten something could raise a false alarm, so it stops. */
static void stop_rule(spec_monitor *m, int32_t rule, const char *capacity) {
    if (!is_silent(m, rule)) {
        note(m, rule, (uint32_t) NOTED_OUT_OF_ROOM | (uint32_t) NOTED_STOPPED);
        tell(m, SPEC_FULL, rule, capacity, "the rule is not checked any further");
    }
}

static void print_text(const spec_monitor *m, int32_t rule, const char *text) {
    tell(m, SPEC_MESSAGE, rule, text, "");
}

/* System.out.println gives a message for each line. */
static void print_lines(const spec_monitor *m, int32_t rule, char *text) {
    size_t start = 0u;
    bool is_last = false;
    for (size_t i = 0u; !is_last; i++) {
        is_last = text[i] == '\0';
        if (is_last || (text[i] == '\n')) {
            text[((i > start) && (text[i - 1u] == '\r')) ? (i - 1u) : i] = '\0';
            print_text(m, rule, &text[start]);
            start = i + 1u;
        }
    }
}

/* Takes a transition through a decision diagram. A node is an input and two references; a state s is -3 - s. */
static int32_t follow(int32_t root, const int32_t (*nodes)[3], const bool *inputs) {
    int32_t reference = root;
    while (reference >= 0) {
        reference = nodes[reference][inputs[nodes[reference][0]] ? 2 : 1];
    }
    return -3 - reference;
}

static spec_result result_of(const spec_monitor *m, int32_t rule, int64_t pending) {
    spec_result result;
    if (m->counts[rule].violations > 0) {
        result = SPEC_VIOLATED;
    } else if (is_noted(m, rule, NOTED_OUT_OF_ROOM)) {
        result = SPEC_OUT_OF_ROOM;
    } else if (is_noted(m, rule, NOTED_SET_ASIDE)) {
        result = SPEC_SET_ASIDE;
    } else if (m->counts[rule].held > 0) {
        result = SPEC_PASSED;
    } else if (is_noted(m, rule, NOTED_EMPTY_WINDOW)) {
        result = SPEC_EMPTY_WINDOW;
    } else if (is_noted(m, rule, NOTED_UNKNOWN_VALUE)) {
        result = SPEC_UNKNOWN_VALUE;
    } else if (is_noted(m, rule, NOTED_BEGUN) || (pending > 0)) {
        result = SPEC_PENDING;
    } else {
        result = rules[rule].has_premise ? SPEC_PREMISE_NEVER_HELD : SPEC_NO_PACKET;
    }
    return result;
}
