package dev.rapidity.sweep;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.files.Storage;
import dev.rapidity.files.WholeFile;
import dev.rapidity.partitioner.Broadcasted;
import dev.rapidity.run.Cluster;
import dev.rapidity.run.Interruption;
import dev.rapidity.run.Job;
import dev.rapidity.run.Layout;
import dev.rapidity.run.LongJob;
import dev.rapidity.run.Progress;
import dev.rapidity.run.Runner;
import dev.rapidity.run.Summary.Status;
import dev.rapidity.solver.Footprint;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Tilings;
import dev.rapidity.store.Claim;
import dev.rapidity.store.Output;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;

/** Runs a sweep: the members that fit a task side by side, then the others one by one over all cores. */
public final class Sweeper {
    private final Plan plan;
    private final Storage storage;
    private final Path directory;
    private final Layout layout;
    private final Output output;

    /** By the bytes of their meshes. */
    private final Map<Long, List<Integer>> membersBySize = new HashMap<>();

    /** Validates every member and the directory, which needs no Spark. */
    public Sweeper(Plan plan, Storage storage, Path directory, Layout layout, Output output) throws IOException {
        this.plan = output == Output.RESUME ? plan.resumedIn(directory) : plan;
        this.storage = storage;
        this.directory = directory;
        this.layout = layout;
        this.output = output;
        output.check(storage, directory, Output.SWEEP);
        Set<String> begun = output != Output.RESUME
                ? new HashSet<>()
                : storage.list(new Path(directory, Member.FOLDER)).stream()
                        .map(entry -> entry.getPath().getName())
                        .collect(Collectors.toCollection(HashSet::new));
        this.plan
                .validate((member, subject) -> {
                    long size = Footprint.mesh(subject);
                    membersBySize
                            .computeIfAbsent(size, unused -> new ArrayList<>())
                            .add(member);
                    if (begun.remove(Member.directory(directory, member).getName())) checkResumable(member, subject);
                })
                .forEach(Progress::warn);
        if (begun.stream().anyMatch(name -> name.startsWith("member="))) {
            throw new BadInputException(Storage.shown(directory) + " has more members than this sweep's " + plan.count()
                    + ". Choose another --out.");
        }
    }

    private void checkResumable(int member, Case subject) {
        try {
            Job.resumed(subject, storage, Member.directory(directory, member));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Member> run(SparkSession session) throws IOException {
        Cluster cluster = new Cluster(JavaSparkContext.fromSparkContext(session.sparkContext()));
        Runner runner = new Runner(cluster, layout);
        List<Integer> small = new ArrayList<>();
        List<Integer> large = new ArrayList<>();
        membersBySize.forEach((size, members) -> {
            boolean fits = layout.exchange() != Layout.Exchanges.JOIN && cluster.fitsATask(size);
            if (!fits) runner.checkRoom(plan.member(members.get(0)));
            (fits ? small : large).addAll(members);
        });
        Collections.sort(small);
        Collections.sort(large);
        try (Claim claim = output.claim(storage, directory, Output.SWEEP);
                Progress progress = new Progress(true)) {
            storage.files(directory).mkdirs(new Path(directory, Member.FOLDER));
            Shared shared = new Shared(plan, storage, claim.ticket(), layout.kernels(), output == Output.RESUME);
            List<Member> members = new ArrayList<>(sideBySide(cluster, shared, small, progress));
            for (int number : large) {
                members.add(Member.complete(number, shared.job(number), runner::run));
                show(progress, members.size());
            }
            members.sort(Comparator.comparingInt(Member::number));
            Member.doubts(members).ifPresent(Progress::warn);
            claim.ticket().check(storage);
            WholeFile.write(
                    storage.hadoop(), new Path(directory, Member.TABLE), out -> Member.writeTable(plan, members, out));
            List<Integer> finished = members.stream()
                    .filter(member -> member.status() == Status.FINISHED)
                    .map(Member::number)
                    .toList();
            if (!Interruption.isRequested()) Statistics.write(session, storage, directory, finished);
            return members;
        }
    }

    private List<Member> sideBySide(Cluster cluster, Shared shared, List<Integer> numbers, Progress progress)
            throws IOException {
        if (numbers.isEmpty()) return List.of();
        JavaSparkContext spark = cluster.spark();
        LongAccumulator done = new LongAccumulator();
        spark.sc().register(done);
        try (Broadcasted<Shared> plan = new Broadcasted<>(spark, shared)) {
            JavaRDD<byte[]> members = spark.parallelize(numbers, numbers.size()).map(new InOneTask(plan, done));
            return LongJob.collect(spark, members, () -> show(progress, done.sum())).stream()
                    .map(SerializationUtils::<Member>deserialize)
                    .toList();
        } finally {

            show(progress, done.sum());
        }
    }

    private void show(Progress progress, long done) {
        progress.show((double) done / plan.count(), () -> done + " of " + plan.count() + " members done");
    }

    private record Shared(Plan plan, Storage storage, Claim.Ticket ticket, Kernels kernels, boolean resumes)
            implements Serializable {
        Job job(int number) throws IOException {
            Path directory = Member.directory(ticket.directory(), number);
            Case subject = resumes ? Job.resumed(plan.member(number), storage, directory) : plan.member(number);
            return new Job(subject, storage, directory, ticket, kernels, false);
        }
    }

    private record InOneTask(Broadcasted<Shared> plan, LongAccumulator done) implements Function<Integer, byte[]> {

        @Override
        public byte[] call(Integer number) throws IOException {
            Shared shared = plan.get();
            Member member = Member.complete(
                    number, shared.job(number), job -> job.inTask(Tilings.forCores(job.subject(), 1), 1, 0));
            done.add(1);
            return SerializationUtils.serialize(member);
        }
    }
}
