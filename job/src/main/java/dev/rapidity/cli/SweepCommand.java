package dev.rapidity.cli;

import dev.rapidity.files.Storage;
import dev.rapidity.run.Interruption;
import dev.rapidity.run.Progress;
import dev.rapidity.run.Summary;
import dev.rapidity.sweep.Member;
import dev.rapidity.sweep.Plan;
import dev.rapidity.sweep.Sweeper;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "Run many variations of a case, and take their statistics.",
        footer = "  rapidity sweep data/sweeps/blast.toml")
final class SweepCommand extends Action {
    private static final int FAILURES_SHOWN = 5;

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    LaunchOptions launch = new LaunchOptions();

    @Option(names = "--dry-run", description = "Validate the members and list them, but run none.")
    boolean dryRun;

    @Override
    public Integer call() throws IOException {
        if (dryRun) {
            Plan plan = plan(input.files.storage());
            plan.validate((member, subject) -> {}).forEach(Progress::warn);
            for (int member = 0; member < plan.count(); member++) print("%d: %s", member, plan.describe(member));
            return 0;
        }
        try (Engine engine = launch.engine(input)) {
            Storage storage = input.files.storage();
            Path directory = launch.directory(storage, input.file);
            Sweeper sweeper = new Sweeper(plan(storage), storage, directory, launch.layout(""), launch.output());
            SparkSession session =
                    SparkSession.builder().config(engine.spark().getConf()).getOrCreate();
            return Interruption.heldBack(() -> report(sweeper.run(session), directory));
        }
    }

    @Override
    boolean startsSpark() {
        return !dryRun;
    }

    private Plan plan(Storage storage) throws IOException {
        return Plan.read(storage, storage.input(input.file), input.overrides());
    }

    private int report(List<Member> members, Path directory) {
        List<Member> failed = members.stream()
                .filter(member -> member.status() == Summary.Status.FAILED)
                .toList();
        failed.stream()
                .limit(FAILURES_SHOWN)
                .forEach(member -> spec.commandLine()
                        .getErr()
                        .println("Member " + member.number() + " failed: " + member.reason()));
        long finished = members.stream()
                .filter(member -> member.status() == Summary.Status.FINISHED)
                .count();
        print(
                "%d members finished, %d stopped and %d failed. The sweep is in %s",
                finished, members.size() - finished - failed.size(), failed.size(), Storage.shown(directory));
        return failed.isEmpty() ? 0 : Main.UNPHYSICAL;
    }
}
