package fibsearch.bench;

import fibsearch.search.Search;
import fibsearch.search.Stop;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The Java core beside Commons Math's Brent, per evaluation of the assignment's function. */
@State(Scope.Thread)
public class CoreBenchmark {
    private final Search search = Search.fibonacci().withoutTrace();
    private final BrentOptimizer brent = new BrentOptimizer(1e-15, 0.25e-6);
    // Not constants, so that the compiler cannot work the answer out beforehand.
    double a = 0.3;
    double b = 0.8;

    public CoreBenchmark() {}

    static void report() throws RunnerException {
        var options = new OptionsBuilder()
                .include(CoreBenchmark.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(2)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .verbosity(VerboseMode.SILENT)
                .build();
        Map<String, Double> nanos = new HashMap<>();
        for (RunResult run : new Runner(options).run()) {
            nanos.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult().getScore());
        }
        CoreBenchmark once = new CoreBenchmark();
        once.brent();
        double own = nanos.get("fibonacci")
                / once.search
                        .minimize(CoreBenchmark::f, once.a, once.b, Stop.tolerance(1e-6))
                        .evaluations();
        double peer = nanos.get("brent") / once.brent.getEvaluations();
        System.out.printf(
                "the Java core, per evaluation: %.1f ns against %.1f ns, %.2f× (target 1×)%n", own, peer, own / peer);
    }

    @Benchmark
    public double fibonacci() {
        return search.minimize(CoreBenchmark::f, a, b, Stop.tolerance(1e-6)).x();
    }

    @Benchmark
    public double brent() {
        return brent.optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(CoreBenchmark::f),
                        GoalType.MINIMIZE,
                        new SearchInterval(a, b))
                .getPoint();
    }

    private static double f(double x) {
        double sine = Math.sin(x);
        return Math.sqrt((Math.exp(4 * x * x) + sine * sine) / (3 * x * x + x * x * x * x));
    }
}
