/* Start-up, and output through semihosting, which is how a program asks its debugger or emulator for a service. */
#include "board.h"

#define SYSTICK_CONTROL (*(volatile uint32_t *) 0xE000E010u)
#define SYSTICK_RELOAD (*(volatile uint32_t *) 0xE000E014u)
#define SYSTICK_VALUE (*(volatile uint32_t *) 0xE000E018u)
#define SYSTICK_MASK 0xFFFFFFu
#define SYSTICK_ON_CORE_CLOCK 5u

#define SERVICE_WRITE 0x04u
#define SERVICE_EXIT 0x20u
#define APPLICATION_EXIT 0x20026u

/* What the stack holds until it is written. */
#define UNTOUCHED 0xA5A5A5A5u

/* From board.ld. */
extern uint32_t data_image[], data_start[], data_end[], zeros_end[], stack_start[], stack_end[];

int main(void);

static uint32_t stopwatch_start;

static void ask_host(uint32_t service, const void *argument) {
    register uint32_t r0 __asm__("r0") = service;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

static void leave(uint32_t status) {
    const uint32_t reason[] = {APPLICATION_EXIT, status};
    ask_host(SERVICE_EXIT, reason);
}

static void on_fault(void) {
    board_print("the processor has had a fault\n");
    leave(3);
}

static void on_reset(void) {
    for (volatile uint32_t *word = data_start; word < zeros_end; word++) {
        *word = word < data_end ? data_image[word - data_start] : 0;
    }
    uint32_t *in_use;
    __asm__ volatile("mov %0, sp" : "=r"(in_use));
    for (volatile uint32_t *word = stack_start; word < in_use; word++) {
        *word = UNTOUCHED;
    }
    SYSTICK_RELOAD = SYSTICK_MASK;
    SYSTICK_CONTROL = SYSTICK_ON_CORE_CLOCK;
    leave((uint32_t) main());
}

static const struct {
    uint32_t *stack;
    void (*handlers[3])(void);
} vectors __attribute__((section(".vectors"), used)) = {stack_end, {on_reset, on_fault, on_fault}};

void board_print(const char *text) {
    ask_host(SERVICE_WRITE, text);
}

void board_print_number(const char *before, int64_t number) {
    char digits[20];
    char *first = &digits[sizeof digits - 1];
    *first = '\0';
    do {
        *--first = (char) ('0' + number % 10);
        number /= 10;
    } while (number > 0);
    board_print(before);
    board_print(first);
}

void board_start_stopwatch(void) {
    stopwatch_start = SYSTICK_VALUE;
}

int32_t board_read_stopwatch(void) {
    return (int32_t) ((stopwatch_start - SYSTICK_VALUE) & SYSTICK_MASK);
}

int32_t board_stack_used(void) {
    const uint32_t *word = stack_start;
    while (*word == UNTOUCHED) {
        word++;
    }
    return (int32_t) sizeof *word * (stack_end - word);
}
