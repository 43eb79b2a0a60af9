package fibsearch;

import fibsearch.problem.Problem;
import fibsearch.problem.Query;
import fibsearch.problem.Solution;

/** Problems for tests, written as a link's query with + meaning plus. */
public final class Problems {
    public static final String ASSIGNMENT =
            "f=sqrt((e^(4x^2)+sin(x)^2)/(3x^2+x^4))&a=0.3&b=0.8&n=8&convention=assignment";

    /** The assignment's rows, from a calculation at 60 digits. */
    public static final String ASSIGNMENT_TABLE = """
            k,x,y,u,v,f(u),f(v)
            0,0.300000,0.800000,0.608824,0.491176,1.946082,1.908194
            1,0.300000,0.608824,0.491176,0.417647,1.908194,1.981324
            2,0.417647,0.608824,0.535294,0.491176,1.901859,1.908194
            3,0.491176,0.608824,0.564706,0.535294,1.911510,1.901859
            4,0.491176,0.564706,0.535294,0.520588,1.901859,1.901132
            5,0.491176,0.535294,0.520588,0.505882,1.901132,1.903216
            6,0.505882,0.535294,0.520588,0.520588,1.901132,1.901132
            """;

    private Problems() {}

    public static Query query(String fields) {
        return Query.parse(fields.replace("+", "%2B"));
    }

    public static Solution solve(String fields) {
        return Problem.of(query(fields)).solve();
    }
}
