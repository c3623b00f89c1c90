package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.lang.internal.model.Extraction;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.JavaStatement;
import org.vespec.lang.internal.model.Spec;

class CommonJavaTest {
    private static final String NAMES = """
            Vars{ Shared{
              i{ Type: Integer; Initiate: 0; } l{ Type: Long; Initiate: 0; } d{ Type: Real; Initiate: 0; }
              t{ Type: String; Initiate: ""; } a{ Type: Integer[]; StartPos: 0; Length: 16; }
            } }
            Constants{ K = 3; }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            data[1] & 0xff                # int(int(byte(1)) 255)
            i + l * 2                     # long(long(int) long(long long(2)))
            i << l                        # int(int long)
            i / 2 + 1.5f                  # float(float(int(int 2)) float)
            i < d == true                 # boolean(boolean(double(int) double) boolean)
            i > 0 ? l : 0xFFFFFFFF        # long(boolean(int 0) long long(-1))
            -2147483648 + 017 + 0b1_1     # int(int(-2147483648 15) 3)
            (byte) i                      # byte(int)
            1 + 2 + t + 3                 # String(int(1 2) String 3)
            Math.round(l)                 # int(float(long))
            Math.max(a[0], _TIME())       # long(long(int(0)) long)
            String.format("%03x%%", i)    # String(String(int) String)
            """)
    void makesEachConversionExplicit(String java, String shape) {
        JavaForm.Runs form = (JavaForm.Runs) formOf("print(" + java + ");");

        assertThat(shapeOf(form.statements().get(0).expressions().get(0))).isEqualTo(shape);
    }

    @Test
    void writesOutACompoundAssignmentWithItsCast() {
        JavaForm.Runs form = (JavaForm.Runs) formOf("i += 1.5;");

        assertThat(shapeOf(((JavaStatement.Assign) form.statements().get(0)).value()))
                .isEqualTo("int(double(double(int) double))");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t = null; if (t.equals(\"a\")) i++; else if (i > K) { --l; } else ; _RESET();",
                "final int x = 1, y = x; t += y;",
                "var x = d; if (x > 0) { long y = 1; } long y = a.length + data.length; a[i] >>= y;",
                "System.out.println(_CURRENTEVENT() + _KEY() + _PACKET() + _UNCERTAINTY() + Long.toHexString(i));"
            })
    void typesTheCommonStatements(String java) {
        assertThat(formOf(java)).isInstanceOf(JavaForm.Runs.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            i = l;                             # l
            i = 2147483648;                    # 2147483648
            i = 09;                            # 09
            K = 1;                             # K
            data[0] = 1;                       # data
            if (data[0] & 0x20 == 0) i = 1;    # &
            if (t == t) i = 1;                 # ==
            while (i > 0) i--;                 # while
            print(t.length());                 # .
            print(String.format("%.1f", d));   # String
            final int x = 1; x = 2;            # x
            if (i > 0) { int x = 1; } i = x;   # x
            int i = i + 1;                     # i
            t++;                               # ++
            i = i++;                           # ++
            """)
    void leavesWrongOrRareJavaToTheCompiler(String java, String place) {
        assertThat(((JavaForm.Opaque) formOf(java)).place().text()).isEqualTo(place);
    }

    @Test
    void shippedSpecsHaveNoOpaqueJava() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../specs"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(codeOf(SpecReader.read(file, Map.of()).spec())
                                .filter(Objects::nonNull)
                                .filter(code -> code.form() instanceof JavaForm.Opaque)
                                .map(JavaCode::text))
                        .as(file.toString())
                        .isEmpty();
            }
        }
    }

    private static Stream<JavaCode> codeOf(Spec spec) {
        List<Extraction> extractions = new ArrayList<>(spec.shared());
        extractions.addAll(spec.history());
        spec.typed().forEach(block -> extractions.addAll(block.extractions()));
        List<JavaCode> code = new ArrayList<>();
        for (Extraction extraction : extractions) {
            code.add(extraction.when());
            code.add(extraction instanceof Extraction.Value value ? value.expression() : null);
            code.add(extraction instanceof Extraction.Update update ? update.statements() : null);
        }
        spec.variables().forEach(variable -> code.add(variable.initial()));
        spec.events().forEach(event -> code.add(event.condition()));
        spec.properties().forEach(rule -> rule.handlers().forEach(handler -> code.add(handler.statements())));
        return code.stream();
    }

    private static JavaForm formOf(String java) {
        Spec spec = SpecReader.read("test.vespec", NAMES + "R per i: true @violation{" + java + "}", Map.of())
                .spec();
        return spec.properties().get(0).handlers().get(0).statements().form();
    }

    private static String shapeOf(JavaExpression value) {
        if (value instanceof JavaExpression.WholeLiteral literal) {
            return String.valueOf(literal.value());
        }
        String operands = value.operands().stream().map(CommonJavaTest::shapeOf).collect(Collectors.joining(" "));
        return value.type().javaName() + (operands.isEmpty() ? "" : "(" + operands + ")");
    }
}
