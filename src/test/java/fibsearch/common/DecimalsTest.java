package fibsearch.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "0.3, 0.3, 0.3, 0.30",
        "-1234.5678, -1234.5678, -1230, -1234.57",
        "0.125, 0.125, 0.125, 0.13",
        "-0.001, -0.001, -0.001, 0.00",
        "1e23, 1e23, 1e23, 1e23",
        "4.9e-324, 5e-324, 4.94e-324, 0.00",
        "999.9, 999.9, 1000, 999.90",
        "-Infinity, -Infinity, -Infinity, -Infinity",
        "NaN, NaN, NaN, NaN"
    })
    void writes(double x, String shortest, String threeDigits, String twoDecimals) {
        assertThat(Decimals.shortest(x)).isEqualTo(shortest);
        assertThat(Decimals.significant(x, 3)).isEqualTo(threeDigits);
        assertThat(Decimals.fixed(x, 2)).isEqualTo(twoDecimals);
    }
}
