package org.isochor.app.serve;

/** A request that the server does not carry out, with the HTTP status that says why. */
final class Refusal extends RuntimeException {
  private final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  Answer answer() {
    return Answer.refusal(status, String.valueOf(getMessage()));
  }
}
