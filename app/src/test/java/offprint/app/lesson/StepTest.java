package offprint.app.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class StepTest {
    private static final Step WHOLE = Step.of("A step.");
    private static final Step PHASE = Step.phase("A phase.");

    @Test
    void phasesGoBetweenTheWholeStepsAndLeaveTheirNumbersAlone() {
        assertThat(Step.numbers(List.of(PHASE, PHASE, WHOLE, WHOLE, PHASE, PHASE, WHOLE)))
                .containsExactly("0", "0.1", "1", "2", "2.1", "2.2", "3");
        assertThat(Step.numbers(List.of(WHOLE, PHASE, WHOLE))).containsExactly("1", "1.1", "2");
    }

    @Test
    void aRunCannotEndInAPhase() {
        assertThatThrownBy(() -> Report.of("Done.", List.of(), List.of(), List.of(WHOLE, PHASE)))
                .hasMessageContaining("cannot be a phase");
    }
}
