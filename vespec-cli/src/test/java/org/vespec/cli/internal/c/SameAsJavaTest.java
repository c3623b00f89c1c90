package org.vespec.cli.internal.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vespec.cli.internal.Call;

/** A monitor in C says what the one in Java says. {@code -Dvespec.seeds=N} tries more random specs. */
class SameAsJavaTest {
    @TempDir
    Path scratch;

    static LongStream seeds() {
        return LongStream.range(Long.getLong("vespec.firstSeed", 0), Long.getLong("vespec.seeds", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onRandomRules(long seed) {
        RandomRules random = new RandomRules(seed);
        BuiltMonitor monitor = BuiltMonitor.of(scratch, BuiltMonitor.write(scratch, "random.vespec", random.spec(60)));
        for (int packets : List.of(4, 30, 1500)) {
            Call call = monitor.agreesOn(BuiltMonitor.write(scratch, "random.log", random.log(packets)));
            assertThat(call.records("violation").size()).isGreaterThan(packets / 2 - 2);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onRandomArithmetic(long seed) {
        RandomJava random = new RandomJava(seed);
        BuiltMonitor monitor = BuiltMonitor.of(scratch, BuiltMonitor.write(scratch, "random.vespec", random.spec(120)));
        Call call = monitor.agreesOn(BuiltMonitor.write(scratch, "random.log", random.log(200)));
        assertThat(call.records("message").size()).isGreaterThan(10_000);
        assertThat(call.summary().get("exceptions").asInt()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "air-conditioning, air-conditioning",
        "doors, doors",
        "mvb-basics, mvb-basics",
        "mvb-link, simulated-bus",
        "mvb-mastership, simulated-mastership",
        "mvb-messages, simulated-messages",
        "rbc-handover, simulated-handover",
        "safe-connection, simulated-safe-connection"
    })
    void onShippedSpecs(String spec, String log) {
        BuiltMonitor.of(scratch, Call.ROOT.resolve("specs/" + spec + ".vespec"))
                .agreesOn(Call.ROOT.resolve("logs/" + log + ".log"));
    }

    @Test
    void onWhatLearnWrites() {
        Path healthy = scratch.resolve("healthy.log");
        Path spec = scratch.resolve("learnt.vespec");
        Call.vespec("simulate", "bus", "--duration", "5s", "-o", healthy);
        assertThat(Call.vespec("learn", healthy, "-o", spec).status()).isZero();
        BuiltMonitor monitor = BuiltMonitor.of(scratch, spec);
        assertThat(monitor.agreesOn(healthy).status()).isZero();
        Path faulty = scratch.resolve("faulty.log");
        Call.vespec("simulate", "bus", "--duration", "5s", "--fault", "dead-device", "-o", faulty);
        assertThat(monitor.agreesOn(faulty).status()).isOne();
    }

    @Test
    void onChecksumsAndTables() {
        Path spec = BuiltMonitor.write(scratch, "sums.vespec", """
                Sums(data, length){
                  Constants{ Limit = { 1: 10, 0x31: 5000000000, -4: 7 }; Gain = { 0.5, 1e-3 }; }
                  Vars{ Shared{ Port{ Type: Integer; Value: 1; } } }
                  SignalSource{ When: true; Port: Port; StartPos: 0; }
                  Signals{
                    First{ Port: 1; Offset: 0; Type: INTEGER8; }
                    Ccitt{ Port: 1; Value: crc(0, PortBytes, 16, 0x1021, 0xFFFF); }
                    Zip{ Port: 1; Value: reflectedCrc(0, PortBytes, 32, 0x04C11DB7, 0xFFFFFFFF) ^ 0xFFFFFFFF; }
                    Odd{ Port: 1; Value: reflectedCrc(1, 2, 11, 0x385, 0x1A) + sum(0, PortBytes) + xor(1, PortBytes - 1); }
                    Last{ Port: 1; Value: bytes(PortBytes - 2, 2); }
                  }
                  Properties{
                    each Show: !updated(Ccitt) @violation{ print(String.format("%x %x %d %d", Ccitt, Zip, Odd, Last)); }
                    require Listed: always listed(Limit, First);
                    require Below: always Last < Limit[First];
                    require Scaled: always Last * Gain[First] < 5;
                  }
                }
                """);
        Call call = BuiltMonitor.of(scratch, spec)
                .agreesOn(log("313233343536373839\n01\n01ffff\nfc0006\n000009\n00000b\n02abcdef\n"));
        // The catalogues' check values of "123456789".
        assertThat(call.out()).contains("29b1 cbf43926");
    }

    @Test
    void onTheNotesOfARecording() {
        BuiltMonitor monitor = BuiltMonitor.of(scratch, Call.ROOT.resolve("specs/mvb-link.vespec"));
        String frames = "0.001000000 000001\n0.001026000 201234\n0.002000000 000001\n0.003000000 000002\n";
        Call coarse = monitor.agreesOn(
                log("# vespec:time-uncertainty 0.040000000\n" + frames + "# vespec:clock 3.000000000\n"));
        assertThat(coarse.out())
                .contains("set aside, as", "\"property\":\"PortAlive\",\"packet\":4,\"time\":\"3.000000000\"");
        Call blind = monitor.agreesOn(
                log("# vespec:cannot-show damaged frames\n# vespec:cannot-show reply delays\n" + frames));
        assertThat(blind.out()).contains("the input cannot show damaged frames", "the input cannot show reply delays");
        Call lossy = monitor.agreesOn(log("0.000500000 020001\n0.000526000 201234\n" + frames));
        assertThat(lossy.out()).contains("next to a loss");
        assertThat(monitor.agreesOn(log("")).out()).contains("the input holds no packet");
    }

    @Test
    void onTextsArraysAndExceptions() {
        Path spec = BuiltMonitor.write(scratch, "texts.vespec", """
                Main(data, length){
                  Constants{ EOF = 3; Größe = "ä \\"q\\" ??/ */ \\\\"; }
                  Vars{ Shared{
                    Label{ Type: String; StartPos: 8; Length: 24; }
                    register{ Type: Integer[]; StartPos: 0; Length: 32; }
                    Flags{ Type: Boolean[]; StartPos: 4; Length: 4; }
                    now{ Type: Integer; Value: 100 / data[0]; }
                  } }
                  HistoryVars{
                    before{ Type: String; Initiate: null; Update{ if (Flags[3]) before = Label + "!"; else if (Flags[2]) before = null; } }
                    total{ Type: Long; Update{ register[0] += 7; total = total * 1000003 + register[now % 5]; } }
                  }
                  Events{ Same = before.equals(Label + "!"); Long = register.length > EOF; }
                  Properties{
                    // The end of a comment, */ and a trigraph ??/
                    each Shown { Id: "\\"7\\" */"; Severity: Warning; } per Label: Same /\\ Long
                    @violation{ String both = _KEY() + Größe + before; System.out.println(both + "\\r\\n" + total); print(before); }
                    @violation{ print(String.format("%5d|%04d|%03x|%X", -now, -now, now, total)); print(1e7 + now); print(now / 3f); }
                    each Late: o[0s, 1ms] true
                    @violation{ print(length + " " + data[1]); }
                  }
                }
                """);
        Call call = BuiltMonitor.of(scratch, spec).agreesOn(log("""
                0.001 01
                0.002 01e44100
                0.003 03e44100
                # vespec:clock 0.0045
                0.005 00220a5c
                0.006 f2858500
                0.007 02414243
                """));
        assertThat(call.err()).contains("texts.vespec:7: error: division by zero at packet 4");
        assertThat(call.out()).contains("\\u0085").doesNotContain("\u0085");
    }

    @Test
    void realsArePrintedWithTheFewestDigits() {
        Path spec = BuiltMonitor.write(scratch, "reals.vespec", """
                Reals(data, length){
                  Vars{ Shared{ Port{ Type: Integer; Value: 1; } } }
                  SignalSource{ When: true; Port: Port; StartPos: 0; }
                  Signals{ D{ Port: 1; Offset: 0; Type: REAL64; } }
                  Properties{ each Show: !updated(D) @violation{ print(D + " " + (float) D); } }
                }
                """);
        List<String> texts = List.of(
                "0.1 0.1",
                "-0.0 -0.0",
                "0.001 0.001",
                "9.999E-4 9.999E-4",
                "9999999.0 9999999.0",
                "1.0E7 1.0E7",
                "1.0E23 1.0E23",
                "0.30000000000000004 0.3",
                "4.9E-324 0.0",
                "1.401298464324817E-45 1.4E-45",
                "1.7976931348623157E308 Infinity",
                "NaN NaN");
        String packets = texts.stream()
                .map(text -> String.format("%016x\n", Double.doubleToLongBits(Double.parseDouble(text.split(" ")[0]))))
                .collect(Collectors.joining());
        assertThat(BuiltMonitor.of(scratch, spec).run(log(packets)).records("message").stream()
                        .map(message -> message.get("text").asText()))
                .isEqualTo(texts);
    }

    private Path log(String text) {
        return BuiltMonitor.write(scratch, "notes.log", text);
    }
}
