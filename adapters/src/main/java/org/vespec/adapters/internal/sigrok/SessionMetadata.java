package org.vespec.adapters.internal.sigrok;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.line.SampleRates;

/**
 * What the INI file in a session says of its first device.
 *
 * @param captureFile the name of the samples, to which each chunk adds its number
 * @param unitBytes the size of one sample of all probes, lowest probe first
 * @param probes their names, by their bit in a sample
 */
record SessionMetadata(String captureFile, long sampleRate, int unitBytes, SortedMap<Integer, String> probes) {
    private static final int MAX_UNIT_BYTES = 64;
    private static final int MAX_NAME_CHARS = 40;

    static SessionMetadata parse(String ini) throws MalformedException {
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
        return new SessionMetadata(
                values.getOrDefault("capturefile", "logic-1"),
                SampleRates.parse(value(values, "samplerate")),
                unitBytes,
                probes);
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
}
