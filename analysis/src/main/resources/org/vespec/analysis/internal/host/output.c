#define HOST_MOST_PLACES 1000
#define HOST_MOST_SPOTS 16
#define HOST_LONGEST_SPOT 800
#define HOST_MOST_NAMED 8

typedef struct {
    spec_monitor *m;
    long long line;
    int is_timed; /* -1 until the first packet */
    int64_t start;
    int64_t latest_loss; /* its time, or without times its packet; -1 if there has been none */
    bool is_losing;      /* a note has said so, and the next packet has yet to come */
    long long unreadable;
    char error[400];
    const char *places[HOST_MOST_PLACES];
    int place_count;
    char spots[HOST_MOST_SPOTS][HOST_LONGEST_SPOT + 1];
    int spot_count;
} host_run;

static void host_put_text(const char *text) {
    const unsigned char *bytes = (const unsigned char *) text;
    putchar('"');
    for (size_t i = 0; bytes[i] != 0; i++) {
        if (bytes[i] == '"' || bytes[i] == '\\') {
            printf("\\%c", bytes[i]);
        } else if (bytes[i] < 0x20 || bytes[i] == 0x7f) {
            printf("\\u%04x", (unsigned) bytes[i]);
        } else if (bytes[i] == 0xc2 && bytes[i + 1] == 0x85) {
            printf("\\u0085");
            i++;
        } else if (bytes[i] == 0xe2 && bytes[i + 1] == 0x80 && (bytes[i + 2] | 1) == 0xa9) {
            printf(bytes[i + 2] == 0xa8 ? "\\u2028" : "\\u2029");
            i += 2;
        } else {
            putchar(bytes[i]);
        }
    }
    putchar('"');
}

static void host_put_time(const char *field, int64_t nanoseconds) {
    printf(",\"%s\":\"%lld.%09lld\"", field, (long long) (nanoseconds / 1000000000), (long long) (nanoseconds % 1000000000));
}

static void host_fail(host_run *run, const char *message) {
    fprintf(stderr, "error: %s\n", message);
    if (run->error[0] == '\0') {
        snprintf(run->error, sizeof run->error, "%.399s", message);
    }
}

static bool host_is_near_loss(const host_run *run, const spec_event *event) {
    bool has_origin = event->origin > 0;
    int64_t earliest = run->is_timed == 1 ? (has_origin ? event->origin_time : event->time) - HOST_LOSS_REACH
                                          : (has_origin ? event->origin : event->packet) - HOST_UNTIMED_LOSS_REACH;
    return run->is_losing || (run->latest_loss >= 0 && run->latest_loss >= earliest);
}

static void host_put_verdict(const host_run *run, const spec_event *event) {
    const host_rule *rule = &host_rules[event->rule];
    printf("{\"type\":\"%s\",\"property\":%s,\"packet\":%lld", event->kind == SPEC_VIOLATION ? "violation" : "validation",
            rule->name, (long long) event->packet);
    if (run->is_timed == 1) {
        host_put_time("time", event->time);
    }
    if (rule->has_origins) {
        printf(",\"origin\":%lld", (long long) event->origin);
    }
    if (event->key != NULL) {
        printf(",\"key\":");
        host_put_text(event->key);
    }
    printf("%s%s}\n", rule->identity, host_is_near_loss(run, event) ? ",\"note\":" HOST_NEAR_LOSS : "");
}

/* Each line of the spec is named once. */
static void host_put_exception(host_run *run, const spec_event *event) {
    for (int i = 0; i < run->place_count; i++) {
        if (strcmp(run->places[i], event->text) == 0) {
            return;
        }
    }
    if (run->place_count < HOST_MOST_PLACES) {
        run->places[run->place_count++] = event->text;
        fprintf(stderr, "%s: error: %s at packet %lld\n", event->text, event->reason, (long long) event->packet);
    }
}

static void host_on_event(void *context, const spec_event *event) {
    host_run *run = (host_run *) context;
    if (event->kind == SPEC_MESSAGE) {
        printf("{\"type\":\"message\"");
        if (event->rule >= 0) {
            printf(",\"property\":%s", host_rules[event->rule].name);
        }
        printf(",\"packet\":%lld,\"text\":", (long long) event->packet);
        host_put_text(event->text);
        printf("}\n");
    } else if (event->kind == SPEC_EXCEPTION) {
        host_put_exception(run, event);
    } else if (event->kind == SPEC_FULL) {
        char message[2000];
        snprintf(message, sizeof message, "%.500s is out of room at packet %lld, so %s; raise it with --capacity %.500s=N",
                event->rule < 0 ? "the monitor" : event->rule_name, (long long) event->packet, event->reason, event->text);
        host_fail(run, message);
    } else {
        host_put_verdict(run, event);
    }
}

/* What the rule needs and the input cannot show, or NULL. */
static const char *host_lacked(const host_run *run, const host_rule *rule) {
    for (int spot = 0; spot < run->spot_count; spot++) {
        for (unsigned i = 0; i < sizeof host_blind_spots / sizeof host_blind_spots[0]; i++) {
            if ((rule->needs_shown >> i & 1u) != 0 && strcmp(run->spots[spot], host_blind_spots[i]) == 0) {
                return host_blind_spots[i];
            }
        }
    }
    return NULL;
}

