package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.hadoop.fs.Path;

/** A sweep's members.csv. */
record Members(Path file, List<String> columns, List<CSVRecord> rows) {
    static Optional<Members> of(Storage storage, Path sweep) throws IOException {
        Path file = new Path(sweep, "members.csv");
        Optional<String> text =
                storage.files(file).exists(new Path(sweep, "members")) ? storage.text(file) : Optional.empty();
        if (text.isEmpty()) return Optional.empty();
        try (CSVParser table = CSVParser.parse(
                text.get(), CSVFormat.DEFAULT.builder().setHeader().get())) {
            return Optional.of(new Members(file, table.getHeaderNames(), table.getRecords()));
        }
    }

    /** For members of one sweep: the values of the keys that tell them apart. */
    static Optional<List<String>> names(Storage storage, List<Path> runs) throws IOException {
        Path folder = storage.files(runs.get(0)).makeQualified(runs.get(0)).getParent();
        for (Path run : runs) {
            if (!run.getName().matches("member=\\d{1,9}")
                    || !storage.files(run).makeQualified(run).getParent().equals(folder)) return Optional.empty();
        }
        return folder.isRoot()
                ? Optional.empty()
                : of(storage, folder.getParent()).flatMap(members -> members.names(runs));
    }

    private Optional<List<String>> names(List<Path> runs) {
        List<CSVRecord> shown = runs.stream()
                .flatMap(run -> rows.stream().filter(row -> run.getName().equals("member=" + row.get("member"))))
                .toList();
        List<String> keys = keys().stream()
                .filter(key -> runs.size() == 1
                        || shown.stream().map(row -> row.get(key)).distinct().count() > 1)
                .toList();
        return shown.size() < runs.size() || keys.isEmpty()
                ? Optional.empty()
                : Optional.of(shown.stream().map(row -> described(row, keys)).toList());
    }

    List<String> keys() {
        return columns.stream()
                .takeWhile(name -> !name.equals("status"))
                .filter(name -> name.matches("[a-z]+\\.\\S+"))
                .toList();
    }

    List<CSVRecord> finished() {
        List<CSVRecord> finished = rows.stream()
                .filter(row -> row.get("status").equals("finished"))
                .toList();
        if (finished.isEmpty()) throw new BadInputException("No member in " + Storage.shown(file) + " has finished.");
        return finished;
    }

    Path directory(CSVRecord row) {
        return new Path(file.getParent(), "members/member=" + row.get("member"));
    }

    static String described(CSVRecord row, List<String> keys) {
        return keys.stream()
                .map(key -> shortened(key) + " = " + rounded(row.get(key).replaceFirst("^'", "")))
                .collect(Collectors.joining(", "));
    }

    private static String rounded(String cell) {
        return cell.matches("-?\\d+\\.\\d+([eE]-?\\d+)?") ? Scale.written(Double.parseDouble(cell)) : cell;
    }

    static String shortened(String key) {
        return key.replaceFirst("^parameters\\.", "");
    }
}
