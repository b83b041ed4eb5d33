package offprint.app.input.sorting;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;

import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;

class KeysReaderTest {
    @Test
    void keysMayBeSpreadOverLinesWithAnySeparator() {
        var reading = KeysReader.read(lines("# marks / 3, 1.5;−2 /  / \"4\"\t1e2,"), ColumnChoice.GUESS);

        assertThat(reading.value()).containsExactly(3.0, 1.5, -2.0, 4.0, 100.0);
        assertThat(reading.notes()).isEmpty();
    }

    @Test
    void aCommaThatCouldBeADecimalPointSeparatesWithANote() {
        var reading = KeysReader.read("1,5 2,5", ColumnChoice.GUESS);

        assertThat(reading.value()).containsExactly(1.0, 5.0, 2.0, 5.0);
        assertThat(reading.notes()).singleElement().asString().contains("“1,5” was read as two keys");
    }

    @Test
    void aSpreadsheetErrorIsNotSkippedInSilence() {
        assertThat(KeysReader.read(lines("1 / #DIV/0! / 2"), ColumnChoice.GUESS).notes())
                .singleElement()
                .asString()
                .startsWith("Line 2");
    }

    @Test
    void badKeysAreRefusedAtTheirLine() {
        assertRefused(() -> KeysReader.read(lines("1 2 / 3 x"), ColumnChoice.GUESS), 2, "“x” is not a usable number");
        assertRefused(() -> KeysReader.read(" , ", ColumnChoice.GUESS), 0, "no keys");
        assertThat(KeysReader.read("1\n".repeat(2000), ColumnChoice.GUESS).value())
                .hasSize(2000);
        assertRefused(() -> KeysReader.read("1\n".repeat(2001), ColumnChoice.GUESS), 2001, "at most 2,000");
    }
}
