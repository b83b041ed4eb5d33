package offprint.app.questions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import offprint.app.lesson.Move;
import offprint.app.wording.Words;

/** The student makes the algorithm's moves. A wrong one loses its point, and the drill goes on from the true state. */
final class Drill extends Variant {
    private final List<Move> moves;

    Drill(RunScope scope) {
        super(scope);
        moves = setup().entry().lesson().drill(question().id(), scope.trial().inputs());
    }

    @Override
    public Asking asking() {
        return asking(0);
    }

    @Override
    public int moves() {
        return moves.size();
    }

    /** The answers are all the moves so far. */
    @Override
    public Marking mark(List<String> answers) {
        if (answers.size() > moves.size()) {
            throw unreadable("This drill has only " + Words.count(moves.size(), "move") + ".");
        }
        List<Boolean> marks = new ArrayList<>();
        String reply = "";
        for (String answer : answers) {
            Move move = moves.get(marks.size());
            String chosen = Options.find(labels(move), answer);
            marks.add(chosen.equals(move.right()));
            reply = move.options().get(labels(move).indexOf(chosen)).reply();
        }
        boolean over = marks.size() == moves.size();
        return new Marking(
                (double) Collections.frequency(marks, true) / moves.size(),
                reply,
                over ? null : asking(marks.size()),
                List.copyOf(marks),
                over ? ending() : null,
                marks.isEmpty() || marks.get(marks.size() - 1) ? "" : "Move " + marks.size());
    }

    @Override
    public Optional<Scene> scene(int answered) {
        Move move = moves.get(Math.min(answered, moves.size() - 1));
        return answered < moves.size()
                ? Scene.of(scope, move.figure(), move.step(), move.options())
                : Scene.of(scope, move.figure(), "last", List.of());
    }

    @Override
    List<String> solution() {
        return moves.stream().map(Move::right).toList();
    }

    @Override
    List<Slip> slips() {
        List<Slip> slips = new ArrayList<>();
        for (int i = 0; i < moves.size(); i++) {
            for (Move.Option option : moves.get(i).options()) {
                List<String> answers = new ArrayList<>(solution().subList(0, i));
                answers.add(option.label());
                if (!option.label().equals(moves.get(i).right())) {
                    slips.add(new Slip(answers, option.reply()));
                }
            }
        }
        return slips;
    }

    @Override
    boolean isFair() {
        return !moves.isEmpty() && moves.stream().allMatch(move -> Options.areDistinct(labels(move)));
    }

    /** The question's own prompt stays in front of every move's, since it holds the inputs. */
    private Asking asking(int move) {
        return Asking.choice(prompt() + "\n\n" + moves.get(move).prompt(), labels(moves.get(move)));
    }

    private static List<String> labels(Move move) {
        return move.options().stream().map(Move.Option::label).toList();
    }
}
