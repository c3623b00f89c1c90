package org.vespec.adapters.internal.io;

import java.time.DateTimeException;
import java.time.LocalDate;

/** Parses one ISO 8601 date and time. The seconds may be left out, and no zone means UTC. */
final class IsoTime {
    private final byte[] text;
    private final int from;
    private final int to;
    private int at;

    IsoTime(byte[] text, int from, int to) {
        this.text = text;
        this.from = from;
        this.to = to;
        this.at = from;
    }

    long parse() throws MalformedException {
        long day = date();
        expect(accept('T') || accept('t') || accept(' '));
        long seconds = day * 86_400 + number(2, 23) * 3600L;
        expect(accept(':'));
        seconds += number(2, 59) * 60L;
        long fraction = 0;
        if (accept(':')) {
            seconds += number(2, 60);
            int point = at;
            if (accept('.') || accept(',')) {
                at = Timestamps.skipDigits(text, at, to);
                expect(at > point + 1);
                fraction = Timestamps.parseNumber(text, point, at, Timestamps.SECOND_DIGITS);
            }
        }
        seconds -= zoneOffset();
        expect(at == to);
        if (seconds < 0 || seconds >= Long.MAX_VALUE / Timestamps.SECOND) {
            throw Timestamps.outOfRange(text, from, to);
        }
        return seconds * Timestamps.SECOND + fraction;
    }

    private long date() throws MalformedException {
        int year = number(4, 9999);
        expect(accept('-'));
        int month = number(2, 12);
        expect(accept('-'));
        int day = number(2, 31);
        try {
            return LocalDate.of(year, month, day).toEpochDay();
        } catch (DateTimeException e) {
            throw new MalformedException("there is no date " + Excerpts.quote(text, from, at));
        }
    }

    private int zoneOffset() throws MalformedException {
        accept(' ');
        if (accept('U') || accept('u')) {
            expect((accept('T') || accept('t')) && (accept('C') || accept('c')));
        }
        if (at == to || accept('Z') || accept('z')) {
            return 0;
        }
        int sign = accept('-') ? -1 : 1;
        expect(sign < 0 || accept('+'));
        int hours = number(2, 18);
        int minutes = accept(':') || at < to ? number(2, 59) : 0;
        return sign * (hours * 3600 + minutes * 60);
    }

    private int number(int digits, int max) throws MalformedException {
        int value = 0;
        for (int i = 0; i < digits; i++) {
            expect(at < to && Timestamps.isDigit(text[at]));
            value = value * 10 + text[at++] - '0';
        }
        expect(value <= max);
        return value;
    }

    private boolean accept(char c) {
        boolean found = at < to && text[at] == c;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(boolean holds) throws MalformedException {
        if (!holds) {
            throw Timestamps.notATime(text, from, to);
        }
    }
}
