package offprint.app.input.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.equilibria.Flask;
import offprint.app.input.InputException;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuretteReaderTest {
    private static final List<String> VOLUMES = List.of("0", "2.5", "5", "7.5", "10", "12.5");
    private static final List<String> PHS = List.of("2.9", "4.2", "4.7", "5.2", "8.6", "11.8");

    /** In the pattern of a row, v stands for the volume, p for the pH and n for a counter. */
    private static String table(String header, String row) {
        return header + "\n"
                + IntStream.range(0, PHS.size())
                        .mapToObj(i -> row.replace("v", VOLUMES.get(i))
                                .replace("p", PHS.get(i))
                                .replace("n", "" + i))
                        .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|v p",
                "V / ml;pH|v;p",
                "pH,NaOH added (cm3)|p,v",
                "Latest: Time (s),Latest: pH,Latest: Volume (mL)|n,p,v",
                "Volume (mL),E (mV),pH,dpH/dV|v,200,p,0.3",
                "ΔV (mL),Volume of 0.1 mol/L NaOH (mL),ΔpH,pH|2.5,v,0.3,p",
                "No.,mL,pH,Temperature|n,v,p,25"
            })
    void findsTheVolumeAndThePh(String header, String row) {
        var points = BuretteReader.read(table(header, row), ColumnChoice.GUESS).value();

        assertThat(points).hasSize(6).startsWith(new Flask.Point(0, 2.9)).endsWith(new Flask.Point(12.5, 11.8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mL,mV|v,p|potential",
                "''|v,20p|cannot be a pH",
                "Volume (µL),pH|v,p|in mL",
                "Volume (L),pH|v,p|in mL",
                "Time (s),pH|v,p|in mL",
                "Drops,pH|v,p|in mL",
                "''|p,v|starts at 0",
                "Burette reading,Volume added,pH|1v,v,p|could each be the volume",
                "V,pH 1,pH 2|v,p,p|could each be the pH",
                "V,pH|0.5,p|volume hardly changes",
                "V,pH|v,7|pH hardly changes",
                "V,pH|-v,p|from 0 to"
            })
    void refusesWhatIsNotVolumeAgainstPh(String header, String row, String cause) {
        assertThatThrownBy(() -> BuretteReader.read(table(header, row), ColumnChoice.GUESS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesTooFewReadingsAndASecondRun() {
        assertThatThrownBy(() -> BuretteReader.read("0 3\n5 4.7\n10 9", ColumnChoice.GUESS))
                .hasMessageContaining("3 rows");
        assertThatThrownBy(() -> BuretteReader.read(table("V,pH", "v,p") + "\n0,2.9", ColumnChoice.GUESS))
                .hasMessageContaining("volume falls");
    }

    @Test
    void saysSoIfTheBuretteDidNotStartAtZero() {
        assertThat(BuretteReader.read(table("V,pH", "v,p").replace("\n0,", "\n1.2,"), ColumnChoice.GUESS)
                        .notes())
                .anyMatch(note -> note.contains("1.2 mL"));
    }

    @Test
    void letagropNamesTheLessonThatTakesSuchATable() {
        assertThatThrownBy(() -> TitrationReader.read(table("Volume (mL),pH", "v,p"), ColumnChoice.GUESS))
                .hasMessageContaining("Fitting a titration curve");
    }
}
