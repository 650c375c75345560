package org.cellbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsageTest {
    @Test
    void anUnknownCommandIsBadUsageWithoutAStackTrace(@TempDir Path folder) {
        Product.Result result = new Product(folder).run("frobnicate");

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("frobnicate", "--help").doesNotContain("\tat ");
    }
}
