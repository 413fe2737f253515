package dev.rapidity.cli;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Inspection;
import dev.rapidity.cases.Settings;
import dev.rapidity.run.Layout;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Points;
import dev.rapidity.solver.Trial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "converge",
        description = "Print errors and orders against a case's exact solution. It writes no files.",
        footer = "  rapidity converge data/cases/alfven-wave.toml --points 32,64,128")
final class ConvergeCommand extends Action {
    private static final List<ToDoubleFunction<Points.Norms>> NORMS =
            List.of(Points.Norms::l1, Points.Norms::l2, Points.Norms::linf);

    @Mixin
    InputOptions input = new InputOptions();

    @Option(
            names = "--points",
            required = true,
            split = ",",
            paramLabel = "N",
            description = "The points along the first axis; the others keep their proportion.")
    List<Integer> points = new ArrayList<>();

    @Option(
            names = "--field",
            paramLabel = "F",
            description = "rho, vx.., p, bx.. or a tracer. Default: rho, or by where rho is uniform.")
    @Nullable
    String field;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws IOException {
        Settings settings = input.settings(input.files.storage());
        Case given = Case.of(settings);
        if (!given.exact()) {
            throw new BadInputException(
                    input.file + " has no exact solution. Set initial.exact = true if its formulas hold at every t.");
        }
        if (Set.copyOf(points).size() < points.size()) throw new BadInputException("--points names a size twice.");
        String name = field(given);
        List<Case> cases = points.stream().map(n -> resized(settings, n)).toList();
        print("Errors of %s at t = %s", name, given.timing().end());
        print("%6s %7s %10s %6s %10s %6s %10s %6s", "points", "steps", "l1", "order", "l2", "order", "linf", "order");
        Points.Norms before = null;
        for (int n = 0; n < cases.size(); n++) {
            try (Trial trial = new Trial(cases.get(n), Kernels.AUTO, LaunchOptions.checked(threads))) {
                trial.finish();
                Points.Norms now = trial.error(name);
                String row = columns(before, now, n == 0 ? 1 : (double) points.get(n) / points.get(n - 1));
                print("%6d %7d%s", points.get(n), trial.solver().clock().step(), row);
                before = now;
            }
        }
        return 0;
    }

    private String field(Case given) {
        boolean uniform = given.initial().program().constant(0).isPresent();
        if (field == null)
            return uniform && given.columns().magnetic() ? "b" + given.grid().name(1) : "rho";
        List<String> fields = Points.fields(given);
        return fields.stream()
                .filter(field::equalsIgnoreCase)
                .findAny()
                .orElseThrow(() -> new BadInputException("--field must be one of " + String.join(", ", fields) + "."));
    }

    /** Each norm with its order, after a mesh that was coarser by a factor. */
    private static String columns(Points.@Nullable Norms before, Points.Norms now, double factor) {
        StringBuilder row = new StringBuilder();
        for (ToDoubleFunction<Points.Norms> norm : NORMS) {
            double error = norm.applyAsDouble(now);
            double order =
                    before == null ? Double.NaN : Math.log(norm.applyAsDouble(before) / error) / Math.log(factor);
            String shown = Double.isFinite(order) ? String.format(Locale.ROOT, "%.2f", order) : "-";
            row.append(String.format(Locale.ROOT, " %10.3e %6s", error, shown));
        }
        return row.toString();
    }

    private static Case resized(Settings settings, int first) {
        Case subject = Case.of(settings.refined(first));
        Layout.AUTO.checkRoom(subject, true, Runtime.getRuntime().maxMemory());
        Inspection.inspect(subject, Inspection.USUAL_EFFORT);
        return subject;
    }
}
