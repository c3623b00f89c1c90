package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.lang.internal.model.Extraction;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;

class DeclarationsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                " print(\"}\" + '}' + \"\\\"}\" + '\\''); ",
                " /* } */ print(1); // }\n",
                " print(\"\"\"\n } \" \\\"\"\" {{\n\"\"\"); ",
                " int o = 1, S = 2; for (int U = 0; U-->0;) { o >>>= S; } var l = new java.util.ArrayList<>(); ",
                " Runnable r = () -> { int[] a = {1, 2}; print(a[0] * 1e-3 + \"😀 // not a comment\"); }; ",
                ""
            })
    void javaBlocksKeepEveryCharacter(String java) {
        String text = "[]true @violation{" + java + "} []false";
        Spec spec = Specs.clean(text);

        JavaCode code = spec.properties().get(0).handlers().get(0).statements();
        assertThat(code.text()).isEqualTo(java);
        assertThat(text.substring(code.start().offset())).startsWith(java + "}");
        assertThat(spec.properties()).hasSize(2);
    }

    @Test
    void eventsHaveTwoSpellings() {
        Spec spec = Specs.clean("Events{ A = length > 1; B = {length > 2} C = { \";\".isEmpty(); }; D = A ? B : C; }");

        assertThat(spec.events())
                .extracting(event -> event.condition().text().strip())
                .containsExactly("length > 1", "length > 2", "\";\".isEmpty()", "A ? B : C");
    }

    @Test
    void aCastInAChoiceIsNotTakenForTheNextAttribute() {
        Spec spec = Specs.clean("Vars{ Shared{ a{ Value: length > 1 ? (int) length : 0; Type: Integer; } } }");

        assertThat(((Extraction.Value) spec.shared().get(0)).expression().text())
                .isEqualTo("length > 1 ? (int) length : 0");
    }

    @Test
    void focusHasFiveSpellings() {
        Spec spec = Specs.clean("""
                Events{ A = true; B = true; }
                []A @violation{ } @violation(A | B){ } @validation{A|B}{ } @unknown(*){ } @unknown{*}{ }""");

        assertThat(spec.properties().get(0).handlers())
                .extracting(
                        Property.Handler::outcome, handler -> handler.focus().size())
                .containsExactly(
                        tuple(Property.Outcome.VIOLATION, 0),
                        tuple(Property.Outcome.VIOLATION, 2),
                        tuple(Property.Outcome.VALIDATION, 2),
                        tuple(Property.Outcome.UNKNOWN, 0),
                        tuple(Property.Outcome.UNKNOWN, 0));
    }

    @Test
    void javaNamesLinkToTheirDeclarations() {
        Spec spec = Specs.clean("""
                X(byte[] bytes, int size){
                  Constants{ K = 1; }
                  Vars{ Shared{ v{ Type: Integer; Value: 1; } } }
                  Events{ v = v > 0; E = v; }
                  []E @violation{ print(bytes.size + size + K + v + v() + E + other); }
                }""");

        assertThat(symbolsOf(spec.properties().get(0).handlers().get(0).statements()))
                .extracting(Symbol::kind)
                .containsExactly(
                        Symbol.Kind.PACKET_BYTES,
                        Symbol.Kind.PACKET_LENGTH,
                        Symbol.Kind.CONSTANT,
                        Symbol.Kind.VARIABLE,
                        Symbol.Kind.EVENT);
    }

    @Test
    void aLocalVariableMayShareTheNameOfAnEvent() {
        Spec spec =
                Specs.clean("Vars{ Shared{ v{ Type: Integer; Update{ int p = 1; v = p; } } } } Events{ p = v > 0; }");

        assertThat(symbolsOf(((Extraction.Update) spec.shared().get(0)).statements()))
                .extracting(Symbol::name)
                .containsExactly("v");
    }

    @Test
    void anEventMayBeNamedAfterTheImportedVariableThatItTests() {
        Spec spec = Specs.clean("import mvb; Events{ Damaged = Damaged; }");

        assertThat(symbolsOf(spec.events().get(0).condition()))
                .extracting(Symbol::kind, Symbol::imported)
                .containsExactly(tuple(Symbol.Kind.VARIABLE, true));
    }

    @Test
    void theOnlyPacketTypeRunsAfterSharedAndUpdateWinsOverStartPos() {
        Spec spec = Specs.clean("""
                PacketTypes = Report;
                Vars{
                  Report{ b{ Type: Integer; StartPos: 0; Length: 80; Update{ b = a; } } }
                  Shared{ a{ Type: Long; StartPos: 4; Length: 64; } }
                }""");

        assertThat(spec.typed()).isEmpty();
        assertThat(spec.shared())
                .extracting(extraction -> extraction.variable().name(), Object::getClass)
                .containsExactly(tuple("a", Extraction.Field.class), tuple("b", Extraction.Update.class));
    }

    @Test
    void twoPacketTypesMayCarryOneVariable() {
        Spec spec = Specs.clean("""
                import mvb;
                Vars{
                  Master{ word{ Type: Integer; StartPos: 8; Length: 16; } }
                  Slave{ word{ Type: Integer; StartPos: 24; Length: 16; } }
                }""");

        assertThat(spec.typed()).extracting(Spec.TypedBlock::packetType).containsExactly("Master", "Slave");
        assertThat(spec.variables())
                .filteredOn(variable -> variable.symbol().name().equals("word"))
                .hasSize(1);
    }

    @Test
    void aSpecWithoutAHeaderIsNamedAfterItsFile() {
        String text = "Events{ }";

        assertThat(SpecReader.read("specs/mvb-link.vespec", text, Map.of())
                        .spec()
                        .name())
                .isEqualTo("MvbLink");
        assertThat(SpecReader.read("2 doors", text, Map.of()).spec().name()).isEqualTo("Spec2Doors");
    }

    private static List<Symbol> symbolsOf(JavaCode code) {
        return code.tokens().stream()
                .map(JavaCode.Token::symbol)
                .filter(Objects::nonNull)
                .toList();
    }
}
