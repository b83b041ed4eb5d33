package offprint.algorithms.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import offprint.algorithms.approximate.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final List<String> XY = List.of("x", "y");

    private static Formula of(String text) {
        return Formula.parse(text, XY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2            | -9
            2^3^2           | 512
            2^-y            | 0.25
            x**2 - y        | 7
            x² × y − 1      | 17
            2x + 3(y+1)     | 15
            (x+1)(y+1)      | 12
            x/y/2           | 0.75
            x-y-1           | 0
            1e-2x           | 0.03
            cos(π) + ln(e)  | 0
            √(x+1)          | 2
            atan2(1, 0)*2/pi| 1
            max(x, y) + min(x, y) + abs(-1) + log10(100) | 8
            """)
    void readsWhatStudentsType(String text, double value) {
        assertThat(of(text).value(3, 2)).isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1+log(x) | 2 | log10
            x+z      | 2 | z
            x+$      | 2 | $
            (x-1^2   | 0 | )
            x+y)     | 3 | (
            """)
    void anErrorPointsAtItsCharacterAndNamesTheMend(String text, int position, String advice) {
        assertThatThrownBy(() -> of(text)).isInstanceOfSatisfying(FormulaException.class, fault -> {
            assertThat(fault.position()).hasValue(position);
            assertThat(fault.getMessage()).contains(advice);
        });
    }

    @Test
    void lengthAndNestingHaveLimits() {
        assertThat(of("x" + "+1".repeat(999)).value(1, 0)).isEqualTo(1000);
        for (String text : List.of(
                "x" + "+1".repeat(1000),
                "(".repeat(900) + "x" + ")".repeat(900),
                "-".repeat(1900) + "x",
                "x" + "^2".repeat(900),
                "√".repeat(1900) + "x")) {
            assertThatThrownBy(() -> of(text)).isInstanceOf(FormulaException.class);
        }
    }

    @Test
    void randomTextIsEitherAFormulaOrARefusal() {
        var scraps = List.of(
                "x", "y", "2", "0", ".5", "1e3", "e", "(", ")", "+", "-", "*", "/", "^", "²", "√", "sin(", "max(", ",",
                " ", "π", "_", "{", "}", "|", "\\frac", "\\sin", "[1]");
        var random = new Random(1);
        int read = 0;
        for (int round = 0; round < 20_000; round++) {
            var text = random.ints(1 + random.nextInt(8), 0, scraps.size())
                    .mapToObj(scraps::get)
                    .collect(Collectors.joining());
            var fault = catchThrowable(() -> {
                var formula = of(text);
                assertThat(formula.tex()).isNotBlank();
                assertThat(formula.gradient(0.5, 2)).hasSize(2);
                assertThat(formula.series(3)).hasNumberOfRows(4);
                assertThat(formula.terms()).isNotEmpty();
            });
            if (fault == null) {
                read++;
            } else {
                assertThat(fault).as(text).isInstanceOf(FormulaException.class);
            }
        }
        assertThat(read).isGreaterThan(500);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100*(y-x^2)^2+(1-x)^2",
                "sin(x*y)/cos(x)+tan(y)",
                "x^y+2^x",
                "atan2(x,y)*atan(x)",
                "exp(-x)*ln(y)+log10(x)",
                "sqrt(x+y)*abs(x-y)",
                "max(x,y)^2+min(x,y)",
                "sinh(x)*cosh(y)+tanh(x*y)",
                "asin(x)*acos(y/2)",
                "asinh(x-y)+acosh(y)*atanh(x)",
                "log2(x)+cbrt(x-y)+sec(x)*coth(y)"
            })
    void theGradientAgreesWithCentralDifferences(String text) {
        var f = of(text);
        double h = 1e-6;

        assertThat(f.gradient(0.7, 1.2))
                .containsExactly(
                        new double[] {
                            (f.value(0.7 + h, 1.2) - f.value(0.7 - h, 1.2)) / (2 * h),
                            (f.value(0.7, 1.2 + h) - f.value(0.7, 1.2 - h)) / (2 * h)
                        },
                        within(1e-6));
    }

    @Test
    void slopesExistAtZeroAndAtCorners() {
        assertThat(of("x^2+y^3").gradient(0, -2)).containsExactly(new double[] {0, 12}, within(0.0));
        assertThat(of("x^1+abs(y)").gradient(0, 0)).containsExactly(new double[] {1, 0}, within(0.0));
        assertThat(of("max(x,y)+2*min(y,x)").gradient(1, 1)).containsExactly(1, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(x+2y)",
                "1/sqrt(1-x-y/2)",
                "ln(1+x+2y)*cos(x)",
                "tan(x)+atan(x*y-y)+sin(y)",
                "(x+y)^3",
                "(2+x)^y",
                "atan2(1+x,y-1)",
                "log10(2+x)/(1+y)^2",
                "sinh(1+x)*cosh(y-1)+tanh(x+y+0.3)",
                "asin(0.2+x)+acos(y-0.1)",
                "asinh(x-2)+acosh(2+y)*atanh(x+y+0.1)",
                "log2(2+x)+cbrt(y-2)"
            })
    void theSeriesSumsToTheFunctionNearTheOrigin(String text) {
        assertThat(Polynomial.of(of(text).series(13)).value(0.05, -0.04))
                .isCloseTo(of(text).value(0.05, -0.04), within(1e-14));
    }

    @Test
    void termsKeepTheirOrderAndAreNotMerged() {
        var formula = Formula.parse("3*b/2 - sqrt(4a/b)^3 + b");

        assertThat(formula.variables()).containsExactly("b", "a");
        assertThat(formula.terms())
                .containsExactly(
                        new Term(1.5, List.of(1.0, 0.0)),
                        new Term(-8, List.of(-1.5, 1.5)),
                        new Term(1, List.of(1.0, 0.0)));
        assertThatThrownBy(() -> of("x*(y+1)").terms()).isInstanceOf(FormulaException.class);
    }

    @Test
    void typesettingShowsHowItWasGrouped() {
        assertThat(of("1/2*x").tex()).isNotEqualTo(of("1/(2*x)").tex());
        assertThat(of("(-x)^2").tex()).contains("\\left(");
        assertThat(of("-(x^2)").tex()).isEqualTo("-x^{2}");
        assertThat(of("x-(y-1)").tex()).contains("\\left(");
    }
}
