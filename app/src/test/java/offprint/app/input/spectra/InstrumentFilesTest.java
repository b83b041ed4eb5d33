package offprint.app.input.spectra;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spectra in the forms that instruments write. Each has one Gaussian band at 1720 cm⁻¹, on 81 points. */
class InstrumentFilesTest {
    private static final String PAIRS = "##XYPOINTS=(XY..XY)\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Wavenumber\",\"Abs.\"",
                "cm-1,Abs (a.u.)",
                "cm-1,A",
                "x,log(1/R)",
                "w,Optical density",
                "##YUNITS=Abs",
                "YUNITS,ABSORBANCE / Sample T",
                "# Wavenumber (cm-1) Absorbance",
                "Y-axis unit: Abs",
                "PE IR / 1 0 0 / #GR / CM-1 / A / 4 2 / #DATA",
                "Wavenumber,Ketone / (cm-1),(Abs)",
                "Transmission cell,Transmission cell / cm-1,Abs",
                "Wavenumber,sample_absorbance"
            })
    void theOrdinatesOwnLabelGivesTheUnits(String header) {
        var read = read(lines(header) + "\n" + rows(0.9, -0.3));

        assertThat(read.value().units()).isEqualTo(Units.ABSORBANCE);
        assertThat(read.value().spectrum().size()).isEqualTo(81);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Sample A", "Absorbance of a ketone", "Ketone,run for absorbance", "Raman lab", "532nm laser"})
    void aTitleNeverDoes(String title) {
        for (String table : List.of(rows(95, -60), rows(95, -60).replace(',', ' '))) {
            var read = read(title + "\n" + table);

            assertThat(read.value().units()).isEqualTo(Units.PERCENT);
            assertThat(read.value().spectrum().wavenumber(0)).isEqualTo(1800);
            assertThat(read.notes()).anyMatch(note -> note.contains("no label for its units"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.47, 0.5, ABSORBANCE",
        "0.02, 3, ABSORBANCE",
        "0.35, -0.3, TRANSMITTANCE",
        "0.95, -0.9, TRANSMITTANCE",
        "950, -600, PERMILLE"
    })
    void withNoLabelTheBaselineTells(double baseline, double height, Units units) {
        assertThat(read(rows(baseline, height)).value().units()).isEqualTo(units);
    }

    @Test
    void aSpikeDoesNotChangeTheScaleButAPassbandShowsIt() {
        assertThat(read("x,%T\n1802,260\n" + rows(95, -60)).value().units()).isEqualTo(Units.PERCENT);
        assertThat(read(rows(0.95, -0.6).replaceFirst("1790,.*", "1790,40"))
                        .value()
                        .units())
                .isEqualTo(Units.TRANSMITTANCE);
        assertThat(read("x,%T\n" + table(x -> 0.01 + 90 * band(1720 + 4 * (x - 1720))))
                        .value()
                        .units())
                .isEqualTo(Units.PERCENT);
    }

    @Test
    void countsAreRefusedUnlessTheUnitsAreSet() {
        for (String text : List.of(
                "Raman shift (cm-1),y\n" + rows(0.1, 0.9),
                "cm-1,Counts\n" + rows(95, -60),
                "#Wave\t\t#Intensity\n" + rows(0.1, 0.9),
                "cm-1,%T\n" + rows(20, 60),
                "##DATA TYPE=RAMAN SPECTRUM\n##YUNITS=ARBITRARY UNITS\n" + PAIRS + rows(0.1, 0.9),
                rows(72, 80),
                rows(2, 500),
                table(x -> 400 + 2 * (x - 1640) + 200 * band(1720 + 2 * (x - 1720))),
                rows(30_000, -9000))) {
            assertRefused(() -> read(text), 0, "counts");
            assertThat(SpectrumFile.read(text, ColumnChoice.GUESS, Units.PERMILLE)
                            .value()
                            .units())
                    .isEqualTo(Units.PERMILLE);
        }
    }

    @Test
    void anAbscissaThatCannotBeConvertedGetsANote() {
        assertThat(read("Energy (eV),A\n" + rows(0.02, 0.5)).notes())
                .singleElement()
                .asString()
                .contains("Energy (eV)");
    }

    @Test
    void aSettingAboveTheMarkOfTheDataIsNotAHeader() {
        assertThat(read("YUNITS,ABSORBANCE\nNPOINTS,81\nXYDATA\n" + rows(0.02, 0.5))
                        .notes())
                .isEmpty();
        assertThat(read(rows(0.02, 0.5) + "\n[Data]").value().spectrum().size()).isEqualTo(81);
    }

    @Test
    void aRefusalKeepsThePreviewAndOffersTheUnitsThatFit() {
        assertThatThrownBy(() -> SpectrumFile.read(
                        "x,Intensity\n" + rows(0.02, 0.5), ColumnChoice.GUESS, Units.AUTO, "second-units"))
                .isInstanceOfSatisfying(InputException.class, refusal -> {
                    assertThat(refusal.mends())
                            .containsExactly(new Mend("Read as absorbance", "second-units", "absorbance"));
                    assertThat(refusal.preview()).isNotNull();
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "#NaN", "?", "", "-inf", "#DIV/0!", "NA"})
    void aMissingValueIsLeftOutWithANote(String gap) {
        var read = read("x,A\n" + rows(0.02, 0.5).replaceFirst("1790,.*", "1790," + gap));

        assertThat(read.value().spectrum().size()).isEqualTo(80);
        assertThat(read.notes()).containsExactly("Left out 1 point with a missing value, at 1790 cm⁻¹ on line 7.");
    }

    @Test
    void missingValuesAtTheTopDoNotHideTheHeader() {
        var read = read("cm-1,A\n1808,NaN\n1806,NaN\n1804,NaN\n1802,NaN\n" + rows(0.9, -0.3));

        assertThat(read.value().units()).isEqualTo(Units.ABSORBANCE);
        assertThat(read.notes()).singleElement().asString().contains("4 points with a missing value");
    }

    @Test
    void aRepeatedRowIsMergedButASecondSpectrumBelowIsRefused() {
        var read = read("x,T\n1804,0.8\n1804,0.8\n1802,0.7\n1802,0.9\n" + rows(0.9, -0.3));

        assertThat(read.value().spectrum().transmittances()).hasSize(83).startsWith(0.8, 0.8, 0.9);
        assertThat(read.notes()).hasSize(2);
        assertRefused(() -> read(rows(0.9, -0.3) + "\n" + rows(0.8, -0.3)), 82, "several spectra");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"'' | 5 | 0.1", "2 | 5 | 0.1", "4 | 6 | 0.7", "3, 4 | 6 | 0.7", "x=3, y=4 | 6 | 0.7"})
    void oneOfSeveralSpectraIsChosenByItsColumns(String choice, int points, double value) {
        String table = "10,0.1,9,0.7 / 11,0.1,10,0.7 / 12,0.1,11,0.7 / 13,0.1,12,0.7 / 14,0.1,13,0.7 / ,,14,0.7";
        for (String header : List.of("", "a,,b,, / cm-1,T,cm-1,T, / ")) {
            var read = SpectrumFile.read(lines(header + table), ColumnChoice.parse(choice), Units.TRANSMITTANCE);

            assertThat(read.value().spectrum().transmittances()).hasSize(points).containsOnly(value);
            assertThat(read.value().spectrum().wavenumber(0)).isEqualTo(14);
            assertThat(read.notes().toString().contains("2 spectra")).isEqualTo(choice.isEmpty());
        }
    }

    @Test
    void eachBlockKeepsItsOwnLabelsAndIsAColumn() {
        String text = "##TITLE=both\n##TITLE=before\n##YFACTOR=0.5\n##YUNITS=ABSORBANCE\n" + PAIRS + rows(0.02, 0.5)
                + "\n##END=\n##TITLE=peaks\n##PEAK TABLE=(XY..XY)\n1720,1\n##END=\n##TITLE=after\n" + PAIRS
                + rows(95, -60) + "\n##END=\n##END=";

        assertThat(read(text).value().units()).isEqualTo(Units.ABSORBANCE);
        assertThat(read(text).notes()).anyMatch(note -> note.contains("2 blocks"));
        for (String choice : List.of("2", "AFTER", "y=2")) {
            assertThat(SpectrumFile.read(text, ColumnChoice.parse(choice), Units.AUTO)
                            .value()
                            .spectrum()
                            .transmittances())
                    .startsWith(0.95);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "##XYPOINTS=(XY..XY) / 1,5, 0,5 / 2,5, 0,6 / 3,5, ? / 4,5, 0,7 / 5,5, 0,8 / 6,5, 0,9",
                "##NPOINTS=5 / ##XYPOINTS=(XY..XY) / 1,5 0,5; 2,5 0,6; 4,5 0,7; 5,5 0,8; 6,5 0,9",
                "##NPOINTS=6 / ##FIRSTX=1,5 / ##LASTX=6,5 / ##XYDATA=(X++(Y..Y)) / 1,5 0,5 0,6 ? / 4,5 0,7 0,8 0,9",
                "##NPOINTS=6 / ##FIRSTX=1,5 / ##LASTX=6,5 / ##YFACTOR=0,1 / ##XYDATA=(X++(Y..Y)) / 1,5,6,? / 4,7,8,9"
            })
    void jcampMayHaveDecimalCommasAndGaps(String text) {
        var spectrum = read(lines(text)).value().spectrum();

        assertThat(spectrum.wavenumbers()).containsExactly(6.5, 5.5, 4.5, 2.5, 1.5);
        assertThat(spectrum.transmittances()).containsExactly(new double[] {0.9, 0.8, 0.7, 0.6, 0.5}, within(1e-12));
    }

    @Test
    void otherKindsOfJcampAreRefusedByName() {
        assertRefused(() -> read("##PEAK TABLE=(XY..XY)\n" + rows(0.1, 1)), 1, "peak table");
        assertRefused(() -> read("##DATA TYPE=INFRARED PEAK TABLE\n" + PAIRS + rows(0.1, 1)), 2, "peak table");
        assertRefused(
                () -> read("##NTUPLES=NMR SPECTRUM\n##DATA TABLE=(X++(R..R)), XYDATA\n" + rows(0.1, 1)), 1, "NTUPLES");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"XUNITS\tNANOMETERS / XYDATA", "#GR / NM / A / #DATA", "\"Wavelength nm.\",\"Abs.\"", "# nm Abs"
            })
    void nanometresAreConvertedWhereverTheAxisIsLabelled(String header) {
        assertThat(read(lines(header) + "\n" + rows(0.02, 0.5))
                        .value()
                        .spectrum()
                        .wavenumber(0))
                .isEqualTo(1e7 / 1640);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1660-1800",
                "1660 – 1800 cm-1",
                "1660 to 1800",
                "1660..1800",
                "1660:1800",
                "[1660, 1800]",
                "1660 1800"
            })
    void aWindowMayBeARange(String text) {
        assertThat(WindowReader.ends(text)).containsExactly(1660.0, 1800.0);
    }

    private static double band(double wavenumber) {
        return StrictMath.exp(-StrictMath.pow((wavenumber - 1720) / 10, 2));
    }

    private static String rows(double baseline, double height) {
        return table(x -> baseline + height * band(x));
    }

    private static String table(DoubleUnaryOperator ordinate) {
        return IntStream.rangeClosed(0, 80)
                .map(i -> 1800 - 2 * i)
                .mapToObj(x -> String.format(Locale.ROOT, "%d,%.5f", x, ordinate.applyAsDouble(x)))
                .collect(Collectors.joining("\n"));
    }

    private static Reading<SpectrumFile> read(String text) {
        return SpectrumFile.read(text, ColumnChoice.GUESS, Units.AUTO);
    }
}
