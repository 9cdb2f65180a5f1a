package org.isochor.engine.data;

import org.isochor.api.error.InvalidInputException;

/** What a data file may hold. Anything within these limits is read in a heap of 256 MB. */
final class Limits {
  static final int MEGABYTE = 1 << 20;
  static final int FILE_BYTES = 32 * MEGABYTE;
  static final int UNPACKED_BYTES = 64 * MEGABYTE;
  static final int POINTS = 250_000;
  static final int LINE_CHARACTERS = 20_000;
  static final int COLUMNS = 1000;
  static final int XML_DEPTH = 50;

  private Limits() {}

  static void checkPoints(int count) {
    if (count > POINTS) {
      throw new InvalidInputException(
          "it has more rows or points than the limit of " + POINTS + ". Split or thin the data");
    }
  }
}
