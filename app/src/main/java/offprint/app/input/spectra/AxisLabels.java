package offprint.app.input.spectra;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.app.input.Reading;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.wording.Words;

/**
 * What a file calls its two axes. A title is never one of these. Each is empty if the file does not say.
 *
 * @param technique such as RAMAN SPECTRUM, where the format has a place for it
 */
record AxisLabels(String x, String y, String technique) {
    static final AxisLabels NONE = new AxisLabels("", "", "");

    private static final int LONGEST = 200;

    private static final Pattern ABSCISSA = Pattern.compile(
            "(?i)wave[ _-]?(?:number|no|length)s?|wellen(?:zahl|länge)|nombre d.onde|raman[ _]?shift|cm ?\\^?[{(]?[-−⁻]|1/cm"
                    + "|^(?:x|nu|ν|wn|wl|λ|lambda|freq|frequency)$");

    private static final Pattern OTHER_UNIT = Pattern.compile("\\b(?:m?eV|[kMGT]?Hz|ppm|m/z|[aA]ngstroms?)\\b|Å");
    private static final Pattern OTHER_TECHNIQUE = Pattern.compile("(?i)raman|\\bnmr\\b|mass spec|fluorescence");
    private static final Pattern WAVENUMBERS =
            Pattern.compile("(?i)cm|number|wave ?no|zahl|nombre|raman|^(?:x|nu|ν|wn|wave)$");

    AxisLabels {
        x = Words.shorten(x, LONGEST);
        y = Words.shorten(y, LONGEST);
        technique = Words.shorten(technique, LONGEST);
    }

    /** Whether a heading is that of wavenumbers or wavelengths. */
    static boolean isAbscissa(String heading) {
        return ABSCISSA.matcher(heading).find() || Wavelength.namedIn(heading).isPresent();
    }

    /** The same, or that of an abscissa which cannot be converted. */
    static boolean namesX(String heading) {
        return isAbscissa(heading) || OTHER_UNIT.matcher(heading).find();
    }

    /** Where one of these says nothing useful, that of the others. */
    AxisLabels or(AxisLabels others) {
        boolean better = !hasUnitOfX() && others.hasUnitOfX();
        return new AxisLabels(
                (x.isEmpty() || better) ? (x + " " + others.x).strip() : x,
                quantity().isNamed() || others.y.isEmpty() ? y : others.y,
                technique.isEmpty() ? others.technique : technique);
    }

    private boolean hasUnitOfX() {
        return x.toLowerCase(Locale.ROOT).contains("cm")
                || Wavelength.namedIn(x).isPresent();
    }

    Quantity quantity() {
        return Quantity.ofLabel(y);
    }

    /** The label that shows this to be no absorption spectrum, if one does. */
    Optional<String> notAbsorption() {
        return Stream.of(technique, x)
                .filter(OTHER_TECHNIQUE.asPredicate())
                .findFirst()
                .or(() -> Optional.of(y).filter(label -> quantity() == Quantity.INTENSITY));
    }

    /** The points with x as a wavenumber, and a note if it was converted or should perhaps have been. */
    Reading<List<Sample>> inWavenumbers(List<Sample> points) {
        Optional<Wavelength> wavelength = Wavelength.namedIn(x);
        if (wavelength.isPresent()) {
            return Reading.of(wavelength.get().toWavenumbers(points))
                    .noting(List.of(wavelength.get().note()));
        }
        boolean other = !x.isEmpty() && !WAVENUMBERS.matcher(x).find();
        return Reading.of(points)
                .noting(
                        other
                                ? List.of("The file gives x as " + Words.quote(x)
                                        + ", which is treated as cm⁻¹. Only a label with nm or µm is converted.")
                                : List.of());
    }
}
