package offprint.app.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.algorithms.clustering.Metric;
import offprint.algorithms.clustering.Scale;
import offprint.algorithms.spectra.SumShape;
import offprint.app.input.approximate.CoefficientsReader;
import offprint.app.input.clustering.LevelsReader;
import offprint.app.input.clustering.MatrixReader;
import offprint.app.input.clustering.NewickReader;
import offprint.app.input.clustering.PointsReader;
import offprint.app.input.equilibria.SpeciesReader;
import offprint.app.input.equilibria.TitrationReader;
import offprint.app.input.exact.SquareReader;
import offprint.app.input.files.TextDecoder;
import offprint.app.input.graphs.EdgesReader;
import offprint.app.input.heap.ScriptReader;
import offprint.app.input.interval.TypedRectangle;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.ExactNumbers;
import offprint.app.input.notation.FormulaReader;
import offprint.app.input.notation.NamedPoint;
import offprint.app.input.sorting.KeysReader;
import offprint.app.input.spectra.BandsReader;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.input.spectra.Units;
import offprint.app.input.spectra.WindowReader;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.voting.Anonymiser;
import offprint.app.input.voting.BallotFile;

/** A small clean text for each reader, and a way to read it into something that can be compared. */
@SuppressWarnings("ImmutableEnumChecker") // the readers hold no state
enum Sample {
    SPECTRUM("Wavenumber,Transmittance\n1001.5,0.5\n1000,0.62\n998.5,-0.01\n997,0.8\n995.5,0.9", text -> {
        var spectrum =
                SpectrumFile.read(text, ColumnChoice.GUESS, Units.AUTO).value().spectrum();
        return Arrays.toString(spectrum.wavenumbers()) + Arrays.toString(spectrum.transmittances());
    }),
    TITRATION(
            "B,log a,Z\n0.1,-6.5,0.01\n0.2,-6,0.02\n0.1,-7,0.03",
            text -> TitrationReader.read(text, ColumnChoice.GUESS).value().points()),
    SPECIES(
            "p,q,log beta\n1,1,-9.5\n2,1,12\n4,4,-27.4",
            text -> SpeciesReader.read(text, ColumnChoice.GUESS, 10, List.of()).value()),
    BANDS(
            "height,centre,width\n0.3,970.5,10\n0.6,955,12\n0.1,940,8",
            text -> BandsReader.read(text, ColumnChoice.GUESS, new SumShape(0.8))
                    .value()),
    MATRIX(
            "name,Zoë,René,Cy\nZoë,0,1.5,2\nRené,1.5,0,3\nCy,2,3,0",
            text -> distances(MatrixReader.read(text, ColumnChoice.GUESS, false).value())),
    POINTS(
            "name,x,y\nZoë,0.5,0\nRené,1,-1.25\nCy,3,4",
            text -> distances(
                    PointsReader.read(text, ColumnChoice.GUESS).value().distances(Metric.EUCLIDEAN))),
    GRID(
            "Email,Rank [Zoë],Rank [René],Rank [Cy]\na@example.org,1,2,3\nb@example.org,2,,1\nc@example.org,3,1,2",
            Sample::ballots),
    EXACT(
            "2.5,-1,3\n1,1/3,12\n0,5,-2",
            text -> SquareReader.read(text, ColumnChoice.GUESS, ExactNumbers::fraction)
                    .value()),
    COEFFICIENTS(
            "1,1,1/2\n1,1.5,0.5\n0.5,-1/4,0.25",
            text -> CoefficientsReader.read(text, ColumnChoice.GUESS, 2).value()),
    LEVELS(
            "label,level\nZoë,1.5\nRené,4\nCy",
            text -> LevelsReader.read(text, ColumnChoice.GUESS, Scale.DISSIMILARITY)
                    .value()),
    EDGES(
            "from,to\nZoë,René\nRené,Cy",
            text -> EdgesReader.read(text, ColumnChoice.GUESS).value()),
    JCAMP(
            "##TITLE=t\n##XUNITS=MICROMETERS\n##FIRSTX=100\n##LASTX=109\n##YFACTOR=0.001\n##NPOINTS=10\n##XYDATA=(X++(Y..Y))\n100E00J0U%\n104E30%n32K\n107@N5%\n109E5\n##END=",
            Sample::spectrum),
    JCAMP_PAIRS("##XUNITS=NANOMETERS\n##XFACTOR=2\n##XYPOINTS=(XY..XY)\n1,1; 2,0\n2.5,0 4,0 5,2", Sample::spectrum),
    JCAMP_BLOCKS(
            "##TITLE=all\n##TITLE=a\n##NPOINTS=6\n##XYPOINTS=(XY..XY)\n1,5 0,5; 2,5 ?; 3,5 0,6\n4,5 0,7; 5,5 0,8; 6,5 0,9\n##END=\n##TITLE=b\n##XYDATA=(X++(Y..Y))\n##END=\n##END=",
            Sample::spectrum),
    INSTRUMENT(
            "PE IR\n1 0 0\nYUNITS\tAbs\n#GR\nnm\nA\n#DATA\n600,0.1,600,1\n590,NaN,590,1\n580,0.2\n580,0.2\n570,1/2\n560,0.3\n550,0.1\n,,540,1",
            Sample::spectrum),
    WINDOW("1660.5 - 1800 cm-1", WindowReader::ends),
    DILUTION(
            "B,pH,Z\n0.1,3,0.9\n0.098,4,0.7\n0.096,5,0.3\n0.094,6,0.1",
            text -> TitrationReader.read(text, ColumnChoice.GUESS).value().points()),
    DECK("TEST DECK\n10000 891  9995 890  9990 889\n 9985 888  9980 887", Sample::spectrum),
    NEWICK(
            "[c]((a:1,'b c':2):1,(d:1.5,e)f:2);",
            text -> NewickReader.read(text).value().toTreeMatrix()),
    PHYLIP(
            "3\nA 0 1.5\n2\nB 1.5 0 3\nC 2 3 0",
            text -> distances(MatrixReader.read(text, ColumnChoice.GUESS, false).value())),
    TRIANGLE(
            "A\nB 1\nC 2 3",
            text -> distances(MatrixReader.read(text, ColumnChoice.GUESS, false).value())),
    TYPED("candidates: Ann, Bob, Cy\n2: Bob > Ann = Cy\nCy", Sample::ballots),
    BLT("3 1\n-2\n2 2 1=3 0\n1 3 0\n0\n\"Ann\"\nBob\nCy\nTitle", Sample::ballots),
    PREFLIB("# ALTERNATIVE NAME 1: Ann\n# ALTERNATIVE NAME 2: Bob\n2: 2,{1}\n1: {1,2}", Sample::ballots),
    HILL("020102\n050105\n999901", Sample::ballots),
    RANKINGS("ID;Name;Ranking\n1;x;Bob;Cy\n2;y;Cy;Ann;Bob\n3;z;Ann", Sample::ballots),
    TAPE(
            "+9+1 +6 1 0 1 3\n2 0.1 6.5 0.1 E-1 4  7 .03 1",
            text -> TitrationReader.read(text, ColumnChoice.GUESS).value().points()),
    INTERVAL("[1,2e-3] - 0,5i", TypedRectangle::parse),
    FORMULA("100(y-x²)^2 + atan2(1.5e-3, √x)/max(x, -π)", text -> {
        var formula = FormulaReader.read(text, List.of("x", "y")).value();
        return List.of(formula.tex(), formula.value(1, 2), Arrays.toString(formula.gradient(1, 2)));
    }),
    POSYNOMIAL(
            "2x^2/y + 3 sqrt(x y) + 1/x",
            text -> FormulaReader.pointing(
                    text, () -> FormulaReader.read(text).value().terms())),
    TEX(
            "$f(x_1, x_{2}) = \\frac{|x_1|}{\\sqrt[3]{x_2}} + \\sin^2 2\\pi x_1 \\cosh\\left(x_1\\right)$",
            Sample::formula),
    CODE("f = lambda x: np.tanh(x[0])**2 + x(1).^2 ./ Log[x[[2]]];", Sample::formula),
    NUMBER("-(1 + sqrt(5))/2 * 10^-3", Decimals::one),
    WHOLE_NUMBER("(2^31 - 1) * 6/3", ExactNumbers::whole),
    LIST("b = np.array([[1/2], [pi], [-2e3]], dtype=float)", Decimals::list),
    TEX_LIST("\\begin{bmatrix} 1.5 \\\\ \\frac{1}{2} \\end{bmatrix}^T", Decimals::list),
    FRACTIONS("[1/3, pi/2] - 3j/4", TypedRectangle::parse),
    RULES("{x[0] -> 1/2, 'y': -1}", text -> NamedPoint.parse(text, 1, 8)),
    POINT("x=-1.2, y=1", text -> NamedPoint.parse(text, 1, 8)),
    KEYS(
            "marks\n3, 1.5;-2\n\"4\" 1e2",
            text -> KeysReader.read(text, ColumnChoice.GUESS).value()),
    SCRIPT(
            "new A\nnew B\nlink A B\nunlink A B\ndrop B\nrecover",
            text -> ScriptReader.read(text).value());

