#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Texts that go to standard output are JSON here. */
typedef struct {
    const char *name;
    const char *identity;      /* its id and severity, as fields */
    const char *place;         /* FILE:LINE, as plain text */
    bool has_origins;
    bool needs_times;
    bool has_checks;
    int64_t finest_bound;
    const char *why_set_aside;
    const char *why_idle;      /* if its premise never held */
    unsigned needs_shown;      /* a bit for each of host_blind_spots */
    int first_signal;          /* in host_rule_signals */
    int signals;
} host_rule;

typedef struct {
    const char *name; /* JSON, without the quotes */
    const char *port;
} host_signal;
