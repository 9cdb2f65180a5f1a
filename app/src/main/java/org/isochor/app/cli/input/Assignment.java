package org.isochor.app.cli.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Property;

/**
 * An argument such as {@code T=120K}.
 *
 * @param name what stands before the first equals sign
 * @param value what stands after it
 */
public record Assignment(String name, String value) {
  /** The properties of which two fix a state. */
  public static final List<Property> STATE_VARIABLES =
      List.of(
          Property.TEMPERATURE,
          Property.PRESSURE,
          Property.DENSITY,
          Property.VOLUME,
          Property.ENTHALPY,
          Property.ENTROPY,
          Property.INTERNAL_ENERGY,
          Property.QUALITY);

  private static final Pattern FILE_NAME = Pattern.compile("[^=]+\\.\\p{Alpha}\\w{1,3}");

  /** Reads an assignment; the example is shown if the text is not one. */
  public static Assignment parse(String text, String example) {
    int sign = text.indexOf('=');
    if (sign <= 0 || text.substring(sign + 1).isBlank()) {
      throw new InvalidInputException(
          "'" + text + "' is not a name and a value, such as " + example);
    }
    return new Assignment(text.substring(0, sign).strip(), text.substring(sign + 1).strip());
  }

  /** Reads assignments by name, in their order. No name may come twice. */
  public static Map<String, String> parseAll(List<String> texts, String example) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String text : texts) {
      Assignment assignment = parse(text, example);
      if (values.put(assignment.name, assignment.value) != null) {
        throw new InvalidInputException(assignment.name + " is given twice");
      }
    }
    return values;
  }

  /** Reads assignments to some of the allowed properties, in any letter case. */
  public static Map<Property, String> parseProperties(
      List<String> texts, List<Property> allowed, String example) {
    Map<Property, String> values = new LinkedHashMap<>();
    for (String text : rejoined(texts)) {
      if (FILE_NAME.matcher(text).matches()) {
        throw new InvalidInputException("To read the file " + text + ", put --input before it");
      }
      Assignment assignment = parse(text, example);
      Property property = Names.property(assignment.name).orElse(null);
      if (property == null || !allowed.contains(property)) {
        String keys = String.join(", ", allowed.stream().map(Property::key).toList());
        throw new InvalidInputException(
            "Unknown variable '" + assignment.name + "'. Known here: " + keys + ".");
      }
      if (values.put(property, assignment.value) != null) {
        throw new InvalidInputException(property.key() + " is given twice");
      }
    }
    return values;
  }

  /** Puts together what a shell split at spaces, as in {@code T = 120 K}. */
  private static List<String> rejoined(List<String> words) {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String before = texts.isEmpty() ? "" : texts.get(texts.size() - 1);
      boolean isName =
          word.contains("=") || (i + 1 < words.size() && words.get(i + 1).startsWith("="));
      boolean isUnit =
          before.matches(".*=[\\s\\d.,:eE+-]*") && !isName && word.matches("(\\D|1/).*");
      if (!texts.isEmpty() && (word.startsWith("=") || before.endsWith("=") || isUnit)) {
        texts.set(texts.size() - 1, before + word);
      } else {
        texts.add(word);
      }
    }
    return texts;
  }
}
