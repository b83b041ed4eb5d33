package offprint.algorithms.spectra;

/** The positions {@code from} up to, but not including, {@code to}. */
record Span(int from, int to) {
    /** Where a falling array lies between two values, both included. */
    static Span between(double[] falling, double low, double high) {
        int from = countAbove(falling, high);
        return new Span(from, Math.max(from, countAbove(falling, Math.nextDown(low))));
    }

    int size() {
        return to - from;
    }

    Span overlap(Span other) {
        int start = Math.max(from, other.from);
        return new Span(start, Math.max(start, Math.min(to, other.to)));
    }

    private static int countAbove(double[] falling, double limit) {
        int low = 0;
        int high = falling.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (falling[middle] > limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
