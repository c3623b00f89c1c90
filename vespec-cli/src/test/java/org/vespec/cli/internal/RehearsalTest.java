package org.vespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
    /** The launcher ignores a failure here, which would only make every start slower. */
    @Test
    void everyCallWorks(@TempDir Path folder) throws IOException {
        var err = new ByteArrayOutputStream();
        assertThat(Rehearsal.run(folder, err)).as(err::toString).isEmpty();
    }
}
