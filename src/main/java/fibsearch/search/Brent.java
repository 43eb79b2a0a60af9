package fibsearch.search;

import fibsearch.common.Doubles;

/** Brent's method: step to the vertex of a parabola through the three best points, or by the golden ratio if unsafe. */
final class Brent {
    private final Bracket bracket;
    // The second and third best points.
    private double second;
    private double secondValue;
    private double third;
    private double thirdValue;
    // A parabola is trusted only while its steps halve every two turns.
    private double lastMove;
    private double moveBefore;

    private Brent(Bracket bracket) {
        this.bracket = bracket;
        second = bracket.survivor;
        third = second;
        secondValue = bracket.survivorValue;
        thirdValue = secondValue;
    }

    static Result run(Bracket bracket, Stop stop) {
        stop.requireAtLeast(2);
        double goal = stop.byTolerance() ? stop.tolerance : widthWorthReaching(bracket, stop.n);
        bracket.start(GoldenSection.firstProbe(bracket));
        Brent brent = new Brent(bracket);
        boolean room = true;
        while (room && bracket.width() > goal && stop.allows(bracket, 1)) {
            room = brent.step(Math.max(goal / 4, Doubles.EPSILON * Math.abs(bracket.survivor)));
        }
        return bracket.answerSurvivor();
    }

    /** Once narrower than both this and Fibonacci search with as many evaluations, more would only compare rounding. */
    private static double widthWorthReaching(Bracket bracket, int n) {
        return Doubles.part(bracket.lo, bracket.hi, Math.max(1e6, FibonacciNumbers.at(n)));
    }

    private boolean step(double leastMove) {
        double best = bracket.survivor;
        double bestValue = bracket.survivorValue;
        double farEnd = best < Doubles.midpoint(bracket.lo, bracket.hi) ? bracket.hi : bracket.lo;
        double move = moveToVertex();
        boolean parabolic = Math.abs(moveBefore) > leastMove
                && Math.abs(move) < Math.abs(moveBefore) / 2
                && bracket.lo < best + move
                && best + move < bracket.hi;
        if (!parabolic) {
            move = Doubles.part(best, farEnd, 1 / GoldenSection.SHORT_PART);
        } else if (Math.min(best + move - bracket.lo, bracket.hi - best - move) < 2 * leastMove || move == 0) {
            move = Math.signum(farEnd - best) * leastMove;
        }
        moveBefore = parabolic ? lastMove : farEnd - best;
        lastMove = move;

        double x = best + Math.signum(move) * Math.max(Math.abs(move), leastMove);
        if (!bracket.hasRoomFor(x)) {
            return false;
        }
        bracket.probe(x, parabolic);
        if (bracket.survivor == x) {
            rank(best, bestValue, true);
        } else {
            rank(x, bracket.lastValue, bracket.lastValue <= secondValue || second == best);
        }
        return true;
    }

    /** NaN or infinite if the three points are not distinct or lie on a line. */
    private double moveToVertex() {
        double toSecond = bracket.survivor - second;
        double toThird = bracket.survivor - third;
        double r = toSecond * (bracket.survivorValue - thirdValue);
        double q = toThird * (bracket.survivorValue - secondValue);
        return (toThird * q - toSecond * r) / (2 * (r - q));
    }

    private void rank(double loser, double value, boolean isSecond) {
        if (isSecond) {
            third = second;
            thirdValue = secondValue;
            second = loser;
            secondValue = value;
        } else if (value <= thirdValue || third == bracket.survivor || third == second) {
            third = loser;
            thirdValue = value;
        }
    }
}
