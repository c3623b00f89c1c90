package org.vespec.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest {
    private static final String NAMES = """
            import mvb;
            import "list.csv" { Bits: Offset; };
            Constants{ Wait = 2 * 100ms; }
            Signals{
              Speed{ Port: 0x101; Offset: 0; Type: UNSIGNED16; Scale: 0.01; Unit: "km/h"; Description: "Ground speed"; }
              Closed{ Port: 0x101; Offset: 16; Type: BOOLEAN1; }
              Panto{ Port: 0x401; Offset: 0; Type: ENUM4; Values: Down = 0, Up = 2, "Not known" = 3; }
              Shoe{ Port: 0x401; Offset: 4; Type: ENUM4; Values: In = 0, Out = 1; }
            }
            """;

    @TempDir
    Path folder;

    private TestEditor editor;

    @BeforeEach
    void start() throws Exception {
        Files.writeString(
                folder.resolve("list.csv"),
                "Name,Port,Offset,Type\nLoad,0x300,0,UNSIGNED8\nPressure,0x300,8,UNSIGNED8\n");
        editor = new TestEditor(folder);
    }

    @AfterEach
    void stop() throws Exception {
        editor.close();
    }

    @Test
    void anUnfinishedRuleHidesNoOtherErrorAndPlacesCountInUtf16() throws Exception {
        String rules = "require A: always (Speed >\nrequire B { Id: \"🚆ü\"; }: always Sped > 5;\n";
        editor.open("t.vespec", ("\uFEFF" + NAMES + rules).replace("\n", "\r\n"));

        assertThat(editor.diagnostics("t.vespec", all -> true))
                .extracting(Diagnostic::getRange, one -> one.getMessage().getLeft())
                .containsExactly(
                        tuple(range(9, 18, 19), "this '(' is never closed\nhint: add the missing ')'"),
                        tuple(range(10, 33, 37), "unknown name 'Sped'\nhint: did you mean 'Speed'?"));

        editor.edit(new TextEdit(range(10, 36, 36), "e"));
        editor.edit(new TextEdit(range(9, 26, 26), " 1);"));
        assertThat(editor.diagnostics("t.vespec", List::isEmpty)).isEmpty();
    }

    @Test
    void anErrorInAnImportShowsOnTheImportAndFollowsTheFile() throws Exception {
        Files.writeString(folder.resolve("middle.vespec"), "import \"deep.vespec\";");
        editor.open("t.vespec", "// Doors\nimport \"middle.vespec\";\nrequire R: always Load < 5;");
        assertThat(editor.diagnostics("t.vespec", all -> true)).singleElement().satisfies(one -> {
            assertThat(one.getRange()).isEqualTo(range(1, 7, 22));
            assertThat(one.getMessage().getLeft()).startsWith("middle.vespec:1: cannot find");
        });

        Files.writeString(folder.resolve("deep.vespec"), "import mvb; import \"list.csv\" { Bits: Offset; }");
        editor.diagnostics("t.vespec", List::isEmpty);

        Files.writeString(folder.resolve("list.csv"), "Name,Port,Offset,Type\nLoad,0x300,0,UNSINGED8\n");
        Diagnostic inList =
                editor.diagnostics("t.vespec", all -> !all.isEmpty()).get(0);
        assertThat(inList.getRange()).isEqualTo(range(1, 7, 22));
        assertThat(inList.getRelatedInformation().get(0).getLocation().getUri()).endsWith("list.csv");

        editor.open("deep.vespec", "Conditions{ Load = 1; }");
        editor.diagnostics(
                "t.vespec", all -> all.stream().noneMatch(one -> one.getSeverity() == DiagnosticSeverity.Error));
    }

    @Test
    void javaIsCompiledForItsErrorsAndNeverRun() throws Exception {
        editor.open("t.vespec", """
                Vars{ Shared{ x{ Type: String; Initiate: System.setProperty("vespec.ran", "yes"); } } }
                R: []x == "a" """);
        assertThat(editor.diagnostics("t.vespec", all -> !all.isEmpty())
                        .get(0)
                        .getMessage()
                        .getLeft())
                .contains("ends at its first violation");
        assertThat(System.getProperty("vespec.ran")).isNull();

        editor.edit(new TextEdit(range(0, 48, 49), "z"));
        assertThat(editor.diagnostics("t.vespec", all -> !all.isEmpty()).get(0).getSeverity())
                .isEqualTo(DiagnosticSeverity.Error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            require R: |                                  # always, never, while, when
            require R: always Spe|                        # Speed, SpecialDevice
            require R: always (Closed and grou|           # Speed
            require R: while Closed then Pre|             # Pressure, previous
            require R: always IsPo|                       # IsPoll, IsPortData
            require R: never Panto == |                   # Down, Up, Not known
            each R: previous(Shoe) != |                   # In, Out
            require R: Panto goes Down -> U|              # Up
            require R: when Closed |                      # for, then, and, or
            require R { Id: "1"; }: when Closed then Closed within 1s | # for, until, then, unless
            require R: while Closed then Speed < 5 t|     # tolerate
            require R: changed(Speed) |                   # every, goes
            require R: never Closed tolerate |            # Wait
            require R: never Closed tolerate 5|           # 5ns, 5us, 5ms
            require R { S|                                # Severity
            Signals{ X{ Port: 1; Of|                      # Offset
            Signals{ X{ Type: REA|                        # REAL32
            for car in 1..6 { require R${car}: never ca|  # car
            lif|                                          # life counter
            """)
    void completesAHalfTypedItem(String typed, String first) throws Exception {
        editor.open("t.vespec", NAMES + typed + "\nrequire Next: never Closed;");

        assertThat(editor.completions()).extracting(CompletionItem::getLabel).startsWith(first.split(", "));
    }

    @Test
    void aSignalIsOfferedWithItsUnitAndDescriptionButNotInAComment() throws Exception {
        assertThat(editor.open("t.vespec", NAMES + "each R: Spee|")
                        .completions()
                        .get(0))
                .satisfies(item -> {
                    assertThat(item.getDetail()).isEqualTo("km/h, port 0x101: Ground speed");
                    assertThat(item.getTextEdit().getLeft()).isEqualTo(new TextEdit(range(9, 8, 12), "Speed"));
                });
        assertThat(editor.open("u.vespec", NAMES + "// the Spee|").completions())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            require R: always |Sped > 5;               # Speed
            require R: never |Panto == Dwon;           # Down
            require R: |when Closed Closed;            # then Closed
            require R: |when Closed then Closed in 1s; # within
            require R: |Speed <= 160;                  # always Speed <= 160
            require R: |Never Closed;                  # never
            require R: |never Closed                   # ;
            each R: |Speed = 5                         # ==
            """)
    void offersTheFixThatAHintNames(String faulty, String replacement) throws Exception {
        List<CodeAction> fixes = editor.open("t.vespec", NAMES + faulty).fixes();

        TextEdit edit = fixes.get(0)
                .getEdit()
                .getChanges()
                .get(editor.document.getUri())
                .get(0);
        assertThat(edit.getNewText()).isEqualTo(replacement);
        editor.edit(edit);
        editor.diagnostics("t.vespec", List::isEmpty);
    }

    @Test
    void offersNoFixThatWouldMendNothing() throws Exception {
        assertThat(editor.open("t.vespec", NAMES + "each R: |Speed =< 5").fixes())
                .isEmpty();
    }

    @Test
    void hoverDescribesSignalsConstantsAndRules() throws Exception {
        assertThat(editor.open("a.vespec", NAMES + "require R: always Sp|eed < 5;")
                        .hover())
                .isEqualTo("""
                signal Speed
                Ground speed
                Port: 0x101
                Place: offset 0 (byte 0), 16 bits
                Type: UNSIGNED16
                Scale: 0.01 km/h
                Range: 0 to 655.35 km/h""");
        assertThat(editor.open("b.vespec", NAMES + "require R: never Closed tolerate W|ait;")
                        .hover())
                .isEqualTo("constant Wait = 200ms");
        assertThat(editor.open(
                                "c.vespec",
                                NAMES
                                        + "require |R: when Speed > 5 for 1s then Panto == Up within Wait unless !Closed;")
                        .hover())
                .isEqualTo(
                        "R\n\nEach time it becomes true that Speed is above 5, and stays so for 1 s: within 200 ms it must be that"
                                + " Panto is Up. The check is dropped as soon as Closed does not hold.");
        assertThat(editor.open("d.vespec", NAMES + "ea|ch R: Speed > 5 => <>[0s, Wait] Closed")
                        .hover())
                .endsWith(
                        "At every packet: if Speed is above 5, then at some packet at most 200 ms later Closed holds.");
    }

    @Test
    void definitionsLeadIntoAListAndIntoTheLibrary() throws Exception {
        Location row = editor.open("a.vespec", NAMES + "require R: always Pres|sure < 5;")
                .definition();
        Location library = editor.open("b.vespec", NAMES + "each R: !Dam|aged").definition();

        assertThat(row.getUri()).endsWith("/list.csv");
        assertThat(row.getRange().getStart().getLine()).isEqualTo(2);
        assertThat(Files.readAllLines(Path.of(URI.create(library.getUri())))
                        .get(library.getRange().getStart().getLine()))
                .contains("Damaged{");
    }

    @Test
    void referencesAndRenameReachJavaAndSpecsThatAreNotOpen() throws Exception {
        Files.writeString(
                folder.resolve("user.vespec"), "import \"t.vespec\" { Top: 9; }\nEvents{ Fast = length > Top; }");
        Files.writeString(folder.resolve("other.vespec"), "Constants{ Top = 1; } each R: length < Top");
        editor.open("t.vespec", "Constants{ Top = 5; }\n// Top\neach R: length < T|op");

        assertThat(TestEditor.await(editor.documents()
                        .references(new ReferenceParams(editor.document, editor.cursor, new ReferenceContext(false)))))
                .hasSize(3);
        assertThat(editor.rename("Most"))
                .isEqualTo(Map.of(
                        editor.document.getUri(),
                                List.of(new TextEdit(range(0, 11, 14), "Most"), new TextEdit(range(2, 17, 20), "Most")),
                        folder.resolve("user.vespec").toUri().toString(),
                                List.of(
                                        new TextEdit(range(0, 20, 23), "Most"),
                                        new TextEdit(range(1, 24, 27), "Most"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            each R: !Dam|aged                              # Broken  # built-in library
            each R: Sp|eed > 5                             # Closed  # already a name
            each R: Sp|eed > 5                             # Address # already a name
            each R: Sp|eed > 5                             # and     # cannot be a name
            each R: Sp|eed > 5; each Q: Speed > > 1        # Pace    # mend it first
            for x in eed { each R: Sp${x} > Sp|eed - 1 }   # Pace    # cannot be renamed
            """)
    void refusesARenameThatCouldChangeASpec(String text, String name, String reason) {
        assertThatThrownBy(() -> editor.open("t.vespec", NAMES + text).rename(name))
                .hasMessageContaining(reason);
    }

    @Test
    void theOutlineSurvivesAnError() throws Exception {
        editor.open("t.vespec", "Constants{ N = 2; }\neach Broken: >\nfor i in 1..N { each R${i}: length > i }");

        List<DocumentSymbol> outline =
                TestEditor.await(editor.documents().documentSymbol(new DocumentSymbolParams(editor.document))).stream()
                        .map(Either::getRight)
                        .toList();

        assertThat(outline).extracting(DocumentSymbol::getName).containsExactly("N", "for i");
        assertThat(outline.get(1).getChildren())
                .extracting(DocumentSymbol::getName)
                .containsExactly("R${i}");
    }

    @Test
    void goesOnAfterAGarbledMessageAndEndsWhenAsked() throws Exception {
        editor.send("{\"jsonrpc\": ");
        assertThat(editor.open("t.vespec", "Constants{ |A = 1; }").hover()).isEqualTo("constant A = 1");

        TestEditor.await(editor.server.shutdown());
        editor.server.exit();
        assertThat(TestEditor.await(editor.ended)).isTrue();
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }
}
