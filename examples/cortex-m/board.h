/* The little that the example needs of Arm's MPS2 board with the AN385 image, as QEMU emulates it. */
#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

/* With -icount shift=7 an instruction takes 128 ns of QEMU's time, and the board's clock ticks every 40 ns. */
#define BOARD_INSTRUCTIONS(ticks) ((ticks) * 40 / 128)

void board_print(const char *text);

/* The number is not negative. */
void board_print_number(const char *before, int64_t number);

void board_start_stopwatch(void);

/* In ticks, up to 2^24. */
int32_t board_read_stopwatch(void);

/* The most bytes of the stack that have been in use. */
int32_t board_stack_used(void);

#endif
