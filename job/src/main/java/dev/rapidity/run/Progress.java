package dev.rapidity.run;

import java.io.PrintStream;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Shows on standard error how far some work is: as a bar on a terminal, and else as a line now and then. */
public final class Progress implements AutoCloseable {
    /** The launcher sets it if standard error is a terminal. */
    private static final int COLUMNS = Integer.getInteger("rapidity.columns", 0);

    private static final int TICKS = 1000;
    private static final double LONGEST_SILENCE = 60;

    /** Until the JIT is warm, the pace says nothing about the time left. */
    private static final double WARMING_SECONDS = 3;

    private static volatile @Nullable PrintStream diverted;

    private final boolean shown;
    private final long began = System.nanoTime();
    private double warmFraction = Double.NaN;
    private double warmSeconds;
    private double nextSeconds = COLUMNS > 0 || diverted != null ? 0 : 2;
    private @Nullable ProgressBar bar;

    public Progress(boolean shown) {
        this.shown = shown;
    }

    /** Sends all that is shown to a notebook's paragraph; or with null, to standard error again. */
    public static void divert(@Nullable PrintStream paragraph) {
        diverted = paragraph;
    }

    private static PrintStream stream() {
        return Objects.requireNonNullElse(diverted, System.err);
    }

    public static void tell(String line) {
        stream().println(line);
    }

    public static void warn(String message) {
        stream().println((COLUMNS > 0 ? "\r\033[K" : "") + "Warning: " + message);
    }

    public void show(double fraction, Supplier<String> state) {
        double seconds = (System.nanoTime() - began) * 1e-9;
        if (Double.isNaN(warmFraction) && seconds >= WARMING_SECONDS) {
            warmFraction = fraction;
            warmSeconds = seconds;
        }
        if (!shown || (seconds < nextSeconds && !(fraction >= 1 && bar != null))) return;
        nextSeconds = seconds + (COLUMNS > 0 ? 0.2 : Math.min(LONGEST_SILENCE, Math.max(2, seconds)));
        double left = (seconds - warmSeconds) * (1 - fraction) / (fraction - warmFraction);
        String text = state.get() + (Double.isFinite(left) ? ", " + duration(left) + " left" : "");
        if (COLUMNS == 0) {
            tell(String.format(Locale.ROOT, "%3.0f%%  %s", 100 * fraction, text));
            return;
        }
        if (bar == null) bar = bar();
        bar.stepTo((long) (fraction * TICKS)).setExtraMessage(text);
    }

    private static ProgressBar bar() {
        return new ProgressBarBuilder()
                .setInitialMax(TICKS)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .setRenderer((state, width) -> {
                    int room = Math.max(0, Math.min(30, width - 64));
                    int full = (int) (room * state.getNormalizedProgress());
                    String line = String.format(
                            Locale.ROOT,
                            "%3.0f%% %s%s %s",
                            100 * state.getNormalizedProgress(),
                            "█".repeat(full),
                            "░".repeat(room - full),
                            state.getExtraMessage());
                    return StringUtils.left(line, width);
                })
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> System.err.print("\r" + line + "\033[K"), COLUMNS - 1))
                .build();
    }

    private static String duration(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    @Override
    public void close() {
        if (bar == null) return;
        bar.close();
        System.err.println();
    }
}
