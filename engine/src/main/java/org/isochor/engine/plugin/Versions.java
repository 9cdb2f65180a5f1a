package org.isochor.engine.plugin;

import java.lang.module.ModuleDescriptor.Version;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders the versions of a plugin, and tells which may stand in for which. */
final class Versions {
  /** In semantic versioning the first number that is not zero marks an incompatible change. */
  private static final Pattern SEMANTIC =
      Pattern.compile("(?=\\d+\\.\\d)((?:0\\.)*\\d+)(?:[.+-].*)?");

  private Versions() {}

  /** Returns a version's place in order; a text that is no version comes first. */
  static Version order(String version) {
    try {
      return Version.parse(version);
    } catch (IllegalArgumentException e) {
      return Version.parse("0");
    }
  }

  /** Returns whether the loaded version is newer than the wanted one, and compatible with it. */
  static boolean canServe(String loaded, String wanted) {
    Matcher newer = SEMANTIC.matcher(loaded);
    Matcher older = SEMANTIC.matcher(wanted);
    return newer.matches()
        && older.matches()
        && newer.group(1).equals(older.group(1))
        && order(loaded).compareTo(order(wanted)) > 0;
  }
}
