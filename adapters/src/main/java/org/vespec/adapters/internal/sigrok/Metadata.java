package org.vespec.adapters.internal.sigrok;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.mvb.Mvb;

/**
 * What the INI file in a session says of its first device.
 *
 * @param captureFile the name of the samples, to which each chunk adds its number
 * @param unitBytes the size of one sample of all probes, lowest probe first
 * @param probes their names, by their bit in a sample
 */
record Metadata(String captureFile, long sampleRate, int unitBytes, SortedMap<Integer, String> probes) {
    static final long MIN_SAMPLE_RATE = 2L * Mvb.BITS_PER_SECOND;

    private static final long MAX_SAMPLE_RATE = 100_000_000_000L;
    private static final int MAX_UNIT_BYTES = 64;
    private static final int MAX_NAME_CHARS = 40;
    private static final Pattern RATE = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,12})?) ?([kmg]?)(?:hz)?");

    static Metadata parse(String ini) throws MalformedException {
        Map<String, String> values = firstDevice(ini);
        String unit = value(values, "unitsize");
        int unitBytes = unit.matches("\\d{1,2}") ? Integer.parseInt(unit) : 0;
        if (unitBytes < 1 || unitBytes > MAX_UNIT_BYTES) {
            throw new MalformedException(
                    "its unitsize is " + Excerpts.quote(unit) + ", not a number from 1 to " + MAX_UNIT_BYTES);
        }
        SortedMap<Integer, String> probes = new TreeMap<>();
        for (int bit = 0; bit < 8 * unitBytes; bit++) {
            String name = values.get("probe" + (bit + 1));
            if (name != null) {
                probes.put(bit, Excerpts.printable(name, MAX_NAME_CHARS));
            }
        }
        if (probes.isEmpty()) {
            probes.put(0, "D0");
        }
        return new Metadata(
                values.getOrDefault("capturefile", "logic-1"), rate(value(values, "samplerate")), unitBytes, probes);
    }

    /** The bit of the probe with this name or, failing that, this number from 0. */
    int bitOf(String probe) throws MalformedException {
        for (Map.Entry<Integer, String> entry : probes.entrySet()) {
            if (entry.getValue().equalsIgnoreCase(probe)) {
                return entry.getKey();
            }
        }
        if (probe.matches("\\d{1,3}") && probes.containsKey(Integer.valueOf(probe))) {
            return Integer.parseInt(probe);
        }
        throw new MalformedException(
                "it has no probe " + Excerpts.quote(probe) + "; its probes are " + String.join(", ", probes.values()));
    }

    private static Map<String, String> firstDevice(String ini) {
        Map<String, String> values = new HashMap<>();
        int devices = 0;
        for (String line : ini.lines().map(String::strip).toList()) {
            devices += line.startsWith("[device") ? 1 : 0;
            int equals = line.indexOf('=');
            if (devices == 1 && equals > 0) {
                values.put(
                        line.substring(0, equals).strip(),
                        line.substring(equals + 1).strip());
            }
        }
        return values;
    }

    private static String value(Map<String, String> values, String key) throws MalformedException {
        String value = values.get(key);
        if (value == null) {
            throw new MalformedException("its metadata gives no " + key + " for logic samples");
        }
        return value;
    }

    private static long rate(String text) throws MalformedException {
        Matcher matcher = RATE.matcher(text.toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new MalformedException("its samplerate " + Excerpts.quote(text) + " is not a rate such as 24 MHz");
        }
        int thousands = matcher.group(2).isEmpty() ? 0 : "kmg".indexOf(matcher.group(2)) + 1;
        double rate =
                new BigDecimal(matcher.group(1)).movePointRight(3 * thousands).doubleValue();
        if (rate < MIN_SAMPLE_RATE || rate > MAX_SAMPLE_RATE) {
            throw new MalformedException("it is sampled at " + text
                    + ", and MVB can be read from 3 MHz to 100 GHz; record at 12 MHz or more");
        }
        return (long) rate;
    }
}
