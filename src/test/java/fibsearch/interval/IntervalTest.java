package fibsearch.interval;

import static org.assertj.core.api.Assertions.assertThat;

import fibsearch.formula.Formula;
import fibsearch.formula.eval.Enclosure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
    private static final MathContext PRECISE = new MathContext(800);

    @Test
    void arithmeticHoldsTheExactResultAtEveryScale() {
        Random random = new Random(7);
        for (int trial = 0; trial < 3000; trial++) {
            int range = trial % 2 == 0 ? 3 : 1023;
            double p = Math.scalb(random.nextDouble(-2, 2), random.nextInt(-range - 50, range));
            double q = Math.scalb(random.nextDouble(-2, 2), random.nextInt(-range, range));
            BigDecimal exactP = new BigDecimal(p);
            BigDecimal exactQ = new BigDecimal(q);
            assertHolds(Interval.of(p).plus(Interval.of(q)), exactP.add(exactQ));
            assertHolds(Interval.of(p).minus(Interval.of(q)), exactP.subtract(exactQ));
            assertHolds(Interval.of(p).times(Interval.of(q)), exactP.multiply(exactQ));
            assertHolds(Interval.of(p).over(Interval.of(q)), exactP.divide(exactQ, PRECISE));
            assertHolds(Interval.of(Math.abs(p)).sqrt(), exactP.abs().sqrt(new MathContext(60)));
        }
    }

    @Test
    void exactResultsStayExact() {
        assertThat(Interval.of(3)
                        .times(Interval.of(0.25))
                        .plus(Interval.of(1.5))
                        .sqrt()
                        .over(Interval.of(3)))
                .isEqualTo(Interval.of(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 0.1",
        "1e-30, 1e-30",
        "0.1+0.2-0.3, 0",
        "pi, 3.14159265358979323846264338",
        "e, 2.71828182845904523536028747",
        "sin(pi), 0",
        "tan(pi/4), 1",
        "ln(2), 0.69314718055994530941723212",
        "2^(1/3), 1.25992104989487316476721061",
        "(-8)^(2/3), 4",
        "acosh(cosh(3)), 3",
        "exp(-800), 3.667874584177687e-348"
    })
    void constantsHoldTheirTrueValues(String text, BigDecimal exact) {
        Interval value =
                Enclosure.of(Formula.parse(text).tree()).over(Interval.ZERO).value();
        assertHolds(value, exact);
        assertThat(value.width()).isLessThan(1e-13);
    }

    private static void assertHolds(Interval interval, BigDecimal exact) {
        assertThat(interval.lo() == Double.NEGATIVE_INFINITY || new BigDecimal(interval.lo()).compareTo(exact) <= 0)
                .as("%s below %s", interval, exact)
                .isTrue();
        assertThat(interval.hi() == Double.POSITIVE_INFINITY || new BigDecimal(interval.hi()).compareTo(exact) >= 0)
                .as("%s above %s", interval, exact)
                .isTrue();
    }
}
