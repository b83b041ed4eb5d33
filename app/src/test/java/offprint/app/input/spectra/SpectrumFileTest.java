package offprint.app.input.spectra;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.SumShape;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumFileTest {
    private static final String JCAMP =
            "##TITLE=t\n##Y_UNITS=TRANSMITTANCE\n##first x=100 $$ cm-1\n##LASTX=109\n##YFACTOR=0.001\n##NPOINTS=10\n##XYDATA=(X++(Y..Y))\n";
    private static final String CARDS = "10000 891  9995 890  9990 889 / 9985 888  9980 887";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100 500 510 520 530 530\n105 530,-2,0 5.5E+1 55",
                "100+500+510+520+530+530+530-2+0+55+55",
                "100E00E10E20E30U\n106b@E5T",
                "100E00J0U%\n104E30%n32K\n107@N5%\n109E5"
            })
    void everyJcampFormGivesTheSameOrdinates(String data) {
        var read = read(JCAMP + data + "\n##END=");

        assertThat(read.value().spectrum().wavenumbers()).startsWith(109, 108).endsWith(100);
        assertThat(read.value().spectrum().transmittances())
                .containsExactly(
                        new double[] {0.055, 0.055, 0, -0.002, 0.53, 0.53, 0.53, 0.52, 0.51, 0.5}, within(1e-12));
        assertThat(read.notes()).isEmpty();
    }

    @Test
    void aWrongCheckValueOnlyWarns() {
        assertThat(read(JCAMP + "100E00J0V\n104E41J0W").notes())
                .singleElement()
                .asString()
                .contains("line 9");
    }

    @Test
    void aJcampFileOfTheWrongLengthIsRefusedBeforeItFillsMemory() {
        assertRefused(() -> read(JCAMP + "100 1 2 3"), 7, "promises 10");
        assertRefused(() -> read(JCAMP + "100As99999999999"), 8, "at most 50,000");
    }

    @Test
    void pairsInMicrometresBecomeWavenumbers() {
        var spectrum =
                read("##XUNITS=MICROMETERS\n##XFACTOR=2\n##YUNITS=ABSORBANCE\n##XYPOINTS=(XY..XY)\n1,1; 2,0\n2.5,0 4,0 5,2")
                        .value()
                        .spectrum();

        assertThat(spectrum.wavenumbers()).containsExactly(5000, 2500, 2000, 1250, 1000);
        assertThat(spectrum.transmittances()).containsExactly(0.1, 1, 1, 1, 0.01);
    }

    @Test
    void cardsAreReadByColumnAndSorted() {
        var file = read("TEST DECK 1968 / 12190 998 12185 997 12180 996 / 122001000 12195 999")
                .value();

        assertThat(file.spectrum().wavenumber(0)).isEqualTo(1220);
        assertThat(file.spectrum().transmittances()).containsExactly(1, 0.999, 0.998, 0.997, 0.996);
        assertThat(file.repaired()).isEqualTo(5);
        assertThat(file.units()).isEqualTo(Units.PERMILLE);
    }

    @Test
    void aSpoiltDeckIsRefusedAtTheWavenumber() {
        assertRefused(() -> read(CARDS + " / 9970 880"), 2, "997.5 cm⁻¹ should follow");
        assertRefused(() -> read(CARDS + " / 9980 880"), 3, "998 cm⁻¹ is punched twice");
        assertRefused(() -> read(CARDS + " / 9977 880"), 3, "997.7 cm⁻¹ is off");
        assertRefused(() -> read(CARDS + " / 9975 8O0"), 3, "not a card");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,0.5 / 2,0.6 / 3,0.7 / 4,0.8 / 5,0.9 | TRANSMITTANCE",
                "Sample 4 / cm-1;%T / 5;90,0 / 4;80 / 3;70 / 2;60 / 1;50 / end of data | PERCENT",
                "i,x,y / 0,1,500 / 1,2,600 / 2,3,700 / 3,4,800 / 4,5,900 | PERMILLE",
                "Transmittance,Wavenumber / 0.5,1 / 0.6,2 / 0.7,3 / 0.8,4 / 0.9,5 | TRANSMITTANCE",
                "1 0.30103 / 2 0.221849 / 3 0.154902 / 4 0.09691 / 5 0.0457575 | ABSORBANCE"
            })
    void tablesInAnyDressGiveTheSameSpectrum(String text, Units units) {
        var file = read(text).value();

        assertThat(file.units()).isEqualTo(units);
        assertThat(file.spectrum().wavenumbers()).containsExactly(5, 4, 3, 2, 1);
        assertThat(file.spectrum().transmittances())
                .containsExactly(new double[] {0.9, 0.8, 0.7, 0.6, 0.5}, within(1e-6));
    }

    @Test
    void aLabelOutranksTheValuesAndAChoiceOutranksBoth() {
        var text = lines("nu Abs / 1 0.5 / 2 0.6 / 3 0.7 / 4 0.8 / 5 0.9");

        assertThat(SpectrumFile.read(text, ColumnChoice.GUESS, Units.AUTO)
                        .value()
                        .units())
                .isEqualTo(Units.ABSORBANCE);
        assertThat(SpectrumFile.read(text, ColumnChoice.GUESS, Units.PERCENT)
                        .value()
                        .units())
                .isEqualTo(Units.PERCENT);
    }

    @Test
    void aSlipInATableIsNeverSilent() {
        assertRefused(() -> read("1,0.5 / 2,0.6 / 3,O.7 / 4,0.8 / 5,0.9 / 6,0.9"), 3, "not a row of numbers");
        assertRefused(() -> read("1,0.5 / 2,0.6 / 2,0.7 / 4,0.8 / 5,0.9"), 3, "appears twice");
        assertThat(read("x,T / 1,0.5 / 2,0.6 / 3,0.7 / 4,0.8 / 5,0.9 / 6,O.9").notes())
                .singleElement()
                .asString()
                .contains("Line 7");
    }

    @Test
    void bandsComeAsIndicesAsWidthsOrUnderAHeader() {
        var sum = new SumShape(0.8);

        assertThat(BandsReader.read("0.3, 970, 0.2, 0.1\n0.6, 955, 10", ColumnChoice.GUESS, sum)
                        .value())
                .containsExactly(new Band(0.3, 970, 0.2, 0.1), sum.band(0.6, 955, 10));
        assertThat(BandsReader.read(
                                "Band,Center (cm-1),Height,x3,x4,x5\n1,970,0.3,0.2,0.16,0.1", ColumnChoice.GUESS, sum)
                        .value())
                .containsExactly(new Band(0.3, 970, 0.2, 0.1));
        assertRefused(() -> BandsReader.read("1 1 1 1\n0.3 970 0 0.1", ColumnChoice.GUESS, sum), 2, "never falls");
        assertRefused(() -> BandsReader.read("0.3 970 0", ColumnChoice.GUESS, sum), 1, "width must be more than 0");
    }

    private static Reading<SpectrumFile> read(String text) {
        return SpectrumFile.read(lines(text), ColumnChoice.GUESS, Units.AUTO);
    }
}