    private final String text;
    private final Function<String, ?> reader;

    Sample(String text, Function<String, ?> reader) {
        this.text = text;
        this.reader = reader;
    }

    String text() {
        return text;
    }

    Object read(String typed) {
        return reader.apply(TextDecoder.canonical(typed));
    }

    Object read(byte[] file) {
        return reader.apply(TextDecoder.decode(file).value());
    }

    private static Object formula(String text) {
        return FormulaReader.read(text).value().tex();
    }

    private static Object spectrum(String text) {
        return SPECTRUM.reader.apply(text);
    }

    /** As the site reads them: scrubbed first. Candidates are sorted, so that the order of the columns does not show. */
    private static Object ballots(String text) {
        var election = BallotFile.read(Anonymiser.scrub(text, "").value(), ColumnChoice.GUESS, 10)
                .value()
                .election();
        var ranks = new TreeMap<String, List<Integer>>();
        for (String name : election.candidates()) {
            int candidate = election.candidates().indexOf(name);
            ranks.put(
                    name.toLowerCase(Locale.ROOT),
                    election.ballots().stream()
                            .map(ballot -> ballot.ranks().get(candidate))
                            .toList());
        }
        return ranks;
    }

    private static Object distances(Dissimilarities objects) {
        int size = objects.labels().size();
        return List.of(
                objects.labels(),
                IntStream.range(0, size * size)
                        .mapToObj(i -> objects.between(i / size, i % size))
                        .toList());
    }
}
