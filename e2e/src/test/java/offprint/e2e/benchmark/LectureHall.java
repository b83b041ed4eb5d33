package offprint.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import offprint.e2e.Rerun;
import offprint.e2e.Server;

/**
 * A class in which every student makes an uncached rerun every three seconds, against the built jar on loopback. Times
 * run from when a request was due, so a slow server cannot hide behind a client that it has slowed.
 */
public final class LectureHall {
    private static final Duration PACE = Duration.ofSeconds(3);
    private static final Duration BEFORE_THE_CLASS = Duration.ofMinutes(2);
    private static final int HALL = 300;
    private static final int STEP = 100;
    private static final int MOST_STUDENTS = 3000;
    private static final double TARGET_MILLIS = 100;

    private final List<Rerun> presets;
    private final Random random = new Random(1);

    private record Sample(Rerun.Answer answer, double millis) {}

    private LectureHall(List<Rerun> presets) {
        this.presets = presets;
    }

    /** With no arguments it lets the server warm up, and goes on to find the most that it sustains. Otherwise each is a
     * class size, for half a minute, and the first arrives as soon as the server has started. The word
     * "worksheet" in place of a size is a class vote and a page of results. */
    public static void main(String[] sizes) throws IOException, InterruptedException {
        System.setProperty("http.maxConnections", String.valueOf(MOST_STUDENTS));
        try (var server = Server.sharedAndWarming()) {
            var hall = new LectureHall(Rerun.presets());
            System.out.println(server.origin()
                    + "\nstage      students  seconds    runs   shed errors  median     95%     99%     max");
            for (var size : sizes) {
                if (size.equals("worksheet")) {
                    worksheet(server);
                } else {
                    hall.lecture("asked for", Math.min(MOST_STUDENTS, Integer.parseInt(size)), 30);
                }
            }
            if (sizes.length == 0) {
                hall.explore();
                worksheet(server);
            }
        }
    }

    private static void worksheet(Server server) throws InterruptedException {
        var hall = new WorksheetHall(server);
        hall.vote(0);
        hall.vote(1);
        hall.results();
    }

    private void explore() throws InterruptedException {
        Thread.sleep(BEFORE_THE_CLASS.toMillis());
        lecture("first", HALL, 60);
        lecture("second", HALL, 60);
        int students = HALL + STEP;
        while (students < MOST_STUDENTS && lecture("growing", students, 30)) {
            students += STEP;
        }
        lecture("too many", Math.min(MOST_STUDENTS, 2 * students), 30);
        lecture("afterwards", HALL, 30);
    }

    /** Prints a line, and returns whether every request was served and the 95th percentile met the target. */
    private boolean lecture(String stage, int students, int seconds) throws InterruptedException {
        var samples = new ConcurrentLinkedQueue<Sample>();
        var phones = Executors.newCachedThreadPool();
        long[] phases = random.longs(students, 0, PACE.toNanos()).sorted().toArray();
        long start = System.nanoTime();
        for (int round = 0; round < seconds / PACE.toSeconds(); round++) {
            for (long phase : phases) {
                long due = start + round * PACE.toNanos() + phase;
                var rerun = presets.get(random.nextInt(presets.size()));
                while (due > System.nanoTime()) {
                    LockSupport.parkNanos(due - System.nanoTime());
                }
                phones.execute(() -> samples.add(new Sample(rerun.send(), (System.nanoTime() - due) / 1e6)));
            }
        }
        phones.shutdown();
        assertThat(phones.awaitTermination(2, TimeUnit.MINUTES))
                .as("every request ended")
                .isTrue();
        double[] times = samples.stream()
                .filter(sample -> sample.answer() == Rerun.Answer.RUN)
                .mapToDouble(Sample::millis)
                .sorted()
                .toArray();
        long shed = samples.stream()
                .filter(sample -> sample.answer() == Rerun.Answer.SHED)
                .count();
        System.out.printf(
                Locale.ROOT,
                "%-10s %8d %8d %7d %6d %6d %7.1f %7.1f %7.1f %7.1f%n",
                stage,
                students,
                seconds,
                times.length,
                shed,
                samples.size() - shed - times.length,
                percentile(times, 50),
                percentile(times, 95),
                percentile(times, 99),
                percentile(times, 100));
        return times.length == samples.size() && percentile(times, 95) < TARGET_MILLIS;
    }

    static double percentile(double[] sorted, int percent) {
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) * percent / 100];
    }
}
