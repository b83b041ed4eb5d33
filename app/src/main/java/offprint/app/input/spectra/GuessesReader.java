package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.PeakFitter;
import offprint.algorithms.spectra.PeakModel;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Bands to start a fit from: a height, a centre and a width to a line. An exclamation mark after a number holds it. */
public final class GuessesReader {
    private static final List<PeakModel.Part> PARTS =
            List.of(PeakModel.Part.HEIGHT, PeakModel.Part.CENTRE, PeakModel.Part.WIDTH);

    private GuessesReader() {}

    public static Reading<List<PeakModel.Peak>> read(String text, PeakFitter.Shape shape) {
        List<PeakModel.Peak> peaks = new ArrayList<>();
        for (Line line : Line.content(text)) {
            if (peaks.size() == PeakFitter.MOST_BANDS) {
                throw line.refuse("There can be at most " + PeakFitter.MOST_BANDS + " bands.");
            }
            peaks.add(peak(line, shape));
        }
        return Reading.of(List.copyOf(peaks), peaks.isEmpty() ? "" : Words.count(peaks.size(), "band"));
    }

    /** Commas part the numbers only if nothing else does, since they may be decimal commas. */
    private static PeakModel.Peak peak(Line line, PeakFitter.Shape shape) {
        String text = line.text().replace(" !", "!");
        String[] words = text.split(text.matches("[^\\s;]*") ? "," : ",?[\\s;]+", -1);
        if (words.length != PARTS.size()) {
            throw line.refuse("Give a height, a centre and a width, such as 0.4 1701 15. This line has "
                    + Words.count(words.length, "number") + ".");
        }
        double[] numbers = new double[words.length];
        Set<PeakModel.Part> held = new HashSet<>();
        for (int i = 0; i < words.length; i++) {
            numbers[i] = Decimals.one(words[i].replaceFirst("!$", ""), line.number());
            if (words[i].endsWith("!")) {
                held.add(PARTS.get(i));
            }
        }
        if (!(numbers[0] > 0 && numbers[2] > 0)) {
            throw line.refuse("The height and the width must be above 0. The order is height, centre, width.");
        }
        return shape.peak(numbers[0], numbers[1], numbers[2], held);
    }

    /** As it is read, with this many significant digits in whatever is not held. */
    public static String write(List<PeakModel.Peak> peaks, int digits) {
        return peaks.stream()
                .map(peak -> {
                    double[] numbers = {peak.height(), peak.centre(), peak.width()};
                    return IntStream.range(0, numbers.length)
                            .mapToObj(i -> peak.held().contains(PARTS.get(i))
                                    ? Numbers.typed(numbers[i]) + "!"
                                    : Numbers.typed(Numbers.rounded(numbers[i], i == 1 ? digits + 3 : digits)))
                            .collect(Collectors.joining(" "));
                })
                .collect(Collectors.joining("\n"));
    }
}
