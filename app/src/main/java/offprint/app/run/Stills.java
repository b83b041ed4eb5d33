package offprint.app.run;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Picture;
import offprint.app.lesson.figure.Plot;

/** Cuts a picture down to one position of the player, so that a page is never sent what comes later. */
public final class Stills {
    private Stills() {}

    /** The marks that are visible there, which no longer say when they come or go. */
    public static Picture of(Picture picture, int position) {
        if (picture instanceof Plot plot) {
            return of(plot, position);
        }
        return picture instanceof Drawing drawing ? of(drawing, position) : picture;
    }

    private static Plot of(Plot plot, int position) {
        return new Plot(
                plot.x(),
                plot.y(),
                plot.strip(),
                at(position, plot.layers(), Layer::during, layer -> layer.shown(During.ALWAYS)),
                at(
                        position,
                        plot.labels(),
                        Plot.Label::during,
                        label -> new Plot.Label(
                                label.x(), label.y(), label.text(), label.role(), label.side(), During.ALWAYS)),
                plot.rules(),
                plot.equalScales(),
                plot.zooms(),
                plot.drags(),
                plot.click(),
                at(
                        position,
                        plot.closeups(),
                        Plot.Closeup::during,
                        closeup -> new Plot.Closeup(closeup.x(), closeup.y(), During.ALWAYS)),
                plot.ground());
    }

    private static Drawing of(Drawing drawing, int position) {
        return new Drawing(
                drawing.width(),
                drawing.height(),
                at(
                        position,
                        drawing.shapes(),
                        Drawing.Shape::during,
                        shape -> new Drawing.Shape(shape.path(), shape.style(), shape.role(), During.ALWAYS)),
                at(
                        position,
                        drawing.words(),
                        Drawing.Word::during,
                        word -> new Drawing.Word(
                                word.x(),
                                word.y(),
                                word.text(),
                                word.anchor(),
                                word.role(),
                                word.bold(),
                                During.ALWAYS)));
    }

    private static <T> List<T> at(int position, List<T> marks, Function<T, During> during, UnaryOperator<T> fixed) {
        return marks.stream()
                .filter(mark -> during.apply(mark).includes(position))
                .map(fixed)
                .toList();
    }
}
