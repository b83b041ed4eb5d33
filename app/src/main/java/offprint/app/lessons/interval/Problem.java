package offprint.app.lessons.interval;

import offprint.algorithms.interval.ComplexArithmetic;
import offprint.algorithms.interval.Rectangle;
import offprint.app.input.interval.TypedRectangle;

/** The inputs of a run. */
record Problem(TypedRectangle typedA, TypedRectangle typedB, Operation operation, Arithmetic arithmetic) {
    Rectangle a() {
        return typedA.on(arithmetic.machine());
    }

    Rectangle b() {
        return typedB.on(arithmetic.machine());
    }

    ComplexArithmetic calculator() {
        return new ComplexArithmetic(arithmetic.machine());
    }
}
