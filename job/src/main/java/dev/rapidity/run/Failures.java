package dev.rapidity.run;

import dev.rapidity.BadInputException;
import dev.rapidity.UnphysicalFlowException;
import dev.rapidity.store.Claim;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.FSError;
import org.apache.spark.SparkException;

/** Turns a failure, however Spark has wrapped it, into one plain message. */
public final class Failures {
    private Failures() {}

    public static String message(Throwable failure) {
        for (var ours : List.of(BadInputException.class, UnphysicalFlowException.class, Claim.Lost.class)) {
            Throwable found = ExceptionUtils.throwableOfType(failure, ours);
            if (found != null) return String.valueOf(found.getMessage());
        }
        if (ExceptionUtils.throwableOfType(failure, OutOfMemoryError.class) != null) {
            return "Java ran out of memory. `rapidity check` tells how much the case needs.";
        }
        if (ExceptionUtils.throwableOfType(failure, IOException.class) != null
                && !(failure instanceof SparkException
                        && ExceptionUtils.throwableOfType(failure, FSError.class) == null)) {
            return "Could not read or write a file: " + rootMessage(failure)
                    + ". A run's last checkpoint is whole: mend the cause, then add --resume.";
        }
        return rootMessage(failure) + ". --verbose shows the details.";
    }

    static String rootMessage(Throwable failure) {
        Throwable root = ExceptionUtils.getRootCause(failure);
        String line = StringUtils.substringBefore(
                Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName()), '\n');
        return StringUtils.stripEnd(StringUtils.abbreviate(line, 400), ". ")
                + (root instanceof AccessDeniedException ? " (permission denied)" : "");
    }
}
