package fibsearch.checks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PropertyTest {
    @ParameterizedTest
    @EnumSource
    void holdsOnTheJvm(Property property) {
        assertThat(property.run()).isEqualTo("holds");
    }
}
