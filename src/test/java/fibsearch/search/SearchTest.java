package fibsearch.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import fibsearch.common.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
    /** A random unimodal function that records its calls, and fails on one at or beyond an end. */
    private static final class Valley implements DoubleUnaryOperator {
        final List<Double> calls = new ArrayList<>();
        final double a;
        final double b;
        final double bottom;
        final double tolerance;
        private final double steepness;
        private final double power;

        Valley(Random random) {
            a = random.nextDouble(-100, 100);
            b = a + Math.pow(10, random.nextDouble(-2, 2));
            bottom = random.nextDouble(a, b);
            tolerance = (b - a) * Math.pow(10, random.nextDouble(-7, -0.3));
            steepness = Math.pow(10, random.nextDouble(-2, 2));
            power = random.nextDouble(0.3, 4);
        }

        @Override
        public double applyAsDouble(double x) {
            assertThat(x).isStrictlyBetween(a, b);
            calls.add(x);
            return (x < bottom ? steepness : 1) * Math.pow(Math.abs(x - bottom), power);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodMeetsItsToleranceAroundTheOptimiser(Method method) {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            Valley f = new Valley(random);
            Result result = Search.of(method).maximize(x -> -f.applyAsDouble(x), f.a, f.b, Stop.tolerance(f.tolerance));
            assertThat(f.bottom).isBetween(result.lo(), result.hi());
            assertThat(result.width()).isLessThanOrEqualTo(f.tolerance);
            assertThat(result.warnings()).isSubsetOf(Warning.ENDPOINT);
            assertThat(result.steps())
                    .allMatch(s -> s.a() <= s.x1() && s.x1() <= s.x2() && s.x2() <= s.b() && s.f1() <= 0);
        }
    }

    @Test
    void theOptimalSearchSpendsKiefersBound() {
        Random random = new Random(2);
        for (int trial = 0; trial < 2000; trial++) {
            Valley f = new Valley(random);
            Result result = Search.fibonacci().withoutTrace().minimize(f, f.a, f.b, Stop.tolerance(f.tolerance));
            int bound = 0;
            for (double now = 1, before = 0;
                    1.01 * (f.b - f.a) / now > f.tolerance;
                    now += before, before = now - before) {
                bound++;
            }
            assertThat(f.calls).hasSize(bound).hasSize(result.evaluations()).doesNotHaveDuplicates();
            assertThat(result.fx())
                    .isEqualTo(List.copyOf(f.calls).stream()
                            .mapToDouble(f::applyAsDouble)
                            .min()
                            .orElseThrow());
            assertThat(result.steps()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyConventionHoldsTheOptimiserAndReusesAProbe(Convention convention) {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            Valley f = new Valley(random);
            Result result = Search.fibonacci(convention).minimize(f, f.a, f.b, Stop.n(random.nextInt(4, 30)));
            assertThat(f.bottom).isBetween(result.lo(), result.hi());
            assertThat(result.evaluations()).isLessThanOrEqualTo(result.steps().size() + 1);
            assertThat(f.calls)
                    .hasSize(result.evaluations() + (convention.rules().answersMidpoint() ? 1 : 0));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "FIBONACCI, 12, 0.0043348",
        "GOLDEN, 12, 0.0050250",
        "DICHOTOMOUS, 12, 0.0156260",
        "HALVING, 11, 0.03125"
    })
    void twelveEvaluationsGiveTheTextbookWidth(Method method, int evaluations, double widest) {
        Random random = new Random(4);
        double found = 0;
        for (int trial = 0; trial < 50; trial++) {
            double bottom = random.nextDouble();
            Result result = Search.of(method).minimize(x -> Math.abs(x - bottom), 0, 1, Stop.n(12));
            assertThat(result.evaluations()).isEqualTo(evaluations);
            found = Math.max(found, result.width());
        }
        assertThat(found).isCloseTo(widest, within(1e-7));
    }

    @Test
    void brentWinsOnASmoothFunction() {
        Result result = Search.of(Method.BRENT).minimize(Math::cos, 0, 6, Stop.tolerance(1e-6));
        assertThat(result.x()).isCloseTo(Math.PI, within(1e-6));
        assertThat(result.evaluations()).isLessThan(12);
    }

    @Test
    void aGivenEpsStillLeavesTheToleranceMet() {
        Result result = Search.fibonacci().withEps(0.03).minimize(x -> Math.abs(x - 0.46), 0, 1, Stop.tolerance(0.08));
        assertThat(result.denominator()).isEqualTo(21);
        assertThat(result.width()).isLessThanOrEqualTo(0.08);
        assertThatThrownBy(() -> Search.fibonacci().withEps(0.2).minimize(x -> x, 0, 1, Stop.n(5)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("0.125");
    }

    @Test
    void aSymmetricLambdaFollowsTheTieRule() {
        DoubleUnaryOperator f = x -> (x - 4) * (x - 4);
        assertThat(Search.fibonacci(Convention.MAPLE)
                        .minimize(f, 1, 7, Stop.n(6))
                        .x())
                .isCloseTo(55.0 / 13, within(1e-12));
        assertThat(Search.fibonacci(Convention.DEB).minimize(f, 1, 7, Stop.n(6)).x())
                .isCloseTo(27.0 / 7, within(1e-12));
    }

    @Test
    void aHillAmongTheProbesIsReported() {
        Result result = Search.fibonacci()
                .minimize(x -> -(x - 0.45) * (x - 0.45) + Math.sin(40 * x) / 5, 0, 1, Stop.tolerance(1e-6));
        assertThat(result.warnings()).contains(Warning.NOT_UNIMODAL);
    }

    @Test
    void closeProbesThatTieOnAGentleCurveAreReported() {
        Result result =
                Search.of(Method.DICHOTOMOUS).minimize(x -> 5 + Math.pow(x - 2, 6), -1, 4, Stop.tolerance(5.0 / 300));
        assertThat(result.warnings()).contains(Warning.ROUNDING);
    }

    @ParameterizedTest
    @EnumSource
    void cancellationInsideALambdaNeverMisleadsSilently(Convention convention) {
        Random random = new Random(6);
        for (int trial = 0; trial < 1000; trial++) {
            double c = random.nextDouble(-1, 3);
            Stop stop = Stop.tolerance(Math.pow(10, random.nextDouble(-9, -6)));
            Result result = Search.fibonacci(convention).minimize(x -> x * x - 2 * c * x + c * c, -1.5, 3.7, stop);
            assertThat((result.lo() <= c && c <= result.hi())
                            || result.warnings().contains(Warning.ROUNDING))
                    .as("c = %s", c)
                    .isTrue();
        }
    }

    @Test
    void anUndefinedValueKeepsTheRowsSoFar() {
        UndefinedValue refusal = catchThrowableOfType(
                UndefinedValue.class, () -> Search.fibonacci().minimize(x -> Math.sqrt(x - 2.5), 0, 13, Stop.n(6)));
        assertThat(refusal).hasMessageContaining("x = 2.");
        assertThat(refusal.soFar().steps()).extracting(Step::x1).containsExactly(5.0, 3.0);
    }
}
