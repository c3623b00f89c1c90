package org.vespec.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.load.ParsedFiles;

/** No text may make the front end or an answer fail. */
class TypingTest {
    private static final long SEED = 17;
    private static final String[] PIECES = {
        "{",
        "}",
        "(",
        ")",
        "[",
        "]",
        ";",
        ":",
        ",",
        "\"",
        "${",
        "..",
        "/*",
        "\n",
        " for ",
        " in ",
        " require ",
        " then ",
        " per ",
        "=",
        "-",
        "@",
        "🚆"
    };

    private final ParsedFiles parsed = new ParsedFiles(8);
    private final Places places = new Places();

    static List<Path> shippedSpecs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../specs"))) {
            return files.filter(file -> file.toString().endsWith(".vespec"))
                    .map(Places::canonical)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("shippedSpecs")
    void aShippedSpecCanBeTypedCharacterByCharacter(Path file) throws IOException {
        String text = Files.readString(file);
        Random random = new Random(SEED);
        for (int typed = 0; typed < text.length(); typed++) {
            String before = text.substring(0, typed);
            // The words of a comment, and indentation, are all one to the parser: a sample of those places is enough.
            String line = before.substring(before.lastIndexOf('\n') + 1);
            if ((line.contains("// ") || line.isBlank()) && random.nextInt(20) > 0) {
                continue;
            }
            // Some editors close a brace as soon as it is opened.
            long open = before.chars().filter(c -> c == '{').count()
                    - before.chars().filter(c -> c == '}').count();
            ask(file, before + (random.nextBoolean() ? "\n}".repeat((int) Math.max(0, open)) : ""), typed);
        }
        assertThat(ask(file, text, 0).diagnostics()).noneMatch(one -> one.isError());
    }

    @Test
    void aSpecOfEveryRecipeIsSoundAndSurvivesRandomEdits() {
        StringBuilder text = new StringBuilder("""
                import mvb;
                template Flag(name, Bit, Port = 1){ Signals{ ${name}{ Port: Port; Offset: Bit; Type: BOOLEAN1; } } }
                Flag Order{ Bit: 0; } Flag Done{ Bit: 7; } Flag Closed{ Bit: 8; }
                for i in 1..6 { Flag Closed${i}{ Bit: i; } }
                Constants{ At = { 1: 0, 2: 8 }; }
                Signals{ Panto{ Port: 2; Offset: At[2]; Type: ENUM4; Values: Down = 0, Raising = 1, Up = 2; } }
                for name in Speed, SpeedB, Life, Asked, Answered { Signals{ ${name}{ Port: 3; Value: bytes(0, 1); } } }
                each Any { Id: "1"; } per Life, Panto: any(i in 1..6: Closed${i}) @violation{ print(_KEY() + "!"); }
                """);
        Recipes.all()
                .values()
                .forEach(recipe -> text.append(Recipes.plain(recipe)).append('\n'));
        Path file = Places.canonical(Path.of("recipes.vespec"));
        assertThat(ask(file, text.toString(), 0).diagnostics())
                .extracting(one -> one.render())
                .isEmpty();

        Random random = new Random(SEED);
        for (int round = 0; round < 1500; round++) {
            StringBuilder edited = new StringBuilder(text);
            int at = 0;
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                at = random.nextInt(edited.length());
                edited.replace(
                        at, at + random.nextInt(12), random.nextBoolean() ? "" : PIECES[random.nextInt(PIECES.length)]);
            }
            ask(file, edited.toString(), at);
        }
    }

    private CheckedSpec ask(Path file, String text, int cursor) {
        CheckedSpec spec = CheckedSpec.of(file, Map.of(file, text), parsed);
        assertThat(spec.diagnostics()).as(text).noneMatch(one -> one.message().contains("could not check"));
        assertThat(spec.read().spec() == null)
                .as(text)
                .isEqualTo(spec.diagnostics().stream().anyMatch(one -> one.isError()));
        Position position = Places.rangeOf(Span.of(new SourceFile("", text), cursor, cursor))
                .getStart();
        spec.diagnostics().forEach(one -> one.render());
        Problems.of(spec, spec.diagnostics(), places);
        new Completions(new KnownNames(spec.index()), new Draft("", file, 1, text), position, true).list(false);
        Hovers.at(spec, Math.max(0, cursor - 1));
        Outline.of(spec.index().parts());
        return spec;
    }
}
