package org.vespec.adapters.internal.line;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.io.UnreadableException;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** Reads a value change dump (IEEE 1364), as logic analysers and simulators export it. Its wires of one bit are the probes. */
public final class VcdReader implements PacketSource {
    private static final long FEMTOS_PER_SECOND = 1_000_000_000_000_000L;
    private static final int MOST_PROBES = 512;
    private static final int MAX_NAME_CHARS = 40;
    private static final int WORDS_PER_BATCH = 16_384;
    private static final Pattern TIMESCALE = Pattern.compile("([1-9]\\d{0,2})([munpf]?)s");

    /** As sigrok states it in a comment. */
    private static final Pattern STATED_RATE = Pattern.compile("Acquisition with .* at (.+Hz)");

    private final VcdWords words;
    private final PacketDelivery delivery;
    private final SampledLines lines;
    private final Map<String, Probe> probesByCode = new HashMap<>();

    /** Nearly every code is one character, and is found without making a string of it. */
    private final @Nullable Probe[] probesByCharacter = new Probe[128];

    private final double samplesPerTick;
    private long tickRate;
    private long statedRate;
    private long sample;
    private boolean ended;

    private VcdReader(InputWindow input, @Nullable String probe, PacketDelivery delivery)
            throws UnreadableException, MalformedException {
        this.delivery = delivery;
        words = new VcdWords(input);
        List<String> codes = new ArrayList<>();
        SortedMap<Integer, String> names = new TreeMap<>();
        readDeclarations(codes, names);
        if (tickRate == 0 || codes.isEmpty()) {
            throw new MalformedException(tickRate == 0 ? "it states no $timescale" : "it has no wire of one bit");
        }
        long rate = statedRate > 0 ? statedRate : tickRate;
        samplesPerTick = (double) rate / tickRate;
        delivery.traits.setFormat("VCD capture");
        lines = new SampledLines(input.name, names, rate, probe, delivery);
        for (Probe wanted : lines.probes()) {
            String code = codes.get(wanted.number());
            probesByCode.put(code, wanted);
            if (code.length() == 1 && code.charAt(0) < probesByCharacter.length) {
                probesByCharacter[code.charAt(0)] = wanted;
            }
        }
    }

    public static PacketSource open(InputWindow input, @Nullable String probe, PacketDelivery delivery)
            throws IOException {
        try {
            return new VcdReader(input, probe, delivery);
        } catch (MalformedException e) {
            throw new IOException("this VCD file cannot be read: " + e.reason(), e);
        }
    }

    private void readDeclarations(List<String> codes, Map<Integer, String> names)
            throws UnreadableException, MalformedException {
        while (words.next()) {
            String keyword = words.text(0);
            List<String> section = keyword.startsWith("$") ? words.section() : List.of();
            if (keyword.equals("$enddefinitions")) {
                return;
            } else if (keyword.equals("$timescale")) {
                tickRate = tickRate(String.join("", section));
            } else if (keyword.equals("$comment")) {
                Matcher stated = STATED_RATE.matcher(String.join(" ", section));
                statedRate = stated.matches() ? SampleRates.parse(stated.group(1)) : statedRate;
            } else if (keyword.equals("$var")
                    && section.size() >= 4
                    && section.get(1).equals("1")
                    && !codes.contains(section.get(2))) {
                if (codes.size() == MOST_PROBES) {
                    throw new MalformedException(
                            "it has more than " + MOST_PROBES + " wires; export only those of the bus");
                }
                names.put(
                        codes.size(),
                        Excerpts.printable(String.join(" ", section.subList(3, section.size())), MAX_NAME_CHARS));
                codes.add(section.get(2));
            }
        }
        throw new MalformedException("it ends before $enddefinitions");
    }

    private static long tickRate(String timescale) throws MalformedException {
        Matcher matcher = TIMESCALE.matcher(timescale.toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new MalformedException(
                    "its $timescale " + Excerpts.quote(timescale) + " is not a time such as 10 ns");
        }
        long femtos = Long.parseLong(matcher.group(1));
        for (int i = matcher.group(2).isEmpty() ? 0 : "munpf".indexOf(matcher.group(2)) + 1; i < 5; i++) {
            femtos *= 1000;
        }
        if (FEMTOS_PER_SECOND / femtos < SampledLines.MIN_SAMPLE_RATE) {
            throw new MalformedException(
                    "its $timescale is " + timescale + ", too coarse for MVB; export it with 10 ns or less");
        }
        return FEMTOS_PER_SECOND / femtos;
    }

    @Override
    public boolean fill(PacketBatch batch) throws IOException {
        if (ended) {
            return false;
        }
        batch.input = delivery.traits.current();
        for (int i = 0; i < WORDS_PER_BATCH && !ended; i++) {
            try {
                ended = !words.next();
                if (!ended) {
                    readWord();
                }
            } catch (MalformedException e) {
                // An edge that is missing or misplaced damages its frame, which says more than a mark could.
                delivery.listener.unreadable(words.place(), e.reason());
            } catch (UnreadableException e) {
                lines.cut(batch, sample);
                throw e;
            }
        }
        if (ended) {
            lines.end(batch, sample);
        } else {
            lines.advance(batch, sample);
        }
        return true;
    }

    private void readWord() throws MalformedException, UnreadableException {
        int first = words.bytes()[words.start];
        switch (first) {
            case '#' -> readTime();
            case '0', '1' -> setLevel(1, first == '1');
            case 'x', 'X', 'z', 'Z' -> {
                // A receiver that sees no driver keeps its level.
            }
            case 'b', 'B', 'r', 'R', 's', 'S' -> {
                int bit = words.bytes()[words.end - 1];
                if (words.next() && (first | 0x20) == 'b' && (bit == '0' || bit == '1')) {
                    setLevel(0, bit == '1');
                }
            }
            case '$' -> {
                if (words.text(0).equals("$comment")) {
                    words.section();
                }
            }
            default ->
                throw new MalformedException(
                        Excerpts.quote(words.text(0)) + " is neither a time nor a change of value");
        }
    }

    private void readTime() throws MalformedException {
        byte[] text = words.bytes();
        int digits = words.end - words.start - 1;
        if (digits == 0 || digits > 18 || Timestamps.skipDigits(text, words.start + 1, words.end) != words.end) {
            throw new MalformedException(Excerpts.quote(words.text(0)) + " is not a time of up to 18 digits");
        }
        long ticks = 0;
        for (int at = words.start + 1; at < words.end; at++) {
            ticks = 10 * ticks + text[at] - '0';
        }
        long next = samplesPerTick == 1 ? ticks : Math.round(ticks * samplesPerTick);
        if (next < sample) {
            throw new MalformedException("the time " + Excerpts.quote(words.text(0)) + " lies before the one above it");
        }
        sample = next;
    }

    private void setLevel(int codeAt, boolean high) {
        int character = words.end - words.start == codeAt + 1 ? words.bytes()[words.start + codeAt] : -1;
        Probe probe = character >= 0 ? probesByCharacter[character] : probesByCode.get(words.text(codeAt));
        if (probe != null) {
            probe.level(sample, high);
        }
    }

    @Override
    public void close() {}
}
