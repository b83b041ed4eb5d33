package offprint.app.lessons.spectra;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.app.lesson.Field;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;

/** Program XIII of the bulletin. */
@AutoService(Lesson.class)
public final class BandShapesLesson implements Lesson {
    private static final ShapeFields SHAPE = ShapeFields.of(ShapeFields.Kind.PRODUCT);
    private static final Field<List<Band>> BANDS =
            SHAPE.bands("0.3 970 0.2 0.1\n0.6 955 0.2 0.2\n0.3 940 0.1 0.1\n0.4 920 0.2 0.1");

    record Result(List<BandMeasures> bands) {}

    @Override
    public String slug() {
        return Suite.BAND_SHAPES;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(BANDS, SHAPE.kind(), SHAPE.cay());
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        BandShape shape = SHAPE.shape(inputs);
        List<Band> bands = inputs.get(BANDS);
        List<BandMeasures> measures =
                bands.stream().map(band -> BandMeasures.of(shape, band)).toList();
        List<String> notes = IntStream.range(0, bands.size())
                .filter(i -> measures.get(i).width() == null)
                .mapToObj(
                        i -> "Band " + (i + 1)
                                + " has no width, because its two heights are not both above zero or both below, so it need not fall steadily from its centre.")
                .toList();
        return new Outcome(new Result(measures), notes, () -> new ShapesReport(shape, bands, measures).report());
    }
}
