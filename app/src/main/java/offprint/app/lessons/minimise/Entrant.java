package offprint.app.lessons.minimise;

import java.util.List;
import offprint.algorithms.minimise.Contest;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;

/**
 * How one method of the race is shown.
 *
 * @param listings the files that hold its code
 * @param region the lines of those that make one of its steps, or empty if it has a lesson of its own to show them
 */
record Entrant(String name, Style style, Role role, List<String> listings, String region) {
    static Entrant of(Contest.Method method) {
        return switch (method) {
            case DIRECT_SEARCH -> new Entrant("Direct search", Style.THIN, Role.INK, List.of("DirectSearch.java"), "");
            case FLETCHER_POWELL ->
                new Entrant("Fletcher–Powell", Style.LINE, Role.VERMILION, List.of("FletcherPowell.java"), "");
            case DAVIDON -> new Entrant("Davidon", Style.DASHED, Role.GREEN, List.of("Davidon.java"), "");
            case NELDER_MEAD ->
                new Entrant("Nelder–Mead", Style.LINE, Role.PURPLE, List.of("NelderMead.java"), "reflect");
            case BFGS ->
                new Entrant("BFGS", Style.BOLD, Role.BLUE, List.of("Bfgs.java", "WolfeSearch.java"), "bfgs-step");
            case NEWTON ->
                new Entrant(
                        "Newton", Style.DASHED, Role.ORANGE, List.of("Newton.java", "WolfeSearch.java"), "newton-step");
            case STEEPEST_DESCENT ->
                new Entrant(
                        "Steepest descent",
                        Style.LINE,
                        Role.ACCENT,
                        List.of("SteepestDescent.java", "WolfeSearch.java"),
                        "steepest-step");
        };
    }

    static Entrant of(Contest.Runner runner) {
        return of(runner.method());
    }

    boolean hasOwnLesson() {
        return region.isEmpty();
    }
}
