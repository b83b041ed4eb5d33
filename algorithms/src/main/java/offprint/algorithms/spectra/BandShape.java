package offprint.algorithms.spectra;

import java.util.OptionalDouble;

/** One of the bulletin's two ways to blend a Cauchy (Lorentz) curve with a Gauss curve. */
public sealed interface BandShape permits ProductShape, SumShape {
    /** The band's absorbance at one wavenumber. */
    double absorbance(Band band, double wavenumber);

    /** The full width at half height, to 1e-9 relative. Empty if the curve need not fall steadily from its centre. */
    OptionalDouble width(Band band);

    /** The integral of the absorbance over all wavenumbers. */
    double area(Band band);

    /** 1 for a pure Cauchy band and 0 for a pure Gauss band. Empty if the band has no area to share out. */
    OptionalDouble shapeRatio(Band band);

    /** A band of middling shape with this peak absorbance and about this width at half height. */
    Band band(double height, double centre, double width);
}
