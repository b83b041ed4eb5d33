package offprint.app.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import offprint.app.lesson.FieldError;
import offprint.app.run.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    private static final NumberRule HUNDREDTH = new NumberRule(0.01, 0, "");
    private static final NumberRule WHOLE = new NumberRule(0, 0, "");
    private static final List<String> NAMES = List.of("Ann", "Bob", "Cy");

    @ParameterizedTest
    @ValueSource(strings = {"1/3", "0,33", "3.3e-1", " .34 ", "0.3433"})
    void aNumberMayBeWrittenInAnyUsualWay(String typed) {
        assertThat(HUNDREDTH.matches(List.of(typed), 1.0 / 3)).isTrue();
    }

    @Test
    void theToleranceThatIsStatedIsTheOneThatMarks() {
        var relative = new NumberRule(0, 2, "cm");

        assertThat(HUNDREDTH.asking("").rule()).isEqualTo("Give a number, to within 0.01.");
        assertThat(HUNDREDTH.matches(List.of("0.31"), 0.3)).isTrue();
        assertThat(HUNDREDTH.matches(List.of("0.3101"), 0.3)).isFalse();
        assertThat(relative.asking("").rule()).isEqualTo("Give a number in cm, to within 2% of its value.");
        assertThat(relative.matches(List.of("−51 cm"), -50)).isTrue();
        assertThat(relative.matches(List.of("-51.1"), -50)).isFalse();
        assertThat(WHOLE.matches(List.of("1,024"), 1024)).isTrue();
        assertThat(WHOLE.matches(List.of("1025"), 1024)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "five", "1/0", "2.5", "3 4", "1e999"})
    void whatIsNotAWholeNumberIsRefusedAndNotMarked(String typed) {
        assertThatThrownBy(() -> WHOLE.matches(List.of(typed), 3))
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.errors())
                                .map(FieldError::field)
                                .containsExactly("answers"));
    }

    @Test
    void onlyTheKeyRoundedTooFarIsTooCoarse() {
        assertThatThrownBy(() -> HUNDREDTH.requireFineEnough(List.of("0.3"), 1.0 / 3))
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.errors().get(0).message())
                                .contains("too few digits", "within 0.01"));
        assertThatCode(() -> {
                    HUNDREDTH.requireFineEnough(List.of("0.4"), 1.0 / 3);
                    HUNDREDTH.requireFineEnough(List.of("0.30"), 1.0 / 3);
                })
                .doesNotThrowAnyException();
    }

    @Test
    void aMistakeWhoseToleranceMeetsTheKeysIsNotSeparate() {
        assertThat(HUNDREDTH.separates(0.3, 0.319)).isFalse();
        assertThat(HUNDREDTH.separates(0.3, 0.321)).isTrue();
    }

    @Test
    void aSetMayComeInAnyOrderButAnOrderMustBeWhole() {
        var set = new NameRule(Asking.Type.SET, NAMES);
        var order = new NameRule(Asking.Type.ORDER, NAMES);

        assertThat(set.matches(List.of("cy, ann"), List.of("Ann", "Cy"))).isTrue();
        assertThat(set.matches(List.of("Ann", "Cy"), List.of("Cy", "Ann"))).isTrue();
        assertThat(set.matches(List.of("Ann"), List.of("Ann", "Cy"))).isFalse();
        assertThat(order.matches(List.of("Ann > Bob > Cy"), NAMES)).isTrue();
        assertThat(order.matches(List.of("Bob Ann Cy"), NAMES)).isFalse();
        for (var unreadable : List.of("Ann, Bob", "Ann, Ann, Bob", "Ann, Bob, Di", "")) {
            assertThatThrownBy(() -> order.matches(List.of(unreadable), NAMES)).isInstanceOf(Failure.class);
        }
    }
}
