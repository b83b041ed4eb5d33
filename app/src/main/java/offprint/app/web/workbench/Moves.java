package offprint.app.web.workbench;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.app.input.InputException;
import offprint.app.lesson.ColumnFields;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Handle;
import offprint.app.run.Failure;
import offprint.app.web.http.LessonRequests;

/**
 * Turns the move of a handle into new inputs. A request names the handle as {@code _handle=figure/index} and says where it
 * went as {@code _to=x,y}; its fields are those of the run that the handle belongs to.
 */
final class Moves {
    private static final Pattern HANDLE = Pattern.compile("([a-z0-9-]+)/(\\d{1,4})");

    private Moves() {}

    static boolean isMove(LessonRequests.ForPage request) {
        return request.options().containsKey("_handle");
    }

    /** The request as if the reader had typed what the move means. The fields that it sets count as uploaded, since the page lacks their texts. */
    static LessonRequests.ForPage apply(LessonRequests.ForPage request, Report report) {
        Map<String, String> changes = changes(request.options(), report);
        Set<String> rewritten = new HashSet<>(changes.keySet());
        for (String name : changes.keySet()) {
            ColumnFields.of(name, request.setup().entry().fields()).ifPresent(columns -> rewritten.add(columns.name()));
        }
        return new LessonRequests.ForPage(
                request.setup().with(changes),
                request.pinned(),
                request.options(),
                request.ignored(),
                request.unreadable(),
                rewritten,
                request.notes(),
                false);
    }

    private static Map<String, String> changes(Map<String, String> options, Report report) {
        Matcher named = HANDLE.matcher(options.getOrDefault("_handle", ""));
        List<Handle> handles = report.figures().stream()
                .filter(figure -> named.matches() && figure.id().equals(named.group(1)))
                .flatMap(figure -> figure.handles().stream())
                .toList();
        if (handles.isEmpty() || Integer.parseInt(named.group(2)) >= handles.size()) {
            throw refusal("This run has no such handle.");
        }
        Handle handle = handles.get(Integer.parseInt(named.group(2)));
        double[] to = Coordinates.read(options.getOrDefault("_to", ""), 2);
        if (handle.look().kind() == Handle.Kind.TOKEN
                && handles.stream().noneMatch(other -> takes(other.look(), handle.look(), to[0]))) {
            throw refusal("It cannot be put there.");
        }
        try {
            return handle.edit().at(to[0], to[1]);
        } catch (InputException refused) {
            throw refusal(refused.advice());
        }
    }

    private static boolean takes(Handle.Look target, Handle.Look token, double key) {
        return target.kind() == Handle.Kind.TOKEN && target.label().equals(token.label()) && target.key() == key;
    }

    static Failure refusal(String why) {
        return new Failure(Failure.Kind.INVALID_INPUT, why);
    }
}
