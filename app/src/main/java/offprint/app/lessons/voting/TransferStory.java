package offprint.app.lessons.voting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import offprint.algorithms.voting.TransferableVote;
import offprint.algorithms.voting.TransferableVote.Action;
import offprint.algorithms.voting.TransferableVote.Stage;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** The words and the exact figures of a count by the single transferable vote. */
record TransferStory(List<String> names, int seats, long voters, TransferableVote.Count count) {
    private static final int DECIMALS = 5;

    /**
     * One stage, as programs see it. Votes are exact decimals.
     *
     * @param from whose papers moved; null at the first stage
     * @param nonTransferable the votes so far that had no preference left, or were lost in cutting to five decimals
     */
    record StageResult(
            String action, @Nullable String from, List<String> votes, String nonTransferable, List<String> elected) {}

    /** If {@code lotNeeded} names anyone, the count stopped at their tie and some seats are not filled. */
    record Result(
            long quota,
            List<String> elected,
            List<StageResult> stages,
            int seats,
            long validVotes,
            List<String> lotNeeded) {}

    Result result() {
        List<StageResult> stages = count.stages().stream()
                .map(stage -> new StageResult(
                        stage.action().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        stage.from() < 0 ? null : names.get(stage.from()),
                        stage.votes().stream().map(TransferStory::exact).toList(),
                        exact(lost(stage)),
                        namesOf(stage.elected())))
                .toList();
        return new Result(count.quota(), namesOf(count.elected()), stages, seats, count.valid(), namesOf(count.lot()));
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (count.cutShort() > 0) {
            notes.add("In the transferable vote a ballot ends at its first equal ranking, which cut short "
                    + Words.count(count.cutShort(), "ballot") + ".");
        }
        if (count.valid() < voters) {
            notes.add("The transferable vote leaves out " + Words.count(voters - count.valid(), "ballot")
                    + " with no single first choice, so its quota comes from " + Words.count(count.valid(), "vote")
                    + ".");
        }
        List<String> picked = count.stages().stream()
                .filter(stage -> !stage.lot().isEmpty())
                .map(stage -> names.get(stage.from()))
                .toList();
        if (!picked.isEmpty()) {
            notes.add(
                    "The transferable vote rests on the lots that you gave, which fell on " + Words.list(picked) + ".");
        }
        if (!count.lot().isEmpty()) {
            notes.add("The transferable vote stops after stage "
                    + count.stages().size() + ". " + lotNeeded() + " Draw it, and add the name under Lots.");
        }
        return notes;
    }

    String sentence() {
        String start = "For " + Words.count(seats, "seat") + ", the transferable vote ";
        String elects = "elects " + Words.list(namesOf(count.elected()));
        if (count.lot().isEmpty()) {
            return start + elects + ".";
        }
        return start + (count.elected().isEmpty() ? "" : elects + ", and then ") + "needs a lot.";
    }

    /** One for each stage, after a phase for the ballots alone. The last sums up. */
    List<Step> steps() {
        List<Step> steps = new ArrayList<>(List.of(ElectionReport.beforeTheCount(voters, names.size(), seats)));
        int filled = 0;
        for (int i = 0; i < count.stages().size(); i++) {
            Stage stage = count.stages().get(i);
            filled += stage.elected().size();
            steps.add(step(i).soFar(Headline.whole("Quota", count.quota()), Headline.whole("Seats filled", filled)));
        }
        steps.add(
                count.lot().isEmpty()
                        ? Step.of("Every seat is filled, so the count ends.")
                        : Step.of(lotNeeded()).in("need-a-lot"));
        return steps;
    }

    List<Headline> headlines() {
        return List.of(
                Headline.whole("Voters", voters),
                Headline.whole("Quota", count.quota()),
                Headline.whole("Stages", count.stages().size()),
                Headline.of(
                        "Seats filled", count.elected().size(), count.elected().size() + " of " + seats));
    }

    private Step step(int index) {
        Stage stage = count.stages().get(index);
        if (stage.action() == Action.FIRST_PREFERENCES) {
            return Step.of("Count the first choices. With " + Words.count(count.valid(), "vote") + " and "
                            + Words.count(seats, "seat") + ", the quota is " + Numbers.whole(count.quota()) + "."
                            + winners(stage))
                    .in("set-quota");
        }
        String name = names.get(stage.from());
        long held = count.stages().get(index - 1).votes().get(stage.from());
        String lot = stage.lot().isEmpty() ? "" : "The lot falls on " + name + ". ";
        if (stage.action() == Action.EXCLUSION) {
            return Step.of(lot + name + " is lowest, on " + brief(held)
                            + ", and goes out. Those papers pass on at their present values." + winners(stage))
                    .in("exclude-lowest")
                    .with("from", name);
        }
        String surplus = brief(held - quota());
        return Step.of(lot + name + " has " + brief(held) + ", a surplus of " + surplus
                        + ". Every one of those papers passes on, at " + surplus + "/" + brief(held) + " of its value."
                        + winners(stage))
                .in("transfer-surplus")
                .with("from", name)
                .with("surplus", surplus);
    }

    private String winners(Stage stage) {
        if (stage.elected().isEmpty()) {
            return "";
        }
        boolean byQuota =
                stage.elected().stream().allMatch(winner -> stage.votes().get(winner) >= quota());
        return (byQuota ? " The quota elects " : " Those who are left just fill the seats, which elects ")
                + Words.list(namesOf(stage.elected())) + ".";
    }

    private String lotNeeded() {
        return Words.list(namesOf(count.lot())) + " have been tied at every stage, so a lot is needed to say "
                + (count.lotIsForSurplus() ? "whose surplus moves first." : "who goes out.");
    }

    /** In hundred-thousandths, as the stages are. */
    long quota() {
        return count.quota() * TransferableVote.ONE_VOTE;
    }

    /** The votes that no candidate holds after a stage. */
    long lost(Stage stage) {
        return count.valid() * TransferableVote.ONE_VOTE
                - stage.votes().stream().mapToLong(Long::longValue).sum();
    }

    static String exact(long votes) {
        return BigDecimal.valueOf(votes, DECIMALS).stripTrailingZeros().toPlainString();
    }

    /** Cut and not rounded, so that nobody seems to have a quota too soon. */
    static String brief(long votes) {
        if (votes > 0 && votes < 1000) {
            return "<0.01";
        }
        long hundredths = votes % TransferableVote.ONE_VOTE / 1000;
        return Numbers.whole(votes / TransferableVote.ONE_VOTE)
                + (votes % TransferableVote.ONE_VOTE == 0 ? "" : (hundredths < 10 ? ".0" : ".") + hundredths);
    }

    private List<String> namesOf(List<Integer> candidates) {
        return candidates.stream().map(names::get).toList();
    }
}
