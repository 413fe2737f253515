package dev.rapidity.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.solver.Clock;
import dev.rapidity.solver.Doubts;
import dev.rapidity.solver.Points;
import dev.rapidity.solver.Solver;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How a run ended: the text of its summary.json. */
public record Summary(String json) implements Serializable {
    public static final String FILE = "summary.json";

    private static final ObjectMapper JSON = new ObjectMapper();

    public enum Status {
        FINISHED,
        STOPPED,
        FAILED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Placement(String exchange, int threads, String tiles, int recoveries) {}

    static Summary of(
            Status status,
            String reason,
            Case subject,
            Solver solver,
            Exchange exchange,
            Placement placement,
            Optional<String> transfer)
            throws JsonProcessingException {
        Clock clock = solver.clock();
        ObjectNode root = JSON.createObjectNode().put("status", status.label());
        if (status == Status.FAILED) root.put("reason", reason);
        root.put("time", clock.time())
                .put("steps", clock.step())
                .put("points", subject.points())
                .put("kernels", solver.ranScalar() ? "scalar" : "vector")
                .put("exchange", placement.exchange())
                .put("threads", placement.threads())
                .put("tiles", placement.tiles())
                .put("solver_seconds", clock.seconds())
                .put("point_stages_per_second", rate(subject, clock))
                .put("point_stages_skipped", clock.skipped())
                .put("state_hash", Points.hash(subject, exchange));
        root.putObject("guard")
                .put("blended", clock.guard().blended())
                .put("corrected", clock.guard().corrected())
                .put("adiabatic", clock.guard().adiabatic())
                .put("repaired", clock.guard().repaired())
                .put("energy_added", clock.guard().energyAdded())
                .put("rejected", clock.rejected());
        ArrayNode warnings = root.putArray("warnings");
        Doubts.of(subject, clock, solver.measures()).forEach(warnings::add);
        if (transfer.isPresent()) {
            root.set("from", JSON.readTree(transfer.get()));
            Transfer.of(root.path("from")).doubt().ifPresent(warnings::add);
        }
        root.put("volume_drift", clock.volumeDrift())
                .put("recoveries", placement.recoveries())
                .put("version", Version.NUMBER);
        if (subject.exact() && status != Status.FAILED) {
            root.set("errors", JSON.valueToTree(Points.errors(subject, exchange, clock.time())));
        }
        return new Summary(root.toPrettyString() + "\n");
    }

    /** Of the point-stages that were worked. */
    public static double rate(Case subject, Clock clock) {
        return clock.step() == 0 ? 0 : (3.0 * subject.points() * clock.step() - clock.skipped()) / clock.seconds();
    }

    public JsonNode tree() {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new BadInputException("A " + FILE + " is damaged: " + e.getOriginalMessage(), e);
        }
    }

    public Status status() {
        return Status.valueOf(tree().path("status").asText().toUpperCase(Locale.ROOT));
    }

    /** What makes its answer doubtful. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        tree().path("warnings").forEach(warning -> warnings.add(warning.asText()));
        return warnings;
    }

    /** Why it failed, or nothing. */
    public String reason() {
        return tree().path("reason").asText();
    }
}
