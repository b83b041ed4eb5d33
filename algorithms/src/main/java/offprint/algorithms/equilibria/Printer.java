package offprint.algorithms.equilibria;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Shot;

/** The lines of a run, laid out in the manner of the paper's Table 3. */
public final class Printer {
    private final List<String> lines = new ArrayList<>();

    Printer() {}

    /** The log of an automatic fit: its shots, its constants and its residuals. */
    public static List<String> of(Refinement fit) {
        Printer printer = new Printer();
        fit.volleys().forEach(printer::shot);
        printer.constants(fit.species(), fit.errors());
        printer.residuals(fit.data(), fit.residuals());
        return printer.lines();
    }

    List<String> lines() {
        return Collections.unmodifiableList(lines);
    }

    void print(String label, double... numbers) {
        StringBuilder line = new StringBuilder(label).append(" ".repeat(Math.max(0, 22 - label.length())));
        for (double number : numbers) {
            String written = Double.isFinite(number)
                    ? new BigDecimal(number).round(new MathContext(6)).toString()
                    : "-";
            line.append(" ".repeat(Math.max(1, 16 - written.length()))).append(written);
        }
        lines.add(line.toString().stripTrailing());
    }

    void shot(Refinement.Volley volley) {
        Shot shot = volley.shot();
        print("SKOTT: U, then each k");
        shot.trials().forEach(trial -> sample("", trial));
        shot.pit().ifPresentOrElse(pit -> sample("GROP", pit.bottom()), () -> print("no pit"));
        volley.sigy().ifPresent(sigy -> {
            print("sigy, darr1", join(sigy, volley.darr1()));
            print("sigy, darr2", join(sigy, volley.darr2()));
        });
        shot.proposal()
                .filter(reduced -> !reduced.held().isEmpty())
                .ifPresent(reduced -> sample("MIKO", reduced.bottom()));
        sample(
                switch (shot.verdict()) {
                    case OLD -> "GAMLA KONSTANTER";
                    case TRIAL -> "SLUMPSKOTT";
                    case ACCEPTED -> "PROVA";
                    case PARTWAY -> "PROVA, part of the way";
                },
                shot.best());
    }

    void constants(List<Species> species, List<OptionalDouble> errors) {
        print("SKRIK: k, darr2, pot");
        for (int i = 0; i < species.size(); i++) {
            print(
                    species.get(i).name(),
                    species.get(i).k(),
                    errors.get(i).orElse(Double.NaN),
                    species.get(i).pot());
        }
    }

    void residuals(Titration data, List<Double> residuals) {
        print("UTTÅG: B, log a, Z, residual");
        for (int i = 0; i < residuals.size(); i++) {
            Titration.Point point = data.points().get(i);
            print("", point.total(), point.logA(), point.z(), residuals.get(i));
        }
    }

    private void sample(String label, Sample sample) {
        print(label, join(sample.value(), sample.point()));
    }

    private static double[] join(double first, List<Double> rest) {
        return DoubleStream.concat(DoubleStream.of(first), rest.stream().mapToDouble(Double::doubleValue))
                .toArray();
    }
}
