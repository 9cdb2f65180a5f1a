package org.isochor.engine.mixture.boundary;

/** A solution on a curve. Its arrays are never changed. */
final class Node {
  final double[] u;

  /** The direction of travel. */
  final double[] tangent;

  /** The unknown that runs steadily from the previous node to this one. */
  final int along;

  /** Whether the stretch from the previous node is part of a leap over a critical point. */
  final boolean bridged;

  Node(double[] u, double[] tangent, int along, boolean bridged) {
    this.u = u;
    this.tangent = tangent;
    this.along = along;
    this.bridged = bridged;
  }

  double temperature() {
    return Math.exp(u[NewtonSystem.LN_T]);
  }

  double pressure() {
    return Math.exp(u[NewtonSystem.LN_P]);
  }

  double density() {
    return Math.exp(u[NewtonSystem.LN_DENSITY]);
  }
}
