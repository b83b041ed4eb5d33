package offprint.app.input.spectra;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.wording.Words;

/**
 * Works out a spectrum's units from the label of its ordinate, and otherwise from its values. Whatever is not an
 * absorption spectrum is refused, since it would be fitted upside down.
 *
 * @param field the name of the field that sets the units
 */
record UnitsGuess(AxisLabels labels, Profile values, String field) {
    private static final double MOST_ABSORBANCE = 10;
    private static final double MOST_PERMILLE = 1500;
    private static final String MEND =
            " These programs need transmittance or absorbance. If it is one of those, set the units.";

    Reading<Units> read() {
        labels.notAbsorption().ifPresent(label -> {
            throw refusal("The label " + Words.quote(label)
                    + " shows that this is not an absorption spectrum, but counts or an intensity.");
        });
        return switch (labels.quantity()) {
            case ABSORBANCE -> absorbance();
            case TRANSMITTANCE -> transmittance();
            case INTENSITY, UNNAMED -> unlabelled();
        };
    }

    private Reading<Units> absorbance() {
        if (values.top() > 2 * MOST_ABSORBANCE || labels.y().contains("mAU")) {
            throw new InputException("The values under " + Words.quote(labels.y())
                    + " are too large to be plain absorbances. Divide thousandths by 1000, or set the units.");
        }
        return Reading.of(Units.ABSORBANCE);
    }

    /** The scale always comes from the values, because files do label per cent as TRANSMITTANCE. */
    private Reading<Units> transmittance() {
        // A filter is dark nearly everywhere, so only its passband shows the scale.
        double level = values.median() < 0.2 ? values.peak() : values.top();
        if (level > MOST_PERMILLE) {
            throw refusal("The values are too large for any transmittance, and may be counts.");
        }
        Units units = level > 200 ? Units.PERMILLE : level > 2 ? Units.PERCENT : Units.TRANSMITTANCE;
        if (!values.rises()) {
            return Reading.of(units);
        }
        String doubt =
                "The label " + Words.quote(labels.y()) + " suggests a transmittance, but the baseline is at the bottom";
        if (values.median() < values.peak() / 50 && Quantity.ofTitle(labels.y()).isNamed()) {
            return Reading.of(units)
                    .noting(List.of(doubt + ". It was taken for that of a filter; if it is not, set the units."));
        }
        throw new InputException(doubt + ", as in an absorbance or in counts. Set the units to say which it is.")
                .offering(Stream.concat(byValues().stream(), Stream.of(units))
                        .map(this::button)
                        .toArray(Mend[]::new));
    }

    private Reading<Units> unlabelled() {
        Units units = byValues()
                .orElseThrow(
                        () -> refusal(
                                values.dips() && values.top() <= MOST_ABSORBANCE
                                        ? "The file does not name its units, and its values suit none."
                                        : "The values look like counts or a Raman intensity: they are too large for an absorbance, and a transmittance has its baseline at the top, near 1, 100 or 1000."));
        return Reading.of(units)
                .noting(List.of("The spectrum has no label for its units, so its values were taken as " + units.phrase()
                        + "."));
    }

    private Optional<Units> byValues() {
        double top = values.top();
        if (values.rises()) {
            return Optional.of(Units.ABSORBANCE).filter(units -> values.peak() <= MOST_ABSORBANCE);
        }
        if (top > MOST_ABSORBANCE) {
            return Optional.of(top > 200 ? Units.PERMILLE : Units.PERCENT).filter(units -> top <= MOST_PERMILLE);
        }
        if (values.dips() && values.floor() > -0.05 && top > 0.05) {
            return Optional.of(Units.TRANSMITTANCE).filter(units -> top <= 1.5);
        }
        return Optional.of(top > 1.5 || values.median() < 0.4 ? Units.ABSORBANCE : Units.TRANSMITTANCE);
    }

    /** A button is offered only for units that the values could have. */
    private InputException refusal(String cause) {
        return new InputException(cause + MEND)
                .offering(byValues().stream().map(this::button).toArray(Mend[]::new));
    }

    private Mend button(Units units) {
        return new Mend("Read as " + units.phrase(), field, Words.key(units));
    }
}
