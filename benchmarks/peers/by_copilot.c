/* Joins reader.c to the C that Telegrams.hs generates. */
bool slave;
uint16_t word;
uint32_t size;

#include "telegrams_types.h"
#include "telegrams.c"

void on_unsolicited(void) {
    unsolicited++;
}

void on_unanswered(void) {
    unanswered++;
}

void on_implausible(void) {
    implausible++;
}

static inline void check(const uint8_t *packet, uint32_t length) {
    slave = packet[0] & 0x20;
    word = packet[1] << 8 | packet[2];
    size = length;
    step();
}
