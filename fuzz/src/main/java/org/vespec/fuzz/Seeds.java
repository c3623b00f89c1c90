package org.vespec.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;

/** Writes valid inputs for the fuzzer to start from: the examples in the docs, and a few frames in every format. */
public final class Seeds {
    private static final List<String> LOGS = List.of(
            "0.000001 004390\n0.000027 20971e000000821406\n0.000099 009110\n# vespec:clock 0.5\n1.5 10f001\n",
            "Time;Packet\r\n1,5;00 43 90\r\n1,6;20 97 1E\r\n\"2\";\"0x00 0x91\"\r\n",
            "2024-05-31T14:30:12.123456789Z 004390\n2024-05-31 16:30:13.5+02:00\t20971e\n",
            "# vespec:format 1\n# vespec:time-uncertainty 0.016\n# vespec:cannot-show x\n004390\n20971e\n00 91 10\n");
    private static final String TELEGRAMS =
            "t,m,s\n1.5e-3,4390d6,971e000000821406df\n0.002,91107e,\n0.003,000134,0000ff\n";

    private static final List<String> EXPORTS = List.of(
            "1,5;0;0x34C;01 32;A;OK\n2;15;12h;;B;timeout\n",
            "0,10,900,0001,0,1\n0,a0,700,0002,0,3\n1,10,900,0001,0,0\n",
            "Date,Time,Port,Data\n2024-05-31,14:30:12.5,844,0132\n");

    /** The line "1.0 004390", as zstd and xz pack it. */
    private static final List<String> PACKED = List.of(
            "28b52ffd0458590000312e30203030343339300aebf824a1",
            "fd377a585a000004e6d6b4460200210116000000742fe5a301000a312e30203030343339300a0000"
                    + "d384e77272bd1f910001230bc21bfd091fb6f37d010000000004595a");

    private static final String MACS = "00".repeat(12);
    private static final String UDP = "1388" + "1388" + "000b0000" + "004390";
    private static final List<String> ETHERNET_FRAMES = List.of(
            MACS + "c001" + "03" + "00".repeat(29 + 8) + "0000000000001000" + "0016" + "2100000005" + "004390d600",
            MACS + "8100" + "0001" + "0800" + "4500001f0000000040110000" + "00".repeat(8) + UDP,
            MACS + "86dd" + "6000000000130040" + "00".repeat(32) + "1100000000000000" + UDP);

    private final Path folder;
    private int count;

    private Seeds(Path folder) {
        this.folder = folder;
    }

    /** Takes the root of the checkout, and the folder that gets a folder for each target. */
    public static void main(String[] arguments) throws IOException {
        Seeds seeds = new Seeds(Path.of(arguments[1]));
        seeds.addSpecs(Path.of(arguments[0], "docs"));
        seeds.addTables(Path.of(arguments[0]));
        seeds.addRecordings();
        seeds.addLineSamples();
        seeds.addLiveFrames();
    }

    private void addSpecs(Path docs) throws IOException {
        for (String spec : examples(docs, "vespec")) {
            add(spec.getBytes(UTF_8), "Spec", "Compiler");
            // Reading the library takes most of the time of a run.
            add(spec.replace("import mvb;", "").getBytes(UTF_8), "Spec");
        }
        List<String> lists = examples(docs, "csv");
        lists.add("""
                sep=,
                Name,Port,Offset,Type,Length,Scale,Bias,Check,Byte order,Port size
                A,0x10,0,ANTIVALENT2,2,,,,,4 bytes
                B,,16,UNSIGNED16,16,1/100,-1E2,A,Intel,
                """);
        lists.add(
                "Signal\tAddress\tWord\tBit\tData type\tF-code\nA\t210h\t1\t7..4\tENUM4\t2\nB\t17\t2-3\t\tREAL32\t\n");
        lists.add("""
                Port 0x21F
                Nom;Octet (hex);Bit (mask);Type;LSB;Values;When
                Page;0A;0x30;ENUM2;;0 = Off, 1 = On;
                B;0B;;UINT;1 LSB = 0,1 bar;;Page = On, 2..3
                """);
        for (String list : lists) {
            for (int setting = 0; setting < SignalListTarget.SETTINGS.size(); setting++) {
                add(((char) setting + list).getBytes(UTF_8), "SignalList");
            }
        }
    }

    private void addTables(Path root) throws IOException {
        for (String time : List.of("1,5", "200 ms", "14:30:12.5", "31.05.2024 14:30:12", "5/31/2024 2:30:12 PM")) {
            String table = "time [ms];Speed (km/h);Traction;Door;Flow;Count;Label\n" + time
                    + ";1.234,5;true;Open;NaN;0x1F;ab\n";
            add(table.getBytes(UTF_8), "SignalTable");
        }
        add(
                Files.readAllBytes(root.resolve("vespec-cli/src/test/resources/tables/run-by-libreoffice.xlsx")),
                "Workbook");
        for (String rows :
                List.of("Name Port Byte Type Scale;A 21F 0 U8 0.5;B 0 1 @ 1", "time Speed Door;45443.5 1.5 Open")) {
            StringBuilder sheet = new StringBuilder("<worksheet><sheetData>");
            for (String row : rows.split(";")) {
                sheet.append("<row>");
                for (String cell : row.split(" ")) {
                    String type = cell.equals("@") ? "s" : cell.matches("[\\d.]+") ? "n" : "str";
                    sheet.append("<c t=\"%s\" s=\"%d\"><f/><v>%s</v></c>"
                            .formatted(type, cell.length() > 6 ? 2 : 0, cell.replace('@', '0')));
                }
                sheet.append("</row>");
            }
            add((sheet + WorkbookTarget.REST).getBytes(UTF_8), "Workbook");
        }
    }

