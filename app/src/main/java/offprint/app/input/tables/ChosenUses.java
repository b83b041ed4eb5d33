package offprint.app.input.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import offprint.app.input.InputException;
import offprint.app.wording.Words;

/** Matches what a columns field says to the columns of a table. */
final class ChosenUses {
    private final Layout layout;
    private final TableKind kind;
    private final Map<Use, List<Column>> uses = new HashMap<>();
    private final Set<Column> taken = new HashSet<>();

    private ChosenUses(Layout layout, TableKind kind) {
        this.layout = layout;
        this.kind = kind;
    }

    /** If the choice names only labels or counts, the values are still guessed. If it names only values, those are. */
    static Map<Use, List<Column>> of(Layout layout, TableKind kind, ColumnChoice choice) {
        ChosenUses chosen = new ChosenUses(layout, kind);
        List<Column> plain = new ArrayList<>();
        for (ColumnChoice.Entry entry : choice.entries()) {
            List<Column> columns = entry.isNone() ? List.of() : entry.find(layout);
            columns.forEach(chosen::take);
            if (entry.use().isEmpty()) {
                plain.addAll(columns);
            } else {
                chosen.give(chosen.named(entry.use()), columns);
            }
        }
        if (!plain.isEmpty()) {
            chosen.place(plain);
        }
        chosen.guessTheRest();
        return chosen.uses;
    }

    private void take(Column column) {
        if (!taken.add(column)) {
            throw InputException.inColumns("Column " + column.name() + " is chosen twice. Keep one.");
        }
    }

    private Use named(String key) {
        return kind.uses().stream()
                .filter(use -> use.key().equals(key))
                .findFirst()
                .orElseThrow(() -> InputException.inColumns("No column here can be " + Words.quote(key) + ". Use "
                        + Words.alternatives(kind.uses().stream().map(Use::key).toList())
                        + ", or put a heading that holds = in quotation marks."));
    }

    private void give(Use use, List<Column> columns) {
        List<Column> all = uses.computeIfAbsent(use, unused -> new ArrayList<>());
        all.addAll(columns);
        if (use.isSingle() && all.size() > 1) {
            throw InputException.inColumns("Only one column can be the " + use.label() + ". Keep one.");
        }
    }

    private void place(List<Column> plain) {
        List<Use> open = kind.uses().stream()
                .filter(use -> use.count() == Use.Count.MANY || !uses.containsKey(use))
                .toList();
        Map<Use, List<Column>> placed = kind.place(layout, plain, open);
        placed.forEach(this::give);
        if (!placed.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.toSet())
                .containsAll(plain)) {
            throw InputException.inColumns("This is more columns than the table has uses for. Choose one each for "
                    + Words.list(kind.uses().stream().map(Use::label).toList()) + ".");
        }
    }

    private void guessTheRest() {
        boolean valuesChosen = !uses.keySet().stream().allMatch(Use::isBeside);
        if (valuesChosen && kind.uses().stream().filter(Use::isBeside).allMatch(uses::containsKey)) {
            return;
        }
        kind.guess(layout).forEach((use, columns) -> {
            if (use.isBeside() || !valuesChosen) {
                uses.putIfAbsent(
                        use,
                        columns.stream()
                                .filter(column -> !taken.contains(column))
                                .toList());
            }
        });
    }
}
