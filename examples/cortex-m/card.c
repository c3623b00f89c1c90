/* A monitor on a Cortex-M3 with no operating system and no C library. run.sh builds it, and runs it under QEMU.
 *
 * On a card, next_frame would take frames from the MVB controller, and on_event would write to a log or a port. */
#include "board.h"
#include HEADER

/* The example works for any spec: for doors.h, MONITOR(init) is doors_init, and CONSTANT(RULES) is DOORS_RULES. */
#define PASTE(prefix, name) prefix##_##name
#define JOIN(prefix, name) PASTE(prefix, name)
#define MONITOR(name) JOIN(PREFIX, name)
#define CONSTANT(name) JOIN(CAPITAL_PREFIX, name)

/* A frame of no bytes is a reading of the clock. */
typedef struct {
    int64_t nanoseconds;
    uint8_t length;
    uint8_t bytes[35];
} frame;

/* run.sh makes these from a recording. */
static const frame recording[] = {
#include "frames.inc"
};

static const frame *next_frame(void) {
    static size_t next;
    return next < sizeof recording / sizeof recording[0] ? &recording[next++] : NULL;
}

static void on_event(void *context, const MONITOR(event) *event) {
    static const char *const kinds[] = {"violation", "validation", "message", "exception", "full"};
    bool *has_failed = context;
    *has_failed = *has_failed || event->kind == CONSTANT(EXCEPTION) || event->kind == CONSTANT(FULL);
    board_print(kinds[event->kind]);
    board_print(" ");
    board_print(event->rule_name != NULL ? event->rule_name : "-");
    board_print_number(" at packet ", event->packet);
    if (event->origin != 0) {
        board_print_number(" from ", event->origin);
    }
    if (event->key != NULL) {
        board_print(" key ");
        board_print(event->key);
    }
    board_print(": ");
    board_print(event->text);
    board_print("\n");
}

int main(void) {
    static MONITOR(monitor) monitor;
    bool has_failed = false;
    MONITOR(init)(&monitor, on_event, &has_failed);

    int64_t frames = 0;
    int64_t ticks = 0;
    int64_t most_ticks = 0;
    for (const frame *next = next_frame(); next != NULL; next = next_frame()) {
        if (next->length == 0) {
            MONITOR(advance)(&monitor, next->nanoseconds);
        } else {
            board_start_stopwatch();
            MONITOR(accept)(&monitor, next->nanoseconds, next->bytes, next->length);
            int64_t taken = board_read_stopwatch();
            frames++;
            ticks += taken;
            most_ticks = taken > most_ticks ? taken : most_ticks;
        }
    }

    bool is_violated = false;
    MONITOR(summary) summary;
    for (int32_t rule = 0; MONITOR(summarise)(&monitor, rule, &summary); rule++) {
        board_print(summary.result == CONSTANT(VIOLATED) ? "violated " : summary.result == CONSTANT(PASSED) ? "passed " : "untested ");
        board_print(summary.name);
        board_print("\n");
        is_violated = is_violated || (summary.violations > 0 && !summary.is_warning);
    }
    board_print_number("frames: ", frames);
    board_print_number("\ninstructions a frame: ", frames == 0 ? 0 : BOARD_INSTRUCTIONS(ticks) / frames);
    board_print_number("\ninstructions for the slowest frame: ", BOARD_INSTRUCTIONS(most_ticks));
    board_print_number("\nbytes of state: ", sizeof monitor);
    board_print_number("\nbytes of stack: ", board_stack_used());
    board_print("\n");
    return has_failed ? 2 : is_violated ? 1 : 0;
}
