package org.isochor.api.error;

/** A value at which the equation is not defined, such as a density above close packing. */
public final class OutOfDomainException extends InvalidInputException {
  private final double limit;

  public OutOfDomainException(String message, double limit) {
    super(message);
    this.limit = limit;
  }

  /** Returns the limit that the value crossed, in SI units. */
  public double limit() {
    return limit;
  }
}
