package org.isochor.engine.mixture.boundary;

import java.util.List;

/** A curve as far as it was followed, and why it ends there. */
record Trace(List<Node> nodes, End end) {
  enum End {
    LOW_PRESSURE,
    HIGH_PRESSURE,
    COLD,
    /** The caller wanted no more. */
    STOPPED,
    /** No further solution was found. */
    LOST
  }

  Node last() {
    return nodes.get(nodes.size() - 1);
  }
}
