package offprint.app.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.ExactNumbers;
import offprint.app.input.notation.ListNotation;
import offprint.app.input.notation.NamedPoint;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers, lists and points, as people and programs write them. */
class NotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/2            | 0.5
            −3 / 4         | -0.75
            ½              | 0.5
            pi/4           | 0.7853981633974483
            -np.pi/2       | -1.5707963267948966
            2π             | 6.283185307179586
            2^31-1         | 2147483647
            7**5           | 16807
            1.5 x 10^3     | 1500
            2×10⁻¹         | 0.2
            \\frac{1}{8}   | 0.125
            (1+sqrt(9))/2  | 2
            """)
    void arithmeticIsANumberInAFieldAndInACell(String text, double value) {
        assertThat(Decimals.one(text)).isEqualTo(value);
        assertThat(Decimals.one(text, 1)).isEqualTo(value);
        assertThat(Decimals.looksNumeric(text)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020-01-05 | date
            1/2/2020   | date
            03/04      | date
            10-20      | range
            1.5(2)     | error
            1+-0.1     | error
            (0.5)      | accountants
            1/2pi      | below the line
            1 e-3      | exponent
            2e         | exponent
            1+2j       | complex
            1 1/2      | not a usable
            1/0        | not a usable
            10^101     | not a usable
            12:30      | not a usable
            """)
    void whatOnlyLooksLikeArithmeticIsRefused(String text, String cause) {
        Refusals.assertRefused(() -> Decimals.one(text), 0, cause);
        Refusals.assertRefused(() -> Decimals.one(text, 3), 3, cause);
        assertThatThrownBy(() -> ExactNumbers.whole(text)).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"e", "pig", "exp1", "0-pi", "10^3-10^4", "2020-01-05", "1/2/2020", "1+2", "*", "m^2", "1/cm"})
    void aLabelInACellIsNotArithmetic(String cell) {
        assertThat(Decimals.looksNumeric(cell)).isFalse();
        assertThatThrownBy(() -> Decimals.one(cell, 1)).isInstanceOf(InputException.class);
    }

    @Test
    void halfADateInACellIsNotAFraction() {
        for (String date : List.of("3/2021", "2020/21", "6/12", "3/1")) {
            Refusals.assertRefused(() -> Decimals.one(date, 2), 2, "date");
        }
        assertThat(Decimals.one("1/2000")).isEqualTo(0.0005);
    }

    @Test
    void exactFieldsAreExact() {
        assertThat(ExactNumbers.whole("2^59 - 1"))
                .isEqualTo(BigInteger.TWO.pow(59).subtract(BigInteger.ONE));
        assertThat(ExactNumbers.fraction("-2^-2/3")).isEqualTo(new BigFraction(-1, 12));
        assertThat(ExactNumbers.fraction("\\frac{1}{3}")).isEqualTo(new BigFraction(1, 3));
        assertThat(Decimals.count("2^60+1-2^60")).hasValue(1);
        assertThat(Decimals.count("2³¹−1")).hasValue(2_147_483_647);
        assertThat(Decimals.count("9^9^9")).isEmpty();
        Refusals.assertRefused(() -> ExactNumbers.fraction("pi/4"), 0, "exactly");
        Refusals.assertRefused(() -> ExactNumbers.whole("10^18"), 0, "18 digits");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1, -2, 0.5]",
                "(1, -2, 1/2)",
                "[ 1.  -2.   0.5]",
                "x = np.array([1, -2, 1 / 2], dtype=float)",
                "array([[ 1. ],\n [-2. ],\n [ 0.5]])",
                "[np.float64(1.0), np.float64(-2.0), np.float64(0.5)]",
                "b = [1; -2; .5];",
                "[1 -2 0.5]'",
                "ans = 1.0000 -2.0000 0.5000",
                "x <- c(1L, -2, 0.5)",
                "[1]  1.0 -2.0\n[3]  0.5",
                "Out[2]= {1, -2, 5.*^-1}",
                "{{1}, {-2}, {1/2}}",
                "[[1, -2, 0.5]]",
                "$\\left(1,\\, -2,\\, \\frac{1}{2}\\right)^T$",
                "\\begin{pmatrix} 1 \\\\ -2 \\\\ \\frac12 \\end{pmatrix}",
                "\\{1, -2, 0.5\\}",
                "(3 - 2^1) -2 sqrt(1/4)",
                "1,-2,0.5",
                "     [,1]\n[1,]  1.0\n[2,] -2.0\n[3,]  0.5",
                "matrix(c(1, -2, 0.5), ncol = 1)",
                "3-element Vector{Float64}:\n 1.0\n -2.0\n 0.5"
            })
    void aListIsTheSameInAnyLanguage(String text) {
        assertThat(Decimals.list(text)).containsExactly(1.0, -2.0, 0.5);
    }

    @Test
    void aSpaceMultipliesOnlyWhereCommasSeparate() {
        assertThat(Decimals.list("{2 Pi, 1}")).containsExactly(2 * Math.PI, 1.0);
        assertThat(Decimals.list("2 pi 1")).containsExactly(2.0, Math.PI, 1.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1,5; 2,5)           | decimal points
            1,000                | two numbers
            1.0e+03 * 1.2 3.4    | common factor
            [[1, 2], [3, 4]]     | not a usable
            [1, 2, ..., 9]       | not a usable
            [1 - 2]              | range
            [1, 2                | not a usable
            """)
    void anUnclearListIsRefused(String text, String cause) {
        Refusals.assertRefused(() -> Decimals.list(text), 0, cause);
    }

    @Test
    void everyItemKeepsItsLine() {
        assertThat(ListNotation.plain("\nx = np.array(\n[1,\n2])").lines()).containsExactly("", "", "1,", "2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x=1/2, y=-1",
                "(x = 0.5; y = -1)",
                "{x -> 1/2, y -> -1}",
                "{'x': 0.5, 'y': -1}",
                "c(x = 0.5, y = -1)",
                "(x, y) = (0.5, -1)",
                "x0 = [0.5; -1]",
                "0.5 -1"
            })
    void soIsAPoint(String text) {
        assertThat(NamedPoint.parse(text, 2, 2)).isEqualTo(new NamedPoint(List.of("x", "y"), List.of(0.5, -1.0)));
    }
}
