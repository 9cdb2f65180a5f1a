package org.isochor.engine.check;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.study.CheckReport.Outcome;

/** How one check came out, and why. */
record Result(Outcome outcome, String message) {
  static Result passed(String message) {
    return new Result(Outcome.PASSED, message);
  }

  static Result skipped(String message) {
    return new Result(Outcome.SKIPPED, message);
  }

  static Result finding(String message) {
    return new Result(Outcome.FINDING, message);
  }

  static Result failure(String message) {
    return new Result(Outcome.FAILURE, message);
  }

  /** Runs a check. A state that the equation lacks is a finding; any other exception a failure. */
  static Result of(Supplier<Result> check) {
    try {
      return ofValidInput(check);
    } catch (InvalidInputException e) {
      return failure(e.getMessage());
    }
  }

  /** Does the same, but lets a refusal through, such as that of an equation that is too large. */
  static Result ofValidInput(Supplier<Result> check) {
    try {
      return check.get();
    } catch (OutOfDomainException e) {
      return failure(e.getMessage());
    } catch (InvalidInputException | CancellationException e) {
      throw e;
    } catch (UnavailableException e) {
      return skipped(e.getMessage());
    } catch (NoSuchStateException | AmbiguousStateException e) {
      return finding(e.getMessage());
    } catch (IsochorException e) {
      return failure(e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      return failure(e.toString());
    }
  }
}
