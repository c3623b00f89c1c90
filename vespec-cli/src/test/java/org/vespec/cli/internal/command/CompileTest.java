package org.vespec.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;
import static org.vespec.cli.internal.Samples.specFile;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

class CompileTest {
    private final Path spec = specFile("each Calm: Level <= Limit\nSteps: [](Low => o High)\n@violation{ _RESET(); }");

    @TempDir
    Path folder;

    @Test
    void checkIsSilentOnAGoodSpec() {
        assertThat(vespec("check", spec)).isEqualTo(new Call(0, "", ""));
    }

    @Test
    void checkFindsErrorsInFormulasAndInJava() {
        for (String rule : new String[] {"each Calm: !Hihg", "each Calm: !High @violation{ prnt(1); }"}) {
            Path bad = specFile(rule);
            Call call = vespec("check", bad);
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.out()).isEmpty();
            assertThat(call.err())
                    .containsPattern("(?m)^\\Q" + bad + ":" + Samples.FIRST_RULE_LINE + "\\E:\\d+: error: ");
        }
    }

    @Test
    void writesSourceDrawingsAndAJarThatReplays() throws IOException {
        Call call = vespec("compile", "--jar", spec, "-o", folder, "--package", "com.rig", "--dot", "--set", "Limit=2");
        assertThat(call.status()).isZero();
        Path source = Path.of(call.out().lines().findFirst().orElseThrow());
        assertThat(source).hasParentRaw(folder.resolve("com/rig")).content().contains("package com.rig;");
        assertThat(folder.resolve("Steps.dot")).content().contains("digraph");

        Path jar = folder.resolve(source.getFileName().toString().replace(".java", ".jar"));
        Path log = Samples.write(folder.resolve("a.log"), "00\n03\n");
        assertThat(vespec("replay", jar, log))
                .isEqualTo(vespec("replay", spec, log, "--set", "Limit=2"))
                .isNotEqualTo(vespec("replay", spec, log));
        assertThat(vespec("replay", jar, log, "--set", "Limit=3").err()).contains("constants are fixed");
    }

    @Test
    void refusesJarsThatItCannotTrust() throws IOException {
        Path jar = folder.resolve("gauge.jar");
        assertThat(vespec("compile", spec, "--jar", jar).status()).isZero();
        byte[] good = Files.readAllBytes(jar);

        Files.write(jar, Arrays.copyOf(good, good.length / 2));
        assertRefused(jar, "the jar is damaged");

        byte[] changed = good.clone();
        changed[good.length / 2] ^= 1;
        assertRefused(Files.write(jar, changed), "the jar is damaged");

        Files.write(jar, good);
        assertRefused(withManifest(jar, "Vespec-Format: 3\n"), "has format 3, and this vespec reads formats up to 2");
        assertRefused(withManifest(jar, "Main-Class: Other\n"), "neither a spec nor a jar");
        assertRefused(withManifest(jar, "Vespec-Format: 1\nVespec-Monitor: Gone\n"), "cannot be loaded");
    }

    private static Path withManifest(Path jar, String manifest) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Files.writeString(zip.getPath("META-INF/MANIFEST.MF"), manifest);
        }
        return jar;
    }

    private static void assertRefused(Path jar, String cause) {
        Call call = vespec("replay", jar, "-");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(jar + ": ", cause);
    }

    @Test
    void badCallsWriteNothing() {
        Path file = Samples.write(folder.resolve("file"), "kept");
        assertThat(vespec("compile", spec).err()).contains("-o DIR");
        assertThat(vespec("compile", spec, "-o", folder, "--package", "../up").err())
                .contains("not a name for a Java package");
        assertThat(vespec("compile", spec, "-o", file).err()).contains("cannot write " + file);
        assertThat(vespec("compile", specFile("each Calm: !Hihg"), "-o", folder).status())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("file");
        assertThat(file).hasContent("kept");
    }
}
