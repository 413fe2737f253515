package dev.rapidity.formula;

/** A formula cannot be read or resolved. The message gives the cause; the caller knows the place. */
public final class FormulaException extends RuntimeException {
    FormulaException(String message) {
        super(message);
    }
}
