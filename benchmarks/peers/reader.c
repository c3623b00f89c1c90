/* Maps a classic pcap or a packet log as the benchmark writes them, and hands each packet to the check() of the file
 * that CHECKER names. It trusts its input, reads no times, and prints one count for each rule. */
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static long unsolicited, unanswered, implausible;

#include CHECKER

enum { PCAP_HEADER = 24, RECORD_HEADER = 16, RECORD_LENGTH_AT = 8 };

static void read_pcap(const uint8_t *file, size_t size) {
    for (size_t record = PCAP_HEADER; record < size;) {
        uint32_t length;
        memcpy(&length, file + record + RECORD_LENGTH_AT, sizeof length);
        check(file + record + RECORD_HEADER, length);
        record += RECORD_HEADER + length;
    }
}

static unsigned digit(uint8_t character) {
    return (character + (character >> 6) * 9) & 0xf;
}

static void read_log(const uint8_t *file, size_t size) {
    uint8_t packet[64];
    for (size_t i = 0; i < size; i++) {
        uint32_t length = 0;
        while (file[i] != ' ') {
            i++;
        }
        for (i++; file[i] != '\n'; i += 2) {
            packet[length++] = digit(file[i]) << 4 | digit(file[i + 1]);
        }
        check(packet, length);
    }
}

int main(int count, char **arguments) {
    int descriptor = count > 1 ? open(arguments[1], O_RDONLY) : -1;
    off_t size = lseek(descriptor, 0, SEEK_END);
    const uint8_t *file = mmap(NULL, size, PROT_READ, MAP_SHARED, descriptor, 0);
    if (file == MAP_FAILED) {
        perror("cannot map the recording");
        return 2;
    }
    if (file[0] >= '0' && file[0] <= '9') {
        read_log(file, size);
    } else {
        read_pcap(file, size);
    }
    printf("%ld %ld %ld\n", unsolicited, unanswered, implausible);
    return 0;
}
