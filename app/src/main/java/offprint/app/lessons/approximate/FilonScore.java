package offprint.app.lessons.approximate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.algorithms.approximate.Filon;
import offprint.app.lesson.Headline;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Digits;
import offprint.app.wording.Numbers;

/** The two rules against the reference, with no verdict that rounding could have decided. */
final class FilonScore {
    private final int nodes;
    private final Filon filon;
    private final Filon simpson;
    private final Optional<Reference> cosine;
    private final Optional<Reference> sine;

    /** A sum smaller than this is all rounding. It comes from the median of f, which a pole cannot raise. */
    private final double nothing;

    /** What a rule's sum may lose to rounding, most of it in the angles of a fast wave. */
    private final double rounding;

    FilonScore(
            double[] values,
            double m,
            Filon filon,
            Filon simpson,
            Optional<Reference> cosine,
            Optional<Reference> sine) {
        this.filon = filon;
        this.simpson = simpson;
        this.cosine = cosine;
        this.sine = sine;
        nodes = values.length;
        double[] sizes = Arrays.stream(values).map(Math::abs).sorted().toArray();
        nothing = 1e-14 * sizes[nodes / 2];
        rounding =
                (1e-14 + 2 * Math.ulp(1.0) * Math.PI * m) * Arrays.stream(sizes).sum() / nodes;
    }

    String sentence() {
        return cosine.map(truth -> (truth.value() == 0
                                ? "The cosine integral is 0"
                                        + (truth.error() == 0 ? "" : ", to within " + Digits.bound(truth.error()))
                                : "The cosine integral is " + truth.written(Reference.DIGITS))
                        + ". From " + nodes + " values of f, " + verdict(truth))
                .orElse(
                        "The cosine integral could not be found to seven digits, and may not exist. Both rules give a number all the same.");
    }

    List<Headline> headlines() {
        return List.of(
                Headline.of("Filon", filon.cosine(), byFilon()),
                Headline.of("Simpson", simpson.cosine(), bySimpson()),
                error("Filon’s error", filon),
                error("Simpson’s error", simpson));
    }

    /** What is known before Filon's rule has had its turn. */
    List<Headline> simpsonAlone() {
        return List.of(
                Headline.of("Simpson", simpson.cosine(), bySimpson()),
                Headline.text(
                        "True area",
                        cosine.map(truth -> truth.written(Reference.DIGITS)).orElse(Numbers.NONE)),
                error("Simpson’s error", simpson));
    }

    String byFilon() {
        return written(filon.cosine(), Reference.DIGITS);
    }

    String bySimpson() {
        return written(simpson.cosine(), Reference.DIGITS);
    }

    /** Both integrals, if there is a reference for both. */
    Optional<Filon> truth() {
        return cosine.flatMap(first -> sine.map(second -> new Filon(first.value(), second.value())));
    }

    Figure integrals() {
        Table rules = Table.ofRows(3)
                .text("Rule", List.of("Filon", "Simpson", "Reference")::get)
                .build();
        return Figure.of(
                "integrals",
                "Integrals",
                "The reference is Gauss’s rule, on pieces that are split until the sums agree. Only the digits that they agree on are shown. Like any rule, it can miss a spike that falls between its points.",
                new Table(
                        3,
                        List.of(
                                rules.columns().get(0),
                                column("With the cosine", filon.cosine(), simpson.cosine(), cosine),
                                column("With the sine", filon.sine(), simpson.sine(), sine))));
    }

    private Table.Column column(String heading, double byFilon, double bySimpson, Optional<Reference> truth) {
        List<String> shown = List.of(
                written(byFilon, 10),
                written(bySimpson, 10),
                truth.map(found -> found.written(10)).orElse(Numbers.NONE));
        List<String> saved = Stream.of(
                        byFilon, bySimpson, truth.map(Reference::value).orElse(Double.NaN))
                .map(Numbers::typed)
                .toList();
        return new Table.Column(heading, true, shown::get, saved::get);
    }

    private String verdict(Reference truth) {
        double noise = rounding + truth.error();
        double ofFilon = Math.max(noise, Math.abs(filon.cosine() - truth.value()));
        double ofSimpson = Math.max(noise, Math.abs(simpson.cosine() - truth.value()));
        if (Math.max(ofFilon, ofSimpson) <= 2 * noise) {
            return noise <= 1e-9 * truth.size()
                    ? "both rules are right, apart from rounding."
                    : "rounding hides any difference between the rules.";
        }
        if (ofFilon < ofSimpson / 2) {
            return "Filon’s rule comes closer.";
        }
        return ofSimpson < ofFilon / 2 ? "Simpson’s rule comes closer." : "neither rule is much the better.";
    }

    private Headline error(String label, Filon rule) {
        double error =
                cosine.map(truth -> Math.abs(rule.cosine() - truth.value())).orElse(Double.NaN);
        double doubt = cosine.map(Reference::error).orElse(0.0);
        return doubt > 0 && Digits.significant(error, doubt, 2) == 0
                ? Headline.of(label, error, "under " + Digits.bound(error + doubt))
                : Headline.significant(label, error, Math.max(1, Digits.significant(error, doubt, 2)));
    }

    private String written(double integral, int digits) {
        return Numbers.significant(Math.abs(integral) < nothing ? 0 : integral, digits);
    }
}
