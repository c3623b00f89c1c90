package org.vespec.adapters.internal.line;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;

/** Reads a sample rate as logic analysers write it. */
public final class SampleRates {
    private static final long MAX_SAMPLE_RATE = 100_000_000_000L;
    private static final Pattern RATE = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,12})?) ?([kmg]?)(?:hz)?");

    private SampleRates() {}

    public static long parse(String text) throws MalformedException {
        Matcher matcher = RATE.matcher(text.toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new MalformedException("its samplerate " + Excerpts.quote(text) + " is not a rate such as 24 MHz");
        }
        int thousands = matcher.group(2).isEmpty() ? 0 : "kmg".indexOf(matcher.group(2)) + 1;
        double rate =
                new BigDecimal(matcher.group(1)).movePointRight(3 * thousands).doubleValue();
        if (rate < SampledLines.MIN_SAMPLE_RATE || rate > MAX_SAMPLE_RATE) {
            throw new MalformedException("it is sampled at " + text
                    + ", and MVB can be read from 3 MHz to 100 GHz; record at 12 MHz or more");
        }
        return (long) rate;
    }
}
