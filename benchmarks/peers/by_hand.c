/* telegrams.vespec, written by hand. reader.c includes it. */
static bool last_was_master, reply_due, speed_due;
static unsigned fcode, port, speed;

static inline void check(const uint8_t *packet, uint32_t length) {
    bool slave = packet[0] & 0x20;
    unsigned word = packet[1] << 8 | packet[2];
    if (!slave) {
        fcode = word >> 12;
        port = word & 0xfff;
    } else if (port == 0x101) {
        speed = word;
    }
    bool polls_data = !slave && fcode <= 4;
    bool bad_reply = reply_due && !(slave && length == 1 + (2u << fcode));
    bool bad_speed = speed_due && speed > 16000;
    unsolicited += slave && !last_was_master;
    unanswered += bad_reply;
    implausible += bad_speed;
    last_was_master = !slave;
    /* After _RESET() a rule starts at the next packet. */
    reply_due = polls_data && !bad_reply;
    speed_due = polls_data && port == 0x101 && !bad_speed;
}
