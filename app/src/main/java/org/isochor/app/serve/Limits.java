package org.isochor.app.serve;

import java.time.Duration;

/**
 * How much the server takes on.
 *
 * @param bodyBytes the size of a request
 * @param answerCharacters the size of what a command prints and writes
 * @param direct for requests that wait for their answer
 * @param jobs for those that are asked after later
 */
public record Limits(int bodyBytes, int answerCharacters, Load direct, Load jobs) {
  static final int MEGABYTE = 1 << 20;

  public static final Limits USUAL =
      new Limits(
          16 * MEGABYTE,
          16 * MEGABYTE,
          new Load(4, 32, Duration.ofSeconds(20)),
          new Load(2, 6, Duration.ofMinutes(10)));

  /**
   * The limits on one kind of work.
   *
   * @param running how many run at once
   * @param waiting how many more may wait for their turn
   * @param time how long each may take, its wait included
   */
  public record Load(int running, int waiting, Duration time) {}

  static String describe(int bytes) {
    return bytes % MEGABYTE == 0 ? bytes / MEGABYTE + " MB" : bytes + " bytes";
  }
}
