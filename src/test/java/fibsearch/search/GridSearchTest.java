package fibsearch.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fibsearch.common.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class GridSearchTest {
    @Test
    void findsWhatBruteForceFinds() {
        Random random = new Random(5);
        for (int size = 1; size <= 150; size++) {
            int most = 0;
            for (int now = 1, before = 1; now - 1 < size; now += before, before = now - before) {
                most++;
            }
            for (int best = 0; best < size; best++) {
                double[] values = new double[size];
                for (int step = 1; step < size; step++) {
                    int i = best + step < size ? best + step : size - 1 - step;
                    values[i] = values[i > best ? i - 1 : i + 1] - random.nextDouble(0.01, 1);
                }
                List<Double> calls = new ArrayList<>();
                Result result = GridSearch.maximize(x -> calls.add(x) ? values[(int) x] : 0, Grid.of(0, size - 1, 1));
                int lo = Math.max(best - 1, 0);
                int hi = Math.min(best + 1, size - 1);
                assertThat(new double[] {result.x(), result.lo(), result.hi(), result.fa(), result.fb()})
                        .containsExactly(best, lo, hi, values[lo], values[hi]);
                assertThat(calls)
                        .hasSize(result.evaluations())
                        .hasSizeLessThanOrEqualTo(most)
                        .doesNotHaveDuplicates()
                        .allMatch(x -> x == Math.rint(x));
                assertThat(result.warnings())
                        .isEqualTo(size > 1 && (best == 0 || best == size - 1) ? List.of(Warning.ENDPOINT) : List.of());
            }
        }
    }

    @Test
    void pointsAreTheDecimalsThatWereMeant() {
        assertThat(GridSearch.minimize(x -> Math.abs(x - 0.31), Grid.of(0, 1, 0.1))
                        .x())
                .isEqualTo(0.3);
        assertThat(Grid.of(0, 0.3, 0.1).size()).isEqualTo(4);
        Result shortLastCell = GridSearch.minimize(x -> -x, Grid.of(0, 1.05, 0.1));
        assertThat(List.of(shortLastCell.lo(), shortLastCell.x())).containsExactly(1.0, 1.05);
    }

    @Test
    void takesTheLargestGridAndRefusesALarger() {
        assertThat(GridSearch.minimize(x -> Math.abs(x - 987_654_321_012_345.0), Grid.of(0, 1e15, 1))
                        .x())
                .isEqualTo(987_654_321_012_345.0);
        assertThatThrownBy(() -> Grid.of(0, 2e15, 1))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("10¹⁵");
    }

    @Test
    void knownEndsAreNotEvaluated() {
        List<Double> calls = new ArrayList<>();
        Result result =
                GridSearch.minimize(x -> calls.add(x) ? x : 0, Grid.of(0, 10, 1).withEndValues(-7, 10));
        assertThat(result.fx()).isEqualTo(-7);
        assertThat(calls).doesNotContain(0.0, 10.0).hasSize(result.evaluations());
    }

    @Test
    void theLineMinimumWalksAgainstTheDirectionAndTheMaximumWithIt() {
        Set<double[]> arrays = Collections.newSetFromMap(new IdentityHashMap<>());
        ToDoubleFunction<double[]> bowl = v -> {
            arrays.add(v);
            return Math.pow(v[0] - 1, 2) + Math.pow(v[1] - 2, 2);
        };
        Grid grid = Grid.of(0, 5, 0.01);
        assertThat(GridSearch.minimizeAlong(bowl, new double[] {3, 6}, new double[] {1, 2}, grid)
                        .point())
                .containsExactly(1, 2);
        assertThat(arrays).as("arrays allocated").hasSize(1);
        assertThat(GridSearch.maximizeAlong(v -> -bowl.applyAsDouble(v), new double[] {0, 0}, new double[] {1, 2}, grid)
                        .search()
                        .x())
                .isEqualTo(1);
    }

    @Test
    void refusesALineThatIsNone() {
        assertThatThrownBy(() -> Line.of(new double[] {0, 0}, new double[] {1})).hasMessageContaining("same number");
        assertThatThrownBy(() -> Line.of(new double[] {0}, new double[] {0})).hasMessageContaining("zero");
    }
}