/* Names the signals of a rule that have had no value, and tells whether there are any. */
static bool host_put_absent(const host_run *run, const host_rule *rule) {
    int absent = 0;
    for (int i = 0; i < rule->signals; i++) {
        int which = host_rule_signals[rule->first_signal + i];
        /* 0 is a signal that never came, and 1 is one that was never valid. */
        int state = run->m->signals[which];
        if (state < 2 && absent++ < HOST_MOST_NAMED) {
            printf("%s%s %s (port %s)", absent == 1 ? "\"" : ", ", host_signals[which].name,
                    state == 0 ? "never came" : "was never valid", host_signals[which].port);
        }
    }
    if (absent > HOST_MOST_NAMED) {
        printf(" and %d more", absent - HOST_MOST_NAMED);
    }
    fputs(absent > 0 ? "\"" : "", stdout);
    return absent > 0;
}

static void host_put_why(const host_run *run, int32_t index, spec_result result) {
    const host_rule *rule = &host_rules[index];
    printf(",\"why\":");
    if (result == SPEC_OUT_OF_ROOM) {
        printf("\"a table was full, so some of its checks were not made\"");
    } else if (result == SPEC_SET_ASIDE) {
        fputs(rule->why_set_aside, stdout);
    } else if (host_lacked(run, rule) != NULL) {
        printf("\"the input cannot show %s\"", host_lacked(run, rule));
    } else if (run->m->packets == 0) {
        printf("\"the input holds no packet\"");
    } else if (!host_put_absent(run, rule)) {
        bool has_dropped = rule->has_checks && is_noted(run->m, index, NOTED_DROPPED);
        const char *idle = has_dropped ? HOST_ALL_DROPPED : rule->why_idle;
        fputs(result == SPEC_PREMISE_NEVER_HELD ? idle : host_whys[result - SPEC_EMPTY_WINDOW], stdout);
    }
}

/* Returns whether the rule fails the run. */
static bool host_put_rule(const host_run *run, int32_t index, bool is_strict) {
    const host_rule *rule = &host_rules[index];
    spec_summary summary;
    if (!spec_summarise(run->m, index, &summary)) {
        return false;
    }
    bool is_blind = host_lacked(run, rule) != NULL;
    bool is_untested = summary.violations == 0 && (summary.result != SPEC_PASSED || is_blind);
    printf("%s{\"name\":%s,\"violations\":%lld,\"validations\":%lld,\"pending\":%lld,\"result\":\"%s\"", index == 0 ? "" : ",",
            rule->name, (long long) summary.violations, (long long) summary.validations, (long long) summary.pending,
            summary.violations > 0 ? "violated" : is_untested ? "untested" : "passed");
    if (is_untested) {
        host_put_why(run, index, summary.result);
    }
    fputs(rule->identity, stdout);
    if (rule->has_checks) {
        printf(",\"checks\":%lld", (long long) (is_blind ? summary.violations : summary.checks));
    }
    if (summary.slowest >= 0) {
        host_put_time("slowest", summary.slowest);
    }
    bool is_set_aside = is_noted(run->m, index, NOTED_SET_ASIDE);
    bool has_begun = summary.checks + summary.pending > 0
            || (!is_set_aside && is_noted(run->m, index, NOTED_BEGUN | NOTED_UNKNOWN_VALUE | NOTED_EMPTY_WINDOW));
    printf(",\"triggered\":%s,\"ended\":%lld,\"set_aside\":%s}", has_begun || summary.validations > 0 ? "true" : "false",
            (long long) run->m->counts[index].ended, is_set_aside ? "true" : "false");
    return is_untested ? is_strict : summary.violations > 0 && !summary.is_warning;
}

/* Returns the exit status. */
static int host_put_summary(const host_run *run, bool is_strict) {
    const spec_monitor *m = run->m;
    bool fails = false;
    printf("{\"type\":\"summary\",\"packets\":%lld,\"properties\":[", (long long) m->packets);
    for (int32_t rule = 0; rule < SPEC_RULES; rule++) {
        fails = host_put_rule(run, rule, is_strict) || fails;
    }
    putchar(']');
    if (run->is_timed == 1) {
        host_put_time("start", run->start);
        host_put_time("end", m->now);
    }
    printf(",\"unreadable\":%lld,\"exceptions\":%lld,\"short_packets\":%lld,\"backward_times\":%lld,\"blind_spots\":[",
            run->unreadable, (long long) m->exceptions, (long long) m->short_packets, (long long) m->backward_times);
    for (int spot = 0; spot < run->spot_count; spot++) {
        fputs(spot == 0 ? "" : ",", stdout);
        host_put_text(run->spots[spot]);
    }
    putchar(']');
    if (run->error[0] != '\0') {
        printf(",\"error\":");
        host_put_text(run->error);
    }
    printf("}\n");
    return run->error[0] != '\0' || run->unreadable > 0 || m->exceptions > 0 ? 2 : fails ? 1 : 0;
}
