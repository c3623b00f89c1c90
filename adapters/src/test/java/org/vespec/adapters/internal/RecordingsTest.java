package org.vespec.adapters.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vespec.adapters.internal.io.BlockStream;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.pipeline.RingSize;

class RecordingsTest {
    @TempDir
    Path folder;

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private static byte[] gzip(byte[] content, int level) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed) {
            {
                def.setLevel(level);
            }
        }) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private static byte[] gzip(String text) throws IOException {
        return gzip(text.getBytes(UTF_8), Deflater.DEFAULT_COMPRESSION);
    }

    @Test
    void severalFilesAreOneStreamAndABadOneDoesNotStopTheRest() throws IOException {
        String first = file("a.pcap", "1.0 00\n");
        String bad = file("b.log", "\0\1\2");
        String empty = file("c.log", "");
        String last = file("d.log", "2.0 20");
        Reading reading = Reading.ofFiles(first, bad, empty, last);
        assertThat(reading.packets).containsExactly("1000000000 00", "2000000000 20");
        assertThat(reading.inputs).map(InputInfo::name).containsExactly(first, last);
        assertThat(reading.errors).singleElement().asString().startsWith(bad + ": this is a binary file");
        assertThat(reading.notices).containsExactly(empty + " holds no packets");
    }

    @Test
    void refusesAtOnceWhatCannotBeOpened() throws IOException {
        String good = file("a.log", "00\n");
        String missing = folder.resolve("typo.log").toString();
        assertThatThrownBy(() -> Reading.ofFiles(good, missing)).hasMessage(missing + ": no such file");
        assertThatThrownBy(() -> Reading.ofFiles(folder.toString())).hasMessageContaining("is a directory");
        assertThatThrownBy(() -> Reading.ofFiles("-", "-")).hasMessageContaining("only once");
    }

    @Test
    void progressGoesBySize() throws IOException {
        List<String> files = List.of(file("a.log", "00\n".repeat(100)), file("b.log", "00\n".repeat(300)));
        try (PacketSource source = Recordings.open(files, ReadOptions.DEFAULT, new Reading())) {
            assertThat(source.progress()).isZero();
            source.fill(RingSize.RECORDING.newBatch());
            assertThat(source.progress()).isBetween(0.24, 0.25);
        }
    }

    @Test
    void namesOtherPackersAndRefusesNoise() {
        assertThat(Reading.of(HexFormat.of().parseHex("425a6839")).errors.get(0))
                .contains("packed with bzip2");
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);
        assertThat(Reading.of(noise).errors).singleElement().asString().contains("binary file");
    }

    @ParameterizedTest
    @EnumSource(names = {"PCAP", "PCAPNG", "SIGROK"})
    void aWrongFormatOptionIsSaid(Format format) {
        Reading reading = Reading.of("0.1 004390\n".getBytes(UTF_8), new ReadOptions(format, 0, null));
        assertThat(reading.errors).singleElement().asString().contains("not a");
    }

    @Test
    void readsAllMembersOfGzipHoweverTheyArrive() throws IOException {
        byte[] joined = Bytes.join(gzip("00\n1"), gzip(""), gzip("1\n22\n"), new byte[7]);
        for (int piece : new int[] {1, 5, 1000}) {
            Reading reading = Reading.inPieces(joined, piece);
            assertThat(reading.packets).containsExactly("0 00", "0 11", "0 22");
            assertThat(reading.errors).isEmpty();
        }
    }

    @Test
    void readsGzipWithANameAndGzipOfGzip() throws IOException {
        byte[] plain = gzip("00\n");
        byte[] named = Bytes.join(Arrays.copyOf(plain, 10), Bytes.hex("0200aaaa 612e6c6f6700"), Bytes.from(plain, 10));
        named[3] = 4 | 8;
        assertThat(Reading.of(gzip(named, 1)).packets).containsExactly("0 00");
    }

    @Test
    void gzipCutAnywhereGivesAnErrorAndOnlyWholeLines() throws IOException {
        byte[] member = gzip("0.1 004390\n0.2 20971e\n".getBytes(UTF_8), Deflater.NO_COMPRESSION);
        byte[] joined = Bytes.join(member, member);
        List<String> all = Reading.of(joined).packets;
        for (int size = 2; size < joined.length; size++) {
            Reading reading = Reading.of(Arrays.copyOf(joined, size));
            assertThat(reading.packets).isEqualTo(all.subList(0, reading.packets.size()));
            assertThat(reading.errors.contains("in: the gzip data is cut short"))
                    .isEqualTo(size != member.length);
        }
        assertThat(Reading.of(Arrays.copyOf(joined, joined.length - 12)).packets)
                .hasSize(3);
    }

    @Test
    void damagedGzipIsNeverSilent() throws IOException {
        byte[] wrongSum = gzip("00\n");
        wrongSum[wrongSum.length - 6] ^= 1;
        assertThat(Reading.of(wrongSum).errors).singleElement().asString().contains("checksum");

        Reading trailing = Reading.of(Bytes.join(gzip("00\n"), "11\n".getBytes(UTF_8)));
        assertThat(trailing.packets).containsExactly("0 00");
        assertThat(trailing.errors).singleElement().asString().contains("followed by something else");

        byte[] badBlock = gzip("11\n");
        badBlock[10] = 7;
        Reading damaged = Reading.of(Bytes.join(gzip("00\n"), badBlock));
        assertThat(damaged.packets).containsExactly("0 00");
        assertThat(damaged.errors).singleElement().asString().contains("damaged");
    }

    @ParameterizedTest
    @EnumSource(names = {"LOG", "CSV", "PCAP", "PCAPNG"})
    void aPipeThatStallsDeliversWhatItHas(Format format) throws IOException {
        for (boolean gzip : new boolean[] {false, true}) {
            ByteArrayOutputStream sent = new ByteArrayOutputStream();
            RecordingWriter writer = RecordingWriter.open(sent, format, gzip);
            writer.write(1, Bytes.hex("004390"), 0, 3);
            writer.write(1, Bytes.hex("204390"), 0, 3);
            writer.flush();
            InputStream stalled = new BlockStream() {
                @Override
                public int read(byte[] target, int offset, int length) {
                    throw new AssertionError("waited for more");
                }
            };
            InputStream pipe = new SequenceInputStream(new ByteArrayInputStream(sent.toByteArray()), stalled);
            PacketBatch batch = RingSize.RECORDING.newBatch();
            Recordings.open("pipe", pipe, ReadOptions.DEFAULT, new Reading()).fill(batch);
            assertThat(batch.count).isEqualTo(2);
        }
    }

    @Test
    void placesBeyondFourGigabytesAreRight() throws IOException {
        int size = 60_000;
        long records = 75_000;
        byte[] record = Captures.pcapRecord(Captures.LITTLE, 1, 0, new byte[size - 16]);
        InputStream repeated = new BlockStream() {
            private long at;

            @Override
            public int read(byte[] target, int offset, int length) {
                int count = (int) Math.min(Math.min(length, size - at % size), records * size + 20 - at);
                System.arraycopy(record, (int) (at % size), target, offset, count);
                at += count;
                return count == 0 ? -1 : count;
            }
        };
        byte[] header = Captures.pcapHeader(Captures.LITTLE, true, 147);
        Reading reading = new Reading();
        PacketSource source = Recordings.open(
                "big",
                new SequenceInputStream(new ByteArrayInputStream(header), repeated),
                ReadOptions.DEFAULT,
                reading);
        long packets = 0;
        for (PacketBatch batch = RingSize.RECORDING.newBatch(); source.fill(batch); batch.clear()) {
            packets += batch.count;
        }
        assertThat(packets).isEqualTo(records);
        assertThat(reading.errors).singleElement().asString().startsWith("big: offset 4500000024: ");
    }
}
