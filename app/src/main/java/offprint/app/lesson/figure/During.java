package offprint.app.lesson.figure;

/** The steps of the player at which a mark is visible, counting from 1 and including both ends. */
public record During(int from, int to) {
    private static final int END = Integer.MAX_VALUE;
    public static final During ALWAYS = new During(0, END);

    public static During step(int step) {
        return new During(step, step);
    }

    public static During onward(int step) {
        return new During(step, END);
    }

    public static During before(int step) {
        return new During(0, step - 1);
    }

    public boolean includes(int step) {
        return from <= step && step <= to;
    }

    boolean isAlways() {
        return equals(ALWAYS);
    }
}
