#!/bin/sh
# Runs a monitor on an emulated Cortex-M3. It needs Debian's gcc-arm-none-eabi and qemu-system-arm.
#
#   vespec compile specs/doors.vespec --target c -o doors
#   examples/cortex-m/run.sh doors logs/doors.log
#
# The log is of MVB frames with times, as 'vespec convert' writes it. Up to some 80,000 fit into the board's flash.
set -eu
[ $# -eq 2 ] || { echo "usage: $0 FOLDER-OF-THE-MONITOR PACKET-LOG" >&2; exit 2; }
here=$(dirname "$0")
header=$(ls "$1"/*.h) && [ -f "$header" ] || { echo "$1 must hold the header of one monitor" >&2; exit 2; }
prefix=$(basename "$header" .h)
build=$(mktemp -d)
trap 'rm -rf "$build"' EXIT

awk '
    function nanoseconds(seconds, parts) {
        split(seconds, parts, ".")
        seconds = parts[1] substr(parts[2] "000000000", 1, 9)
        sub(/^0+/, "", seconds)
        return (seconds == "" ? "0" : seconds) "LL"
    }
    { sub(/\r$/, "") }
    $1 == "#" && $2 == "vespec:clock" { print "{" nanoseconds($3) ", 0, {0}},"; next }
    { sub(/#.*/, "") }
    NF == 0 { next }
    { time = $1; $1 = ""; gsub(/ /, ""); bytes = length($0) / 2 }
    time !~ /^[0-9]+\.[0-9]+$/ || $0 !~ /^([0-9a-fA-F][0-9a-fA-F])+$/ || bytes > 35 {
        print FILENAME ":" NR ": error: this is not the time and the hex of an MVB frame" > "/dev/stderr"
        exit 2
    }
    { gsub(/../, "0x&,"); print "{" nanoseconds(time) ", " bytes ", {" $0 "}}," }
    END { print "{0, 0, {0}}," }
' "$2" > "$build/frames.inc"

compile() {
    arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -std=c99 -O2 -Wall -Wextra -pedantic -Werror -ffreestanding -nostdlib "$@" || exit 2
}
compile -c -o "$build/monitor.o" "$1/$prefix.c"
compile -T "$here/board.ld" -o "$build/card.elf" -I "$1" -I "$build" -DHEADER="\"$prefix.h\"" -DPREFIX="$prefix" \
    -DCAPITAL_PREFIX="$(echo "$prefix" | tr '[:lower:]' '[:upper:]')" "$here/card.c" "$here/board.c" "$build/monitor.o" -lgcc

status=0
qemu-system-arm -machine mps2-an385 -display none -monitor none -serial none -icount shift=7 -kernel "$build/card.elf" \
    -chardev stdio,id=out -semihosting-config enable=on,target=native,chardev=out < /dev/null || status=$?

# The monitor alone, with the helpers for 64-bit and real arithmetic that it takes from the compiler.
compile -r -o "$build/whole.o" "$build/monitor.o" -lgcc
arm-none-eabi-size "$build/whole.o" | awk 'NR == 2 { print "bytes of flash: " $1 + $2 }'
exit $status
