package dev.rapidity;

/** The flow left the physical states. The message gives the place, the time and the state. */
public final class UnphysicalFlowException extends RuntimeException {
    public UnphysicalFlowException(String message) {
        super(message);
    }
}
