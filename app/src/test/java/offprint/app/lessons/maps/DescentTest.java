package offprint.app.lessons.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import offprint.app.lesson.figure.Points;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescentTest {
    @ParameterizedTest
    @CsvSource({
        "24 3 1e-9, true, 0",
        "5 -8 -11 -11, false, 0",
        "1.5 0.5 0, false, 0",
        "3 2.001 2.0000001 2, true, 2",
        "1.2 0.2000000000001 0.2, false, 0",
        "4 4, false, 0"
    })
    void everyValueHasAPlaceOnItsScale(String written, boolean logarithmic, double floor) {
        var values = Stream.of(written.split(" ")).map(Double::valueOf).toList();

        var descent = Descent.of(Points.of(values.size(), i -> i, values::get));

        assertThat(descent.logarithmic()).isEqualTo(logarithmic);
        assertThat(descent.floor()).isEqualTo(floor);
        assertThat(descent.heights().ys()).hasSameSizeAs(values).allMatch(height -> height > 0 || !logarithmic);
    }
}
