#define HOST_LONGEST_PACKET 262144
#define HOST_LONGEST_LINE (3 * HOST_LONGEST_PACKET + 1000)
#define HOST_MOST_SHOWN 100

static void host_refuse_line(host_run *run, const char *cause) {
    if (++run->unreadable <= HOST_MOST_SHOWN) {
        fprintf(stderr, "standard input:%lld: error: %s\n", run->line, cause);
    }
}

/* The rest of a text after a start, or NULL if it starts otherwise. */
static const char *host_after(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

/* Reads seconds with up to nine decimals as nanoseconds. Returns what follows them, or NULL if they are not that. */
static const char *host_read_time(const char *text, int64_t *nanoseconds) {
    size_t whole = strspn(text, "0123456789");
    size_t decimals = text[whole] == '.' ? strspn(text + whole + 1, "0123456789") : 0;
    uint64_t value = 0;
    if (whole == 0 || whole > 10 || decimals > 9) {
        return NULL;
    }
    for (size_t i = 0; i < whole + 9; i++) {
        value = 10 * value + (uint64_t) (i < whole ? text[i] - '0' : i < whole + decimals ? text[i + 1] - '0' : 0);
    }
    if (value > INT64_MAX) {
        return NULL;
    }
    *nanoseconds = (int64_t) value;
    return text + whole + (text[whole] == '.' ? 1 + decimals : 0);
}

static void host_set_aside(host_run *run, int64_t uncertainty) {
    for (int32_t rule = 0; rule < SPEC_RULES; rule++) {
        if (host_rules[rule].finest_bound < uncertainty && !is_noted(run->m, rule, NOTED_SET_ASIDE)) {
            run->m->counts[rule].notes |= NOTED_SET_ASIDE;
            fprintf(stderr, "rule %s is set aside: the times of the input are too coarse for it\n", rules[rule].name);
        }
    }
}

static void host_add_spot(host_run *run, const char *text) {
    char spot[HOST_LONGEST_SPOT + 1];
    snprintf(spot, sizeof spot, "%.800s", text);
    for (size_t i = 0; spot[i] != '\0'; i++) {
        /* The output must be UTF-8, whatever the input is. */
        spot[i] = (unsigned char) spot[i] < 0x7f ? spot[i] : '?';
    }
    for (int i = 0; i < run->spot_count; i++) {
        if (strcmp(run->spots[i], spot) == 0) {
            return;
        }
    }
    if (run->spot_count < HOST_MOST_SPOTS) {
        memcpy(run->spots[run->spot_count++], spot, strlen(spot) + 1);
    }
}

/* Takes what follows "# vespec:". Within one format, notes that are not known may be passed over. */
static void host_read_note(host_run *run, const char *text) {
    const char *reading = host_after(text, "clock ");
    const char *uncertainty = host_after(text, "time-uncertainty ");
    const char *seconds = reading != NULL ? reading : uncertainty != NULL ? uncertainty : host_after(text, "time-step ");
    const char *spot = host_after(text, "cannot-show ");
    const char *rate = host_after(text, "sample-rate ");
    if (seconds != NULL) {
        int64_t nanoseconds = 0;
        const char *rest = host_read_time(seconds, &nanoseconds);
        if (rest == NULL || *rest != '\0') {
            host_refuse_line(run, "this note has no time in seconds");
        } else if (reading == NULL) {
            host_set_aside(run, uncertainty != NULL ? nanoseconds : 0);
            run->m->time_uncertainty = nanoseconds > run->m->time_uncertainty ? nanoseconds : run->m->time_uncertainty;
        } else if (run->is_timed != 0) {
            spec_advance(run->m, nanoseconds);
        }
    } else if (rate != NULL && rate[strspn(rate, "0123456789")] == '\0') {
        run->m->sample_rate = strtoll(rate, NULL, 10);
    } else if (spot != NULL) {
        host_add_spot(run, spot);
    } else if (strcmp(text, "lost") == 0) {
        run->is_losing = true;
    } else if (host_after(text, "format ") != NULL && strcmp(text, "format 1") != 0) {
        host_refuse_line(run, "this recording is in a newer format than 1; compile the spec with a newer vespec");
    }
}

static int host_hex_digit(char character) {
    int lower = character | 0x20;
    return character >= '0' && character <= '9' ? character - '0' : lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

/* Returns false if the run cannot go on. */
static bool host_begin(host_run *run, bool is_timed, int64_t nanoseconds) {
    run->is_timed = is_timed;
    run->start = nanoseconds;
    for (int32_t rule = 0; rule < SPEC_RULES && !is_timed; rule++) {
        if (host_rules[rule].needs_times && !is_noted(run->m, rule, NOTED_SET_ASIDE)) {
            char message[1200];
            snprintf(message, sizeof message, "the input has no times, but rule %.500s (%.500s) has time bounds",
                    rules[rule].name, host_rules[rule].place);
            host_fail(run, message);
            return false;
        }
    }
    return true;
}

/* Takes TIME HEX or HEX. Returns false if the run cannot go on. */
static bool host_read_packet(host_run *run, const char *line) {
    static uint8_t packet[HOST_LONGEST_PACKET];
    bool is_timed = strchr(line, '.') != NULL;
    int64_t nanoseconds = 0;
    const char *hex = is_timed ? host_read_time(line, &nanoseconds) : line;
    size_t length = 0;
    if (hex != NULL && (!is_timed || *hex == ' ' || *hex == '\t')) {
        for (hex += strspn(hex, " \t"); host_hex_digit(hex[0]) >= 0 && host_hex_digit(hex[1]) >= 0 && length < sizeof packet;) {
            packet[length++] = (uint8_t) (16 * host_hex_digit(hex[0]) + host_hex_digit(hex[1]));
            hex += hex[2] == ' ' ? 3 : 2;
        }
    }
    if (length == 0 || *hex != '\0') {
        host_refuse_line(run, "this is not SECONDS HEX; 'vespec convert FILE -o -' writes any recording in that form");
    } else if (run->is_timed >= 0 && run->is_timed != is_timed) {
        host_refuse_line(run, "either all lines have a time, or none has");
    } else if (run->is_timed >= 0 || host_begin(run, is_timed, nanoseconds)) {
        if (run->is_losing || (HOST_IS_MVB && (packet[0] & 0x02) != 0)) {
            run->latest_loss = !is_timed ? run->m->packets + 1 : nanoseconds > run->m->now ? nanoseconds : run->m->now;
        }
        run->is_losing = false;
        spec_accept(run->m, nanoseconds, packet, length);
    } else {
        return false;
    }
    return true;
}

static void host_trim(char *text) {
    for (size_t end = strlen(text); end > 0 && strchr(" \t", text[end - 1]) != NULL; end--) {
        text[end - 1] = '\0';
    }
}

static bool host_read_line(host_run *run, char *line) {
    char *start = run->line == 1 && host_after(line, "\xef\xbb\xbf") != NULL ? line + 3 : line;
    start += strspn(start, " \t");
    host_trim(start);
    char *comment = strchr(start, '#');
    if (comment == start) {
        const char *text = host_after(comment + 1 + strspn(comment + 1, " \t"), "vespec:");
        if (text != NULL) {
            host_read_note(run, text);
        }
        return true;
    }
    if (comment != NULL) {
        *comment = '\0';
        host_trim(start);
    }
    return *start == '\0' || host_read_packet(run, start);
}

static void host_read_all(host_run *run) {
    static char line[HOST_LONGEST_LINE];
    bool goes_on = true;
    for (int character = getchar(); character != EOF && goes_on;) {
        size_t length = 0;
        bool is_text = true;
        for (; character != EOF && character != '\n' && character != '\r'; character = getchar()) {
            is_text = is_text && character != 0 && length + 1 < sizeof line;
            line[length] = (char) character;
            length += is_text ? 1 : 0;
        }
        line[length] = '\0';
        run->line++;
        if (is_text) {
            goes_on = host_read_line(run, line);
        } else {
            host_refuse_line(run, "this line is too long, or is not UTF-8; 'vespec convert FILE -o -' writes a packet log");
        }
        int end = character;
        character = end == EOF ? EOF : getchar();
        character = end == '\r' && character == '\n' ? getchar() : character;
    }
    if (ferror(stdin)) {
        host_fail(run, "standard input cannot be read");
    }
}

int main(int count, char **arguments) {
    static host_run run;
    bool is_strict = false;
    bool shows_usage = false;
    for (int i = 1; i < count; i++) {
        if (strcmp(arguments[i], "--strict") == 0) {
            is_strict = true;
        } else if (strcmp(arguments[i], "--capacities") == 0) {
            shows_usage = true;
        } else {
            fprintf(stderr, "usage: %s [--strict] [--capacities] < PACKET-LOG\n", arguments[0]);
            return 2;
        }
    }
    run.is_timed = -1;
    run.latest_loss = -1;
    /* With calloc, a generous table costs nothing until it is used. */
    run.m = (spec_monitor *) calloc(1, sizeof *run.m);
    if (run.m == NULL) {
        fprintf(stderr, "error: there is no memory for the monitor; compile with -DCARD_CAPACITIES\n");
        return 2;
    }
    start_monitor(run.m, host_on_event, &run);
    host_read_all(&run);
    int status = host_put_summary(&run, is_strict);
    if (shows_usage) {
        host_put_capacities(run.m);
    }
    free(run.m);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "error: standard output cannot be written\n");
        return 2;
    }
    return status;
}
