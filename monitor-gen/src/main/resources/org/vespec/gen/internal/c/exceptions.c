/* Notes an exception of the spec's Java. The computation goes on with harmless values, and its result is not used. */
static inline void throw_at(spec_monitor *m, const char *place, const char *cause) {
    if (m->thrown_at == NULL) {
        m->thrown_at = place;
        m->thrown = cause;
    }
}

static void report_exception(spec_monitor *m) {
    m->exceptions++;
    tell(m, SPEC_EXCEPTION, -1, m->thrown_at, m->thrown);
    m->thrown_at = NULL;
}

/* Whether the Java that has just been computed threw an exception, which is then reported. */
static inline bool caught(spec_monitor *m) {
    bool has_thrown = m->thrown_at != NULL;
    if (has_thrown) {
        report_exception(m);
    }
    return has_thrown;
}

/* A condition that throws is false. */
static inline bool unless_thrown(spec_monitor *m, bool condition) {
    return !caught(m) && condition;
}

static inline int32_t checked_index(spec_monitor *m, int32_t place, int32_t length, const char *where) {
    if ((place < 0) || (place >= length)) {
        throw_at(m, where, "the index lies outside the array");
        return 0;
    }
    return place;
}

static inline int32_t divisor32(spec_monitor *m, int32_t divisor, const char *where) {
    if (divisor == 0) {
        throw_at(m, where, "division by zero");
        return 1;
    }
    return divisor;
}

static inline int64_t divisor64(spec_monitor *m, int64_t divisor, const char *where) {
    return (divisor == 0) ? divisor32(m, 0, where) : divisor;
}

static inline const char *checked_text(spec_monitor *m, const char *text, const char *where) {
    if (is_null(text)) {
        throw_at(m, where, "the String is null");
    }
    return text;
}
