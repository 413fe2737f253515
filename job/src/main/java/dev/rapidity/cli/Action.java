package dev.rapidity.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: somewhere to print. Its result is the exit status. */
abstract class Action implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    boolean startsSpark() {
        return false;
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    void print(String format, Object... values) {
        out().println(String.format(Locale.ROOT, format, values));
    }
}
