package offprint.algorithms.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A formula means the same in the spelling of any language. */
class DialectsTest {
    private static final List<String> XY = List.of("x", "y");

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            f(x,y) = x^2+y                           # x^2+y
            z = x y;                                 # x*y
            f = @(x,y) x.^2.*y./2 + log(x)           # x^2*y/2+ln(x)
            lambda x, y: np.exp(x)**2 + math.log(y)  # exp(x)^2+ln(y)
            def f(x, y): return np.power(x, y)*np.pi # x^y*pi
            f <- function(x, y) { x^2 + abs(y) }     # x^2+abs(y)
            (x, y) => Math.PI*Math.pow(x, 2)         # pi*x^2
            f[x_, y_] := Sin[Pi x] Log[y] + E^x      # sin(pi*x)*ln(y)+e^x
            ArcTan[x] + np.arcsinh(y) + 2*^-3        # atan(x)+asinh(y)+0.002
            $\\frac{x+1}{2y} + \\dfrac12 x$          # (x+1)/(2*y)+1/2*x
            f\\left(x\\right)=\\sqrt{x}\\cdot\\sqrt[3]{y} # sqrt(x)*cbrt(y)
            \\sqrt[4]{x}\\,\\mathrm{e}^{-x^{2}}      # x^(1/4)*e^(-x^2)
            \\sin 2\\pi x \\cos y + \\ln x^2         # sin(2*pi*x)*cos(y)+ln(x^2)
            \\sin^2 x + cos²(y) + \\tan^{3}(x)       # sin(x)^2+cos(y)^2+tan(x)^3
            \\log_{10} x + \\log_2(y)                # log10(x)+log2(y)
            2|x-y| + ||x|-1| + \\left|y\\right|      # 2*abs(x-y)+abs(abs(x)-1)+abs(y)
            2xy^2 + xe^x                             # 2*x*y^2+x*e^x
            x(y+1) + x[y+1] + pi(2) + x(2.5)         # x*(y+1)+x*(y+1)+pi*2+x*2.5
            """)
    void eachSpellingGivesThePlainFormula(String text, String plain) {
        var expected = Formula.parse(plain, XY);

        assertThat(Formula.parse(text, XY).tex()).isEqualTo(expected.tex());
        assertThat(Formula.parse(expected.tex(), XY).value(0.7, 1.2)).isEqualTo(expected.value(0.7, 1.2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x[1]*x[2]^2",
                "x(1).*x(2).^2",
                "x_1x_2^2",
                "x_{1}x_{2}^{2}",
                "x₁ x₂²",
                "x[[1]] x[[2]]^2",
                "@(x) x1*x_2^2"
            })
    void aSubscriptIsNeverAProduct(String text) {
        assertThat(Formula.parse(text).value(5, 3)).isEqualTo(45);
        assertThat(Formula.parse(text, List.of("x_2", "x1")).value(3, 5)).isEqualTo(45);
        assertThatThrownBy(() -> Formula.parse(text, XY)).hasMessageContaining("subscript");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            1/xy               # (x*y)
            x[-1]              # whole number
            x = 2x + 1         # equation
            x^2 + y^2 = 1      # equals sign
            sin(x) = y         # equals sign
            \\sin^{-1} x       # asin
            \\sin x y          # brackets
            \\sin x/2          # brackets
            \\log x            # ambiguous
            2\\frac{1}{2}      # mixed number
            \\sum x            # no meaning
            ArcTan[x, y]       # one argument
            sinh x             # brackets
            """)
    void whatIsUnclearIsRefused(String text, String advice) {
        assertThatThrownBy(() -> Formula.parse(text, XY))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void namesThatRunTogetherAreNotANewVariable() {
        assertThatThrownBy(() -> Formula.parse("xy+1/x+1/y")).hasMessageContaining("x*y");
        assertThat(Formula.parse("f(x, y) = xy+1/x").variables()).containsExactly("x", "y");
        assertThat(Formula.parse("power + sec/cost").variables()).containsExactly("power", "sec", "cost");
    }

    @Test
    void theNaturalOrderIsAHeadingsOrElseThatOfTheNames() {
        assertThat(Formula.parse("y + x[10] + x[2] + B").variablesInNaturalOrder())
                .containsExactly("B", "x2", "x10", "y");
        assertThat(Formula.parse("f(y, x) = x - y").variablesInNaturalOrder()).containsExactly("y", "x");
        assertThat(Formula.parse("f(\\mathbf{x}) = E^(-2 x_2) + x_1").variablesInNaturalOrder())
                .containsExactly("x_1", "x_2");
        assertThat(Formula.parse("E^-2 x + E^(1/2)").variablesInNaturalOrder()).containsExactly("E", "x");
        assertThat(Formula.parse("f(y, x) = x").uses("y")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, -1e-5, 0.3, -0.9})
    void anInverseUndoesItsFunctionEvenNearZero(double x) {
        for (String text : List.of("asinh(sinh(x))", "atanh(tanh(x))", "asin(sin(x))")) {
            assertThat(Formula.parse(text).value(x) / x).as(text).isCloseTo(1, within(1e-14));
        }
        assertThat(Formula.parse("acosh(cosh(x))").value(x + 2)).isCloseTo(x + 2, within(1e-14));
    }
}
