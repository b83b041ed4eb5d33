package offprint.app.lesson.figure;

import java.util.BitSet;

/** Douglas and Peucker's way to find the points that give a line its shape. Distances are in units of the tolerances. */
record Corners(Points points, double across, double up) {
    /** They include both ends of every line, and the gaps between lines. */
    BitSet find() {
        BitSet kept = new BitSet();
        int start = 0;
        for (int end = 0; end <= points.size(); end++) {
            if (end == points.size() || !points.isDrawn(end)) {
                if (start < end) {
                    kept.set(start);
                    kept.set(end - 1, Math.min(end + 1, points.size()));
                    split(start, end - 1, kept);
                }
                start = end + 1;
            }
        }
        return kept;
    }

    /** If the chord misses a point, keeps the one that it misses by most and treats each side likewise. */
    private void split(int first, int last, BitSet kept) {
        int furthest = first;
        double most = 1;
        for (int i = first + 1; i < last; i++) {
            double miss = squaredMiss(i, first, last);
            if (miss > most) {
                furthest = i;
                most = miss;
            }
        }
        if (furthest > first) {
            kept.set(furthest);
            split(first, furthest, kept);
            split(furthest, last, kept);
        }
    }

    private double squaredMiss(int point, int first, int last) {
        double x = (points.x(point) - points.x(first)) / across;
        double y = (points.y(point) - points.y(first)) / up;
        double dx = (points.x(last) - points.x(first)) / across;
        double dy = (points.y(last) - points.y(first)) / up;
        double share = dx == 0 && dy == 0 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
        return (x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy);
    }
}
