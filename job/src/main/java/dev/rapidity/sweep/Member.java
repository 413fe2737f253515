package dev.rapidity.sweep;

import dev.rapidity.input.TomlFile;
import dev.rapidity.run.Failures;
import dev.rapidity.run.Interruption;
import dev.rapidity.run.Job;
import dev.rapidity.run.Summary;
import dev.rapidity.run.Summary.Status;
import dev.rapidity.run.Vigil;
import dev.rapidity.solver.HistoryColumns;
import dev.rapidity.store.Claim;
import dev.rapidity.store.History;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.Path;

/**
 * How a member ended.
 *
 * @param last its last history row, or nothing if it has none
 */
public record Member(int number, Status status, Map<String, String> last, String reason, List<String> warnings)
        implements Serializable {
    public static final String FOLDER = "members";
    public static final String TABLE = "members.csv";

    interface Runs {
        Summary run(Job job) throws IOException;
    }

    public static Path directory(Path sweep, int number) {
        return new Path(sweep, FOLDER + "/member=" + number);
    }

    /** Runs it unless it is done. Its failure is its own: only the loss of the whole sweep is thrown. */
    static Member complete(int number, Job job, Runs runs) throws IOException {
        Vigil.keep(job);
        if (Interruption.isRequested()) return new Member(number, Status.STOPPED, Map.of(), "", List.of());
        try {
            Optional<Summary> done = done(job);
            Summary summary = done.isPresent() ? done.get() : runs.run(job);
            return new Member(number, summary.status(), lastRow(job), summary.reason(), summary.warnings());
        } catch (Claim.Lost e) {
            throw e;
        } catch (Exception | FSError e) {
            if (Job.deservesRetry(e)) throw e;
            return new Member(number, Status.FAILED, Map.of(), Failures.message(e), List.of());
        }
    }

    private static Optional<Summary> done(Job job) throws IOException {
        Optional<Summary> summary =
                job.storage().text(new Path(job.directory(), Summary.FILE)).map(Summary::new);
        boolean atItsEnd = summary.filter(found -> found.status() == Status.FINISHED
                        || found.tree().path("steps").asLong()
                                >= job.subject().timing().maxSteps())
                .isPresent();
        return atItsEnd
                        && job.storage()
                                .text(new Path(job.directory(), Job.CASE))
                                .orElse("")
                                .endsWith(job.subject().imports().keptToml())
                ? summary
                : Optional.empty();
    }

    private static Map<String, String> lastRow(Job job) throws IOException {
        Path file = new Path(job.directory(), History.FILE);
        try (BufferedReader rows = new BufferedReader(
                new InputStreamReader(job.storage().files(file).open(file), StandardCharsets.UTF_8))) {
            String[] names = String.valueOf(rows.readLine()).split(",", -1);
            String[] cells = rows.lines().reduce("", (earlier, later) -> later).split(",", -1);
            Map<String, String> row = new LinkedHashMap<>();
            for (int n = 0; n < cells.length; n++) row.put(names[n], cells[n]);
            return row;
        }
    }

    /** One line for all the members whose answers are doubtful. */
    static Optional<String> doubts(List<Member> members) {
        List<Member> doubtful =
                members.stream().filter(member -> !member.warnings.isEmpty()).toList();
        return doubtful.stream()
                .findFirst()
                .map(first -> doubtful.size() + " of " + members.size() + " members have warnings in their "
                        + Summary.FILE + ". Member " + first.number + ": " + first.warnings.get(0));
    }

    static void writeTable(Plan plan, List<Member> members, OutputStream out) throws IOException {
        List<String> history = Stream.concat(
                        HistoryColumns.of(plan.member(0)).names().stream(),
                        members.stream().flatMap(member -> member.last.keySet().stream()))
                .distinct()
                .toList();
        CSVPrinter table = CSVFormat.DEFAULT
                .builder()
                .setRecordSeparator('\n')
                .get()
                .print(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        table.printRecord(Stream.of(
                        List.of("member"),
                        plan.keys(),
                        plan.variation().labels(0).keySet().stream()
                                .map(name -> cell(
                                        Stream.of(history, List.of("member", "status", "steps", "reason"))
                                                        .flatMap(List::stream)
                                                        .anyMatch(name::equalsIgnoreCase)
                                                ? "own_" + name
                                                : name))
                                .toList(),
                        List.of("status", "steps"),
                        history,
                        List.of("reason"))
                .flatMap(List::stream));
        for (Member member : members) {
            List<String> last = history.stream()
                    .map(name -> member.last.getOrDefault(name, ""))
                    .toList();
            List<String> varied = plan.variation().entries(member.number).stream()
                    .map(entry -> cell(entry.value()))
                    .toList();
            table.printRecord(Stream.of(
                            List.of("" + member.number),
                            varied,
                            plan.variation().labels(member.number).values().stream()
                                    .map(Member::cell)
                                    .toList(),
                            List.of(member.status.label(), last.get(0)),
                            last,
                            List.of(cell(member.reason)))
                    .flatMap(List::stream));
        }
        table.flush();
    }

    /** On one line, and behind an apostrophe if a spreadsheet would run it. */
    private static String cell(Object value) {
        if (!(value instanceof String text)) return TomlFile.written(value);
        String line = text.replaceAll("\\s+", " ").strip();
        return line.matches("[=+@-].*") ? "'" + line : line;
    }
}
