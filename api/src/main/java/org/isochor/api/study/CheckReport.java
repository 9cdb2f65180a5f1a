package org.isochor.api.study;

import java.util.List;

/** What the conformance kit found in one model for one fluid. Implemented by the engine alone. */
public interface CheckReport {
  /** How one check came out. */
  enum Outcome {
    PASSED,
    /** The model lacks what the check needs. */
    SKIPPED,
    /** A physical weakness of the equation. */
    FINDING,
    /** The plugin is broken. */
    FAILURE
  }

  /** One check. Implemented by the engine alone. */
  interface Item {
    /** Returns the check's name. */
    String check();

    Outcome outcome();

    /** Returns what was found, naming the state. */
    String message();
  }

  String model();

  String fluid();

  List<Item> items();

  /** Returns whether no check is a failure. */
  boolean passed();

  /** Throws an {@link AssertionError} listing the failures, for use in any test framework. */
  void assertPassed();
}
