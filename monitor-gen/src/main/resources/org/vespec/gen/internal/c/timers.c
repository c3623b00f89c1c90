/* A time for each key. The keys that have one form a heap from place 1 on, by their times and then their numbers. */
static void set_up_timers(spec_timers *timers, int64_t *times, spec_index *heap, spec_index *places) {
    timers->times = times;
    timers->heap = heap;
    timers->places = places;
}

static inline bool is_due_before(const spec_timers *timers, uint32_t key, uint32_t other) {
    int64_t due = timers->times[key];
    return (due == timers->times[other]) ? (key < other) : (due < timers->times[other]);
}

static inline void place_key(spec_timers *timers, uint32_t key, uint32_t place) {
    timers->heap[place] = (spec_index) key;
    timers->places[key] = (spec_index) place;
}

/* Puts a key where it belongs, starting from a free place. */
static void sift(spec_timers *timers, uint32_t key, uint32_t start) {
    uint32_t place = start;
    while ((place > 1u) && is_due_before(timers, key, timers->heap[place / 2u])) {
        place_key(timers, timers->heap[place / 2u], place);
        place /= 2u;
    }
    while ((2u * place) <= timers->count) {
        uint32_t child = 2u * place;
        if ((child < timers->count) && is_due_before(timers, timers->heap[child + 1u], timers->heap[child])) {
            child++;
        }
        if (!is_due_before(timers, timers->heap[child], key)) {
            break;
        }
        place_key(timers, timers->heap[child], place);
        place = child;
    }
    place_key(timers, key, place);
}

static void clear_key_timer(spec_timers *timers, int32_t key) {
    uint32_t place = timers->places[key];
    if (place != 0u) {
        timers->places[key] = 0u;
        timers->count--;
        if (place <= timers->count) {
            sift(timers, timers->heap[timers->count + 1u], place);
        }
    }
}

static void schedule_key(spec_timers *timers, int32_t key, int64_t due) {
    timers->times[key] = due;
    if (timers->places[key] == 0u) {
        timers->count++;
        timers->places[key] = (spec_index) timers->count;
    }
    sift(timers, (uint32_t) key, timers->places[key]);
}

static inline int64_t first_due(const spec_timers *timers) {
    return (timers->count == 0u) ? INT64_MAX : timers->times[timers->heap[1]];
}

/* Clears the first timer, and returns its key. */
static int32_t take_first_due(spec_timers *timers) {
    int32_t key = (int32_t) timers->heap[1];
    clear_key_timer(timers, key);
    return key;
}

static void set_key_timer(spec_monitor *m, spec_timers *timers, int32_t key, int64_t due) {
    schedule_key(timers, key, due);
    m->next_timer = minimum64(m->next_timer, due);
}

static inline void set_timer(spec_monitor *m, int64_t *timer, int64_t due) {
    *timer = due;
    m->next_timer = minimum64(m->next_timer, due);
}
