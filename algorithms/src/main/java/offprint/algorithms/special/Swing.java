package offprint.algorithms.special;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * Follows a solution of Mathieu's equation through time, for any
 * stiffness a, by the classical Runge–Kutta rule. This is our addition.
 * It shares nothing with the eigenvalues of {@link Mathieu}, and so can
 * check them.
 */
public record Swing(double a, double q) {
    /**
     * Returns the start, and the state after each step. A step should be
     * well under a tenth of the quickest swing.
     */
    public List<State> follow(State start, double step, int steps) {
        List<State> states = new ArrayList<>(steps + 1);
        states.add(start);
        for (int i = 0; i < steps; i++) {
            states.add(next(states.get(i), step));
        }
        return Collections.unmodifiableList(states);
    }

    /**
     * Returns the state a time h later, from a weighted mean of four
     * trial speeds and forces.
     */
    private State next(State at, double h) {
        Cancellation.check();
        double v1 = at.speed;
        double f1 = force(at.x, at.y);
        double v2 = v1 + h / 2 * f1;
        double f2 = force(at.x + h / 2, at.y + h / 2 * v1);
        double v3 = v1 + h / 2 * f2;
        double f3 = force(at.x + h / 2, at.y + h / 2 * v2);
        double v4 = v1 + h * f3;
        double f4 = force(at.x + h, at.y + h * v3);
        double y = at.y + h / 6 * (v1 + 2 * v2 + 2 * v3 + v4);
        double speed = v1 + h / 6 * (f1 + 2 * f2 + 2 * f3 + f4);
        return new State(at.x + h, y, speed);
    }

    /** Returns y″ at the time x, from the equation. */
    private double force(double x, double y) {
        return -(a - 2 * q * StrictMath.cos(2 * x)) * y;
    }

    /** The state of the motion at the time x. */
    public record State(double x, double y, double speed) {}
}
