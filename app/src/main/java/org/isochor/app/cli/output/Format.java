package org.isochor.app.cli.output;

/** How results are written. */
public enum Format {
  TABLE,
  CSV,
  JSON
}
