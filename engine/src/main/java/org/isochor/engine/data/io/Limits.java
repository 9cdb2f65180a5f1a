package org.isochor.engine.data.io;

import org.isochor.api.error.InvalidInputException;

/** What a data file may hold. Anything within these limits is read in a heap of 256 MB. */
public final class Limits {
  public static final int MEGABYTE = 1 << 20;
  public static final int MAX_FILE_BYTES = 32 * MEGABYTE;
  public static final int MAX_UNPACKED_BYTES = 64 * MEGABYTE;
  public static final int MAX_CAPTION_LENGTH = 500;
  public static final int MAX_POINTS = 250_000;
  public static final int MAX_LINE_LENGTH = 20_000;
  public static final int MAX_COLUMNS = 1000;
  static final int MAX_XML_DEPTH = 50;

  private Limits() {}

  public static void checkPoints(int count) {
    if (count > MAX_POINTS) {
      throw new InvalidInputException(
          "it has more rows or points than the limit of "
              + MAX_POINTS
              + ". Split or thin the data");
    }
  }
}
