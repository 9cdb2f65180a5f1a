package org.isochor.engine.plugin;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Provider;

/**
 * What a plugin says of itself, read before any of its code runs.
 *
 * @param provider its id, version and location
 * @param requiredApi the API version that it needs
 * @param models the ids of its models, if it lists them so as to be loaded only when needed
 * @param defaults the ranks of the models that may serve a user who names none
 * @param gaps what it left unsaid, in words
 */
record Metadata(
    Provider provider,
    String requiredApi,
    List<String> models,
    Map<String, Integer> defaults,
    List<String> gaps) {
  private static final int API_MAJOR = 1;
  private static final int API_MINOR = 1;
  private static final String API = API_MAJOR + "." + API_MINOR;
  private static final List<String> KEYS = List.of("id", "version", "api");
  private static final String DEFAULT = "default.";
  private static final Pattern API_VERSION =
      Pattern.compile("(\\d{1,6})(?:\\.(\\d{1,6}))?(\\.\\d+)?");

  /** Reads the provider class's properties, and takes what they lack from the fallback. */
  static Metadata read(String className, Resources resources, Provider fallback) {
    String file = className + ".properties";
    Properties stated = new Properties();
    try {
      stated.load(new StringReader(resources.text(file).orElse("")));
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidInputException(file + " cannot be read: " + e.getMessage(), e);
    }
    // A placeholder that the build did not fill in says nothing.
    stated
        .values()
        .removeIf(value -> value.toString().isBlank() || value.toString().contains("${"));
    List<String> missing = KEYS.stream().filter(key -> !stated.containsKey(key)).toList();
    return new Metadata(
        new Provider(
            stated.getProperty("id", fallback.id()).strip(),
            stated.getProperty("version", fallback.version()).strip(),
            fallback.location()),
        stated.getProperty("api", API).strip(),
        models(stated),
        defaults(stated, file),
        missing.isEmpty() || fallback.equals(Provider.PROGRAM)
            ? List.of()
            : List.of("no " + String.join(", ", missing) + " in " + Resources.FOLDER + file));
  }

  private static List<String> models(Properties stated) {
    List<String> ids = new ArrayList<>();
    for (String id : stated.getProperty("models", "").split(",", -1)) {
      if (!id.isBlank()) {
        ids.add(id.strip());
      }
    }
    return List.copyOf(ids);
  }

  private static Map<String, Integer> defaults(Properties stated, String file) {
    Map<String, Integer> ranks = new TreeMap<>();
    for (String key : stated.stringPropertyNames()) {
      if (key.startsWith(DEFAULT)) {
        String rank = stated.getProperty(key).strip();
        try {
          ranks.put(key.substring(DEFAULT.length()), Integer.valueOf(rank));
        } catch (NumberFormatException e) {
          throw new InvalidInputException(
              key + " in " + file + " must be a whole number, not '" + rank + "'", e);
        }
      }
    }
    return ranks;
  }

  /** Returns an id from the class's name, as {@code my-model} from {@code MyModelPlugin}. */
  static String defaultId(String className) {
    return className
        .replaceAll(".*[.$]", "")
        .replaceAll("(?<=.)Plugin$", "")
        .replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-")
        .toLowerCase(Locale.ROOT);
  }

  void requireCompatible() {
    Matcher version = API_VERSION.matcher(requiredApi);
    if (!version.matches()) {
      throw new InvalidInputException("'" + requiredApi + "' is not an API version such as " + API);
    }
    int minor = version.group(2) == null ? 0 : Integer.parseInt(version.group(2));
    if (Integer.parseInt(version.group(1)) != API_MAJOR || minor > API_MINOR) {
      throw new InvalidInputException(
          "it needs API " + requiredApi + ", and this Isochor has API " + API);
    }
  }
}