    private static List<String> examples(Path docs, String language) throws IOException {
        Pattern block = Pattern.compile("(?ms)^```" + language + "[^\n]*\n(.*?)^```");
        List<String> examples = new ArrayList<>();
        try (Stream<Path> pages = Files.list(docs)) {
            for (Path page :
                    pages.filter(p -> p.toString().endsWith(".md")).sorted().toList()) {
                block.matcher(Files.readString(page)).results().forEach(found -> examples.add(found.group(1)));
            }
        }
        return examples;
    }

    private void addRecordings() throws IOException {
        for (String text : LOGS) {
            byte[] log = text.getBytes(UTF_8);
            add(log, "Log", "AnyFile", "LiveText");
            add(text.getBytes(UTF_16), "Log", "AnyFile");
            add(Transcript.convert(log, ReadOptions.DEFAULT, Format.LOG, true), "AnyFile");
            add(Transcript.convert(log, ReadOptions.DEFAULT, Format.CSV, false), "Telegram");
            add(Transcript.convert(log, ReadOptions.DEFAULT, Format.PCAP, false), "Pcap", "AnyFile");
            add(Transcript.convert(log, ReadOptions.DEFAULT, Format.PCAPNG, false), "Pcapng", "AnyFile");
        }
        add(TELEGRAMS.getBytes(UTF_8), "Telegram", "AnyFile");
        add("t [ms],m,s\n1.5,034c,0132\n2,9110,\n".getBytes(UTF_8), "Telegram", "AnyFile");
        for (String rows : EXPORTS) {
            add(rows.getBytes(UTF_8), "Export");
        }
        for (String packed : PACKED) {
            add(HexFormat.of().parseHex(packed), "AnyFile");
        }
        for (String frame : ETHERNET_FRAMES) {
            byte[] log = ("1.0 " + frame + "\n").repeat(2).getBytes(UTF_8);
            add(asEthernet(Transcript.convert(log, ReadOptions.DEFAULT, Format.PCAP, false)), "Pcap");
            add(asEthernet(Transcript.convert(log, ReadOptions.DEFAULT, Format.PCAPNG, false)), "Pcapng");
        }
    }

    /** Changes the link type, which is the first word of this value. */
    private static byte[] asEthernet(byte[] capture) {
        ByteBuffer words = ByteBuffer.wrap(capture).order(ByteOrder.LITTLE_ENDIAN);
        int at = 0;
        while (words.getInt(at) != 147) {
            at += Integer.BYTES;
        }
        return words.putInt(at, 1).array();
    }

    private void addLineSamples() throws IOException {
        String halves = "1".repeat(12) + "101100011100010101" + manchester("4390d6") + "00" + "1".repeat(12)
                + "101010100011100011" + manchester("971e000000821406df") + "00" + "1".repeat(12);
        StringBuilder dump = new StringBuilder(
                "$timescale 1 ns $end $var wire 1 ! A $end $var wire 1 ab B $end $enddefinitions $end\n");
        StringBuilder levels = new StringBuilder();
        for (int i = 0; i < halves.length(); i++) {
            char level = halves.charAt(i);
            if (i == 0 || level != halves.charAt(i - 1)) {
                dump.append("#" + (i + 3) * 1000 / 3 + " " + level + "! b" + level + " ab\n");
                levels.append((i + 3) * 1000 / 3 + "e-9," + level + "," + level + "\n");
            }
        }
        add(dump.toString().getBytes(UTF_8), "Vcd", "AnyFile");
        add(levels.toString().getBytes(UTF_8), "Export");
        for (int samplesPerHalf : new int[] {1, 4}) {
            String metadata = "[device 1]\ncapturefile=logic-1\nsamplerate=" + 3 * samplesPerHalf
                    + " MHz\nunitsize=1\nprobe1=A\nprobe2=B\n\0";
            byte[] input = (metadata + halves.replaceAll("[01]", "$0".repeat(samplesPerHalf))).getBytes(UTF_8);
            byte[] archive = SigrokLineTarget.archive(input);
            add(input, "SigrokLine");
            add(archive, "SigrokArchive");
            add(Arrays.copyOf(archive, archive.length - 30), "SigrokArchive");
        }
    }

    private void addLiveFrames() throws IOException {
        byte[] portValue = HexFormat.of().parseHex("210100ff7e7d0003");
        add(portValue, "Ppp");
        add(PppTarget.framed(portValue), "Ppp");
        add("# vespec:next 1\n1.0 004390\n# vespec:next 5\n1.1 20971e\n".getBytes(UTF_8), "LiveText");
        // A bucket with an answered telegram and an unanswered one.
        String bucket = "feed3a32" + "1501000000" + "522b1229" + "0a1109e80300000000000020012a02971e3001"
                + "0a140930040000000000001001180920900230023801";
        add(HexFormat.of().parseHex(bucket.repeat(2) + "feed0a030a01303200"), "Io4edge");
    }

    private static String manchester(String hex) {
        StringBuilder halves = new StringBuilder();
        for (byte b : HexFormat.of().parseHex(hex)) {
            for (int bit = 7; bit >= 0; bit--) {
                halves.append((b >> bit & 1) == 1 ? "10" : "01");
            }
        }
        return halves.toString();
    }

    private void add(byte[] input, String... targets) throws IOException {
        for (String target : targets) {
            Files.write(Files.createDirectories(folder.resolve(target)).resolve("seed-" + count++), input);
        }
    }
}
