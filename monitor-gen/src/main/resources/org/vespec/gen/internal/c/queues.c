/* Each key has a chain of records, and all keys draw on one stock. Record 0 stands for none. */
static void set_up_queue(
        spec_queue *queue, int64_t *fields, uint32_t width, spec_link *links, uint32_t capacity, spec_ends *ends,
        uint32_t keys) {
    queue->fields = fields;
    queue->width = width;
    queue->links = links;
    queue->capacity = capacity;
    queue->ends = ends;
    queue->keys = keys;
}

static inline int32_t queue_size(const spec_queue *queue, int32_t key) {
    return (int32_t) queue->ends[key].size;
}

/* Walks from the nearer end, or from the record that was found last, so that a loop takes one step a round. */
static uint32_t find_record(spec_queue *queue, int32_t key, int32_t place) {
    int32_t last = queue_size(queue, key) - 1;
    if ((place < 0) || (place > last)) {
        return 0u;
    }
    int32_t at = (place <= (last - place)) ? 0 : last;
    uint32_t record = (at == 0) ? queue->ends[key].oldest : queue->ends[key].newest;
    if ((queue->last_record != 0u) && (queue->last_key == key)
            && (magnitude32(place - queue->last_place) < magnitude32(place - at))) {
        at = queue->last_place;
        record = queue->last_record;
    }
    for (; at < place; at++) {
        record = queue->links[record].newer;
    }
    for (; at > place; at--) {
        record = queue->links[record].older;
    }
    queue->last_record = record;
    queue->last_key = key;
    queue->last_place = place;
    return record;
}

/* Place 0 is the oldest. */
static inline uint32_t record_at(spec_queue *queue, int32_t key, int32_t place) {
    return (place == 0) ? queue->ends[key].oldest : find_record(queue, key, place);
}

static int64_t get_field(spec_queue *queue, int32_t key, int32_t place, uint32_t field) {
    return queue->fields[(record_at(queue, key, place) * queue->width) + field];
}

static void set_field(spec_queue *queue, int32_t key, int32_t place, uint32_t field, int64_t value) {
    queue->fields[(record_at(queue, key, place) * queue->width) + field] = value;
}

static void set_newest(spec_queue *queue, int32_t key, uint32_t field, int64_t value) {
    queue->fields[(queue->ends[key].newest * queue->width) + field] = value;
}

static void remove_record(spec_queue *queue, int32_t key, int32_t place) {
    uint32_t record = record_at(queue, key, place);
    if (record != 0u) {
        spec_ends *ends = &queue->ends[key];
        spec_link *chain = &queue->links[record];
        *((chain->older == 0u) ? &ends->oldest : &queue->links[chain->older].newer) = chain->newer;
        *((chain->newer == 0u) ? &ends->newest : &queue->links[chain->newer].older) = chain->older;
        queue->last_record = chain->newer;
        queue->last_key = key;
        queue->last_place = place;
        chain->newer = (spec_index) queue->unused;
        queue->unused = record;
        ends->size--;
        queue->total--;
    }
}

static void drop_oldest(spec_queue *queue, int32_t key) {
    remove_record(queue, key, 0);
}

static void drop_newest(spec_queue *queue, int32_t key) {
    remove_record(queue, key, queue_size(queue, key) - 1);
}

/* Adds a newest record. If there is no room, it empties the queue first, and returns false. */
static bool push_record(spec_queue *queue, int32_t key) {
    bool has_room = queue->total < queue->capacity;
    if (!has_room) {
        for (int32_t other = 0; other < (int32_t) queue->keys; other++) {
            while (queue_size(queue, other) > 0) {
                drop_oldest(queue, other);
            }
        }
    }
    uint32_t record = queue->unused;
    if (record == 0u) {
        queue->used++;
        record = queue->used;
    } else {
        queue->unused = queue->links[record].newer;
    }
    spec_ends *ends = &queue->ends[key];
    queue->links[record].older = ends->newest;
    queue->links[record].newer = 0u;
    *((ends->newest == 0u) ? &ends->oldest : &queue->links[ends->newest].newer) = (spec_index) record;
    ends->newest = (spec_index) record;
    ends->size++;
    queue->total++;
    return has_room;
}
