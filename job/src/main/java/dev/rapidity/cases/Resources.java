package dev.rapidity.cases;

import dev.rapidity.BadInputException;
import dev.rapidity.formula.Curve;
import java.io.Serializable;
import java.util.OptionalDouble;

/** The files that a case names. */
public interface Resources extends Serializable {
    Resources NONE = new Resources() {
        @Override
        public Curve table(String name, String file, Object x, Object y, boolean logarithmic) {
            throw unknown();
        }

        @Override
        public Seed run(String directory, OptionalDouble time) {
            throw unknown();
        }

        private BadInputException unknown() {
            return new BadInputException("This case is in no file, so it cannot name another.");
        }
    };

    /** Where a run keeps its copies. */
    String KEPT = "kept-inputs";

    String KEPT_RUN = KEPT + "/from";

    static String keptTable(String name) {
        return KEPT + "/" + name + ".csv";
    }

    Curve table(String name, String file, Object x, Object y, boolean logarithmic);

    Seed run(String directory, OptionalDouble time);
}
