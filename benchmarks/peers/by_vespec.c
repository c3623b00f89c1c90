/* Joins reader.c to the C that "vespec compile --target c" makes of telegrams.vespec. */
#include "telegrams.c"

static telegrams_monitor monitor;

static void count_violation(void *context, const telegrams_event *event) {
    static long *const counts[] = {&unsolicited, &unanswered, &implausible};
    *counts[event->rule] += event->kind == TELEGRAMS_VIOLATION;
}

__attribute__((constructor)) static void start(void) {
    telegrams_init(&monitor, count_violation, NULL);
}

static inline void check(const uint8_t *packet, uint32_t length) {
    telegrams_accept(&monitor, 0, packet, length);
}
