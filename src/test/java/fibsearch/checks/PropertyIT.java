package fibsearch.checks;

import static org.assertj.core.api.Assertions.assertThat;

import fibsearch.browser.Chromium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PropertyIT {
    @ParameterizedTest
    @EnumSource
    void holdsInTheBundle(Property property) throws IOException {
        Chromium.driver().get("about:blank");
        String bundle = Files.readString(Path.of("target/bundles/checks.js"));
        assertThat(Chromium.run(
                        "const exports = {};" + bundle + "; return exports.run(arguments[0]);", property.ordinal()))
                .isEqualTo("holds");
    }
}
