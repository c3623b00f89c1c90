package org.vespec.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Samples;

class JUnitAndCsvTest {
    private static final String RULES = """
            each Small per Level: Level < 5
            each Falls: High => o Low
            each Sane: Level < 100
            Tame: [](Level != 8)
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private String xpath(String expression) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        expression,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(folder.resolve("a.xml").toFile()));
    }

    private int junit(Path spec, Path log) {
        return vespec("replay", spec, log, "--junit", folder.resolve("a.xml"), "--format", "jsonl")
                .status();
    }

    @Test
    void eachRuleIsATestCaseThatFailsPassesOrIsSkipped() throws Exception {
        assertThat(junit(Samples.specFile(RULES), file("a.log", "0.1 07\n0.2 01\n0.3 07\n")))
                .isEqualTo(1);
        assertThat(xpath("concat(//@tests, //@failures, //@skipped, //@errors)"))
                .isEqualTo("4110");
        assertThat(xpath("//testcase[@name='Small']/failure/@message"))
                .isEqualTo("2 violations: Level = 7 from 0.100000 s");
        assertThat(xpath("//failure")).contains("failed: Level < 5", "values: Level = 7", "origin, decision");
        assertThat(xpath("//testcase[@name='Falls']/skipped/@message")).isEqualTo("untested: its premise never held");
        assertThat(xpath("count(//testcase[@name='Sane']/*[not(self::properties)])"))
                .isEqualTo("0");
    }

    @Test
    void unreadableInputIsAnErrorCase() throws Exception {
        assertThat(junit(Samples.specFile(RULES), file("a.log", "01\nzz\n"))).isEqualTo(2);
        assertThat(xpath("concat(//@tests, count(//testcase), //@errors)")).isEqualTo("551");
        assertThat(xpath("//error")).contains("Unreadable");
    }

    @Test
    void anyTextIsWellFormedXml() throws Exception {
        Path spec = file("a.vespec", """
                Vars{ Shared{ Text{ Type: String; Value: "]]><a b=\\"&" + (char) 0 + (char) 0xffff + (char) 0xd800; } } }
                each Tame per Text: Text == ""
                """);
        assertThat(junit(spec, file("<&.log", "01\n"))).isEqualTo(1);
        assertThat(xpath("//failure/@message")).contains("]]><a b=\"&\\x00??");
        assertThat(xpath("//system-out")).contains("<&.log");
    }

    @Test
    void csvHasARowForEachViolation() throws IOException {
        Path csv = folder.resolve("new/a.csv");
        vespec("replay", Samples.specFile(RULES), file("a.log", "0.1 09\n0.2 08\n"), "--csv", csv, "--summary");
        assertThat(Files.readString(csv).split("\r\n"))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .isEqualTo(
                                        "\ufeffrule,packet,time,origin,origin_time,key,where,failed,reason,values,note,id,severity,origin_values"),
                        row -> assertThat(row)
                                .isEqualTo("\"Small\",1,0.100000000,1,0.100000000,9,\"Level = 9\",\"Level < 5\","
                                        + "\"false at this packet\",\"Level = 9\",,,\"error\","),
                        row -> assertThat(row).startsWith("\"Small\",2,"),
                        row -> assertThat(row).startsWith("\"Falls\",2,0.200000000,1,0.100000000,,,\"Low\","),
                        row -> assertThat(row).startsWith("\"Tame\",2,0.200000000,,,,,"));
    }
}
