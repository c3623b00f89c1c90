#ifndef SPEC_MONITOR_H
#define SPEC_MONITOR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* CAPACITIES */

/* What a callback is told. */
typedef enum {
    SPEC_VIOLATION,  /* text: the part of the rule that failed. reason: why */
    SPEC_VALIDATION, /* the rule can no longer fail */
    SPEC_MESSAGE,    /* text: what the spec printed */
    SPEC_EXCEPTION,  /* text: FILE:LINE of Java code that failed. reason: why */
    SPEC_FULL        /* text: the capacity that was too small. reason: what is no longer checked */
} spec_event_kind;

/* It and its texts, which are UTF-8, last only until the callback returns. Times are in nanoseconds. */
typedef struct {
    spec_event_kind kind;
    int32_t rule;          /* -1 if it comes from no rule */
    const char *rule_name; /* then NULL */
    int64_t packet;        /* the latest one, counted from 1 */
    int64_t time;
    int64_t origin; /* the packet at which the rule was false, or 0 if the rule has no origins */
    int64_t origin_time;
    const char *key; /* of a verdict under per, else NULL */
    const char *text;
    const char *reason;
} spec_event;

/* It must not initialise the monitor, give it a packet or advance it. */
typedef void (*spec_callback)(void *context, const spec_event *event);

/* Only SPEC_PASSED is a pass. All that follow it are untested, and say why. */
typedef enum {
    SPEC_VIOLATED,
    SPEC_PASSED,
    SPEC_OUT_OF_ROOM,
    SPEC_SET_ASIDE,
    SPEC_EMPTY_WINDOW,
    SPEC_UNKNOWN_VALUE,
    SPEC_PENDING,
    SPEC_PREMISE_NEVER_HELD,
    SPEC_NO_PACKET
} spec_result;

/* What the packets so far have shown of one rule. */
typedef struct {
    const char *name;
    const char *id;
    bool is_warning;
    spec_result result;
    int64_t checks; /* those that were put to the test, and held or failed */
    int64_t violations;
    int64_t validations;
    int64_t pending;
    int64_t slowest; /* the longest that a step with 'within' took to be met, or -1 */
} spec_summary;

/* The types from here on are the monitor's own business. They stand here so that you can own its memory. */
typedef struct {
    int64_t held;
    int64_t violations;
    int64_t validations;
    int64_t ended;
    int64_t slowest;
    uint32_t notes;
} spec_counts;

/* STATE */

#ifndef SPEC_API
#define SPEC_API extern
#endif

/* Starts a monitor, or starts it afresh. The callback gets the context; it may be NULL if summaries are enough. */
SPEC_API void spec_init(spec_monitor *m, spec_callback callback, void *context);

/* Checks the next packet. A time that runs backwards is held at the latest one. The bytes may be reused afterwards. */
SPEC_API void spec_accept(spec_monitor *m, int64_t nanoseconds, const uint8_t *bytes, size_t length);

/* Says that no packet has come up to this time, so that deadlines pass on a silent bus. */
SPEC_API void spec_advance(spec_monitor *m, int64_t nanoseconds);

/* Sums up one of the rules, which are numbered from 0 in the order of the spec. Returns false if there is no such rule. */
SPEC_API bool spec_summarise(spec_monitor *m, int32_t rule, spec_summary *summary);

#ifdef __cplusplus
}
#endif

#endif
