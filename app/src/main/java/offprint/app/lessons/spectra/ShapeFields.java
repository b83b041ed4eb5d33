package offprint.app.lessons.spectra;

import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.ProductShape;
import offprint.algorithms.spectra.SumShape;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.wording.Words;

/** The fields that choose a band shape. */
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
}
