package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.mesh.Motion;
import dev.rapidity.kernels.mesh.Redistribution;
import dev.rapidity.kernels.scheme.Stage;
import dev.rapidity.kernels.scheme.Start;
import dev.rapidity.kernels.scheme.Survey;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A case's compiled kernels with their work space, for one thread at a time. They outlive the task that built them. */
final class Operators {
    /** Those not in use, the most recently used first. */
    private static final Deque<Operators> IDLE = new ArrayDeque<>();

    private static final int MOST_IDLE = Math.max(4, Runtime.getRuntime().availableProcessors());

    final Case subject;
    final Backend backend;
    final Stage stage;
    final Survey survey;
    private @Nullable Start start;
    private @Nullable Redistribution redistribution;
    private Thread lastUser = Thread.currentThread();

    private Operators(Case subject, Backend backend) {
        this.subject = subject;
        this.backend = backend;
        stage = new Stage(subject.method(), subject.forcing(), backend);
        survey = new Survey(subject.method(), subject.forcing(), subject.mesh().motion() == Motion.PRESCRIBED, backend);
    }

    static <T> T use(Case subject, Backend backend, Function<Operators, T> work) {
        Operators operators = borrow(subject, backend).orElseGet(() -> new Operators(subject, backend));
        T result = work.apply(operators);
        operators.lastUser = Thread.currentThread();
        synchronized (IDLE) {
            IDLE.addFirst(operators);
            if (IDLE.size() > MOST_IDLE) IDLE.removeLast();
        }
        return result;
    }

    /** A thread gets its own again if it can, as their work space is in its core's cache. */
    private static Optional<Operators> borrow(Case subject, Backend backend) {
        synchronized (IDLE) {
            Optional<Operators> found = IDLE.stream()
                    .filter(idle ->
                            idle.backend == backend && idle.subject.toml().equals(subject.toml()))
                    .max(Comparator.comparing(idle -> idle.lastUser.equals(Thread.currentThread())));
            found.ifPresent(IDLE::remove);
            return found;
        }
    }

    Start start() {
        if (start == null)
            start = new Start(
                    subject.method(),
                    subject.initial().potential().at(subject.timing().start()));
        return start;
    }

    Redistribution redistribution() {
        if (redistribution == null) {
            redistribution = new Redistribution(
                    subject.method().boundaries(),
                    subject.columns(),
                    subject.mesh().adaptation(),
                    backend);
        }
        return redistribution;
    }
}
