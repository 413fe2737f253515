package dev.rapidity.fields;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Settings;
import dev.rapidity.contents.Column;
import dev.rapidity.files.Storage;
import dev.rapidity.formula.Formula;
import dev.rapidity.formula.FormulaException;
import dev.rapidity.formula.Program;
import dev.rapidity.formula.Spelling;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.loading.CaseFiles;
import dev.rapidity.sampling.Derivatives;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Places;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Turns what a user writes into a field of a snapshot: a name, a formula, or either with a label, as in {@code T=p/rho}. */
public final class Fields {
    private static final Pattern LABELLED = Pattern.compile("(?s)\\s*([\\p{L}_][\\p{L}\\d_]*)\\s*=([^=].*)");

    private final Configuration hadoop;
    private final Snapshot snapshot;
    private final List<Field> named;

    public Fields(Configuration hadoop, Snapshot snapshot) {
        this.hadoop = hadoop;
        this.snapshot = snapshot;
        named = Named.all(snapshot.contents());
    }

    public List<Field> of(List<String> texts) throws IOException {
        List<Field> fields = new ArrayList<>();
        for (String text : texts) fields.add(of(text));
        return fields;
    }

    public Field of(String text) throws IOException {
        Matcher labelled = LABELLED.matcher(text);
        if (labelled.matches()) {
            Field field = of(labelled.group(2));
            return new Field(labelled.group(1), labelled.group(1), field.signed(), field.columns(), field.value());
        }
        String label = text.strip().replaceAll("\\s+", " ").replaceAll("(?i)magnetization", "magnetisation");
        Optional<Field> known = named.stream()
                .filter(field -> field.label().equalsIgnoreCase(label))
                .findFirst();
        try {
            return known.isPresent() ? known.get() : formula(label);
        } catch (FormulaException e) {
            throw new BadInputException(
                    Formula.isName(label)
                            ? "There is no field '" + label + "'. The fields are "
                                    + named.stream().map(Field::label).collect(Collectors.joining(", "))
                                    + ", and formulas of these and of the case's own names."
                            : "The field " + Spelling.quoted(label) + ": " + e.getMessage(),
                    e);
        }
    }

    private Field formula(String text) throws IOException {
        List<Field> inputs = named.subList(3, named.size());
        Program program = settings()
                .compile(Formula.parse(text), inputs.stream().map(Field::label).toList());
        int[] used = IntStream.range(0, inputs.size())
                .filter(n -> program.reads(0, 4 + n))
                .toArray();
        Field[] sources = Arrays.stream(used).mapToObj(inputs::get).toArray(Field[]::new);
        double time = snapshot.time();
        return new Field(
                text,
                text,
                true,
                Stream.of(sources)
                        .flatMap(field -> field.columns().stream())
                        .distinct()
                        .toList(),
                point -> {
                    double[] registers = program.registers();
                    double[] result = new double[1];
                    for (int n = 0; n < used.length; n++) registers[4 + used[n]] = sources[n].of(point);
                    program.evaluateAt(point[0], point[1], point[2], time, registers, result);
                    return result[0];
                });
    }

    /** Snapshots that were copied without their case have no names of its own. */
    private Settings settings() throws IOException {
        Path file = new Path(snapshot.run(), "case.toml");
        return file.getFileSystem(hadoop).exists(file)
                ? CaseFiles.read(new Storage(hadoop), file)
                : Settings.parse(
                        "",
                        "domain.geometry = '"
                                + snapshot.grid().geometry().name().toLowerCase(Locale.ROOT) + "'");
    }

    /** A field's values in the case's exact solution. */
    public double[] exact(Field field, Places places) throws IOException {
        Case subject = Case.of(settings());
        if (!subject.exact())
            throw new BadInputException(
                    "The case has no exact solution: its initial.exact is not true. A table can be drawn in its place.");
        if (field.needsNeighbours() || field.columns().contains(Column.VOLUME))
            throw new BadInputException("The exact " + field.label() + " is not known, as it needs a mesh.");
        Inflow exact = subject.initial().sampler();
        double[] state = new double[Columns.MOST_ENTRIES];
        double[] point = new double[Derivatives.WIDTH];
        return IntStream.range(0, places.count())
                .mapToDouble(n -> {
                    for (int a = 0; a < 3; a++) point[a] = places.coordinate(a, n);
                    exact.state(point[0], point[1], point[2], snapshot.time(), state);
                    double lorentz = Math.sqrt(1 + state[1] * state[1] + state[2] * state[2] + state[3] * state[3]);
                    for (int a = 1; a <= 3; a++) state[a] /= lorentz;
                    System.arraycopy(state, 0, point, Column.RHO.index(), state.length);
                    return field.of(point);
                })
                .toArray();
    }
}
