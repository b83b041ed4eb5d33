package offprint.app.lesson.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void itNoLongerNeedsWhatItWasMadeFrom() {
        var source = new ArrayList<>(List.of(-3, 12));
        var table = Table.of(source)
                .whole("Whole", n -> n)
                .text("Text", n -> "n" + n)
                .exact("Third", n -> n + "/3")
                .build();

        source.clear();

        assertThat(table.shownRows().get(0)).map(Table.Cell::text).containsExactly("−3", "n-3", "−3/3");
        assertThat(table.columns()).map(column -> column.saved().apply(0)).containsExactly("-3", "n-3", "-3/3");
    }
}
