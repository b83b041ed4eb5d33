package offprint.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import com.sun.tools.attach.AttachNotSupportedException;
import com.sun.tools.attach.VirtualMachine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXServiceURL;
import offprint.e2e.Rerun;
import offprint.e2e.Server;
import offprint.e2e.Workload;

/** Times each lesson's uncached rerun at the size of its presets, at ten times that, and at its limit, with what the server allocates. */
public final class Growth {
    private static final int ROUNDS = 5;

    private Growth() {}

    @SuppressWarnings("BanJNDI") // the other end is the server that this process started
    public static void main(String[] arguments) throws IOException, AttachNotSupportedException {
        try (var server = Server.shared()) {
            var agent = new JMXServiceURL(
                    VirtualMachine.attach(String.valueOf(server.pid())).startLocalManagementAgent());
            try (var link = JMXConnectorFactory.connect(agent)) {
                var threads = ManagementFactory.getPlatformMXBean(link.getMBeanServerConnection(), ThreadMXBean.class);
                var presets = Rerun.presets();
                for (int round = 0; round < ROUNDS; round++) {
                    presets.forEach(Rerun::send);
                }
                System.out.println("| Lesson | Of | Size: ms, MB | Ten times | At the limit |");
                for (var workload : Stream.concat(Workload.all().stream(), Stream.of(Workload.pastTheDeadline()))
                        .toList()) {
                    var cells = IntStream.of(workload.usual(), 10 * workload.usual(), workload.limit())
                            .mapToObj(size ->
                                    size > workload.limit() ? "" : measure(new Rerun(workload, size), size, threads));
                    System.out.println(cells.collect(Collectors.joining(
                            " | ", "| `" + workload.slug() + "` | " + workload.unit() + " | ", " |")));
                }
            }
        }
    }

    private static String measure(Rerun rerun, int size, ThreadMXBean threads) {
        double[] millis = new double[ROUNDS];
        double[] megabytes = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long before = allocated(threads);
            long start = System.nanoTime();
            var answer = rerun.send();
            millis[round] = (System.nanoTime() - start) / 1e6;
            megabytes[round] = (allocated(threads) - before) / 1e6;
            if (answer != Rerun.Answer.RUN) {
                assertThat(answer).as(rerun.name()).isEqualTo(Rerun.Answer.LATE);
                return String.format(Locale.ROOT, "%,d: the deadline", size);
            }
        }
        return String.format(
                Locale.ROOT,
                "%,d: %,.0f, %,.0f",
                size,
                Reruns.median(Arrays.stream(millis)),
                Reruns.median(Arrays.stream(megabytes)));
    }

    private static long allocated(ThreadMXBean threads) {
        return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .sum();
    }
}
