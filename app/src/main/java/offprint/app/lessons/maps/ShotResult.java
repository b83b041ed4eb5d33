package offprint.app.lessons.maps;

import java.util.List;
import java.util.Optional;
import offprint.algorithms.minimise.Pit;
import offprint.algorithms.minimise.Sample;
import offprint.algorithms.minimise.Shot;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** A shot as the API gives it. Without a pit there is no bottom and no proposal. */
public record ShotResult(
        List<Double> steps,
        List<Trial> trials,
        boolean pit,
        @Nullable List<Double> bottom,
        @Nullable Double bottomU,
        @Nullable List<Double> proposed,
        List<List<Double>> twist,
        String verdict,
        List<Double> best,
        double u) {
    /** U is missing where it is not finite. */
    public record Trial(List<Double> at, @Nullable Double u) {}

    public static ShotResult of(Shot shot) {
        Optional<Sample> bottom = shot.pit().map(Pit::bottom);
        return new ShotResult(
                shot.steps(),
                shot.trials().stream()
                        .map(trial -> new Trial(trial.point(), trial.value()))
                        .toList(),
                bottom.isPresent(),
                bottom.map(Sample::point).orElse(null),
                bottom.map(Sample::value).orElse(null),
                shot.proposal().map(pit -> pit.bottom().point()).orElse(null),
                shot.twist(),
                Words.key(shot.verdict()),
                shot.best().point(),
                shot.best().value());
    }
}
