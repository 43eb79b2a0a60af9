package fibsearch.problem;

import fibsearch.search.Result;
import fibsearch.search.Step;
import java.util.List;

/** A problem and what its search found. */
public record Solution(Problem problem, Result result) {
    public Plan plan() {
        return problem.plan();
    }

    public List<Step> steps() {
        return result.steps();
    }
}
