package offprint.app.lessons.spectra;

import java.util.List;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.ProductShape;
import offprint.algorithms.spectra.SumShape;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.spectra.BandsReader;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.wording.Words;

/** The fields that choose a band shape, and list bands of that shape. */
record ShapeFields(Field<Kind> kind, Field<Double> cay) {
    enum Kind {
        PRODUCT,
        SUM
    }

    static ShapeFields of(Kind byDefault) {
        Field<Kind> kind = Fields.choice("shape", "Band shape", Kind.class)
                .original("KURVE")
                .help("Cauchy times Gauss, or Cauchy plus Gauss.")
                .byDefault(Words.key(byDefault))
                .build();
        Field<Double> cay = Fields.number("cay", "Gauss index ratio", 0.05, 5)
                .original("CAY")
                .help("A sum’s x4 is this times its x3.")
                .byDefault("0.8")
                .slider(0.1, 2, 0.05)
                .onlyWhen(kind, Kind.SUM)
                .folded()
                .build();
        return new ShapeFields(kind, cay);
    }

    BandShape shape(Inputs inputs) {
        return inputs.get(kind) == Kind.SUM ? new SumShape(inputs.get(cay)) : new ProductShape();
    }

    /** Bands that are given and not fitted, so that there must be at least one. */
    Field<List<Band>> bands(String byDefault) {
        return Fields.table("bands", "Bands", 5, this::read)
                .original("x1 x2 x3 x4")
                .help("Height, centre, then a width or two indices. For a sum the last is x5, the Gauss height.")
                .limit("1 to " + BandsReader.MOST + " bands")
                .byDefault(byDefault)
                .build();
    }

    private Reading<List<Band>> read(String text, ColumnChoice columns, Inputs others) {
        Reading<List<Band>> bands = BandsReader.read(text, columns, shape(others));
        if (bands.value().isEmpty()) {
            throw new InputException("There are no bands. Type a height, a centre and a width, such as 0.5 950 10.");
        }
        return bands;
    }
}
