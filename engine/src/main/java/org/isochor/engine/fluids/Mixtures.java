package org.isochor.engine.fluids;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;

/**
 * Reads a substance as people type it: {@code argon}, {@code R410A}, {@code
 * methane:0.9,ethane:0.1}.
 */
public final class Mixtures {
  private static final String EXAMPLE = "methane:0.9,ethane:0.1";
  private static final Pattern AMOUNT =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*)");
  private static final Pattern DEFINITION = Pattern.compile("\\[[^\\]]*=[^\\]]*\\]");
  private static final Pattern SEPARATOR = Pattern.compile(",(?![^\\[]*\\])");
  private static final String LOCANT = "(\\d+\\p{L}?|\\p{L}|alpha|beta|cis|trans)'*";
  private static final Pattern CARBON_NUMBER = Pattern.compile("(?i)([ni]?)-?C([1-9]\\d?)");
  private static final List<String> ALKANES =
      List.of(
          "methane ethane propane butane pentane hexane heptane octane nonane decane undecane dodecane"
              .split(" ", -1));

  /** Up to propane an alkane has no isomers. */
  private static final int MAX_UNBRANCHED = 3;

  private Mixtures() {}

  /** Returns whether a reference is a file of components. A fluid's name wins over a file's. */
  public static boolean namesFile(String reference) {
    if (!Catalogue.BUNDLED.matches(reference).isEmpty()
        || reference.strip().equalsIgnoreCase(Fluid.REDUCED.name())
        || Blends.find(reference).isPresent()) {
      return false;
    }
    return new File(reference).exists() || reference.matches("(?i)[^=]*\\.(csv|tsv|txt|dat|xlsx)");
  }

  /** Takes the basis that the user named, if any. */
  public static Substance find(String reference, Optional<Basis> basis, KnownFluids known) {
    String bare = DEFINITION.matcher(reference).replaceAll("");
    int equals = bare.indexOf('=');
    if (equals >= 0 && Fluids.named(bare.substring(0, equals)).isPresent()) {
      throw new InvalidInputException("An amount follows a colon, as in " + EXAMPLE);
    }
    String[] summed = reference.split("[+;]", -1);
    if (summed.length > 1 && Stream.of(summed).allMatch(part -> named(name(part)).isPresent())) {
      throw new InvalidInputException("Commas part the components of a mixture, as in " + EXAMPLE);
    }
    if (equals >= 0 || (bare.equals(reference) && !bare.contains(",") && !bare.contains(":"))) {
      return blend(reference, known).orElseGet(() -> known.find(reference));
    }
    // A name such as "acetic acid, propyl ester" is no mixture.
    if (Stream.of(bare.split(",", -1)).anyMatch(part -> named(name(part)).isEmpty())
        && known.hasExactly(reference)) {
      return known.find(reference);
    }
    List<Substance> fluids = new ArrayList<>();
    List<String> amounts = new ArrayList<>();
    for (String part : parts(reference, known)) {
      String name = name(part);
      fluids.add(blend(name, known).orElseGet(() -> component(name, known)));
      if (name.length() < part.length()) {
        amounts.add(part.substring(name.length() + 1).strip());
      }
    }
    boolean hasBlend = fluids.stream().anyMatch(Mixture.class::isInstance);
    if ((hasBlend || !amounts.isEmpty()) && amounts.size() < fluids.size()) {
      throw new InvalidInputException(
          "Give an amount for every component of "
              + fluids.stream().map(Substance::name).collect(Collectors.joining(" + "))
              + (hasBlend ? ", because one is a blend" : ", or for none"));
    }
    double[] values = new double[amounts.size()];
    Set<AmountUnit> units = new HashSet<>();
    for (int i = 0; i < values.length; i++) {
      Matcher amount = AMOUNT.matcher(amounts.get(i));
      Optional<AmountUnit> unit =
          amount.matches() && !amount.group(2).matches("[^\\p{L}%].*")
              ? AmountUnit.parse(amount.group(2))
              : Optional.empty();
      if (unit.isEmpty()) {
        throw new InvalidInputException(
            "The amount of %s must be a number such as 0.9, 90%% or 90wt%%, not '%s'"
                .formatted(fluids.get(i), amounts.get(i)));
      }
      units.add(unit.get());
      values[i] = Double.parseDouble(amount.group(1));
      if (hasBlend && values[i] < 0) {
        throw new OutOfDomainException(
            "The amount of " + fluids.get(i) + " must be 0 or more, not " + values[i], 0);
      }
    }
    if (units.size() > 1) {
      throw new InvalidInputException("Write every amount in the same unit: " + reference);
    }
    Optional<Basis> stated = units.stream().findAny().flatMap(AmountUnit::basis);
    Basis counted = AmountUnit.agreed(basis, stated).orElse(Basis.MOLE);
    return hasBlend
        ? Blends.mix(fluids, values, counted)
        : of(fluids.stream().map(Fluid.class::cast).toList(), values, counted);
  }

  /** A number of the 400 or 500 series can mean nothing else, so its near matches are blends. */
  private static Optional<Substance> blend(String name, KnownFluids known) {
    Optional<Mixture> blend = Blends.find(name);
    if (blend.isEmpty() && Catalogue.key(name).matches("r[45]\\d\\d[a-z]?") && !known.knows(name)) {
      throw new UnknownNameException("blend", name.strip(), Blends.names());
    }
    return blend.map(Substance.class::cast);
  }

  /** Returns one component as the pure fluid. With no amounts the composition is open. */
  public static Substance of(List<Fluid> fluids, double[] amounts, Basis basis) {
    if (fluids.size() > 1) {
      return amounts.length == 0 ? Mixture.of(fluids) : Mixture.of(fluids).by(basis, amounts);
    }
    if (amounts.length > 0 && !(amounts[0] > 0 && Double.isFinite(amounts[0]))) {
      throw new OutOfDomainException(
          "The amount of " + fluids.get(0) + " must be finite and above 0, not " + amounts[0], 0);
    }
    return fluids.get(0);
  }

  /** Finds a fluid, also by the shorthand of a gas analysis: C1, C2, C3, iC4, nC4 and so on. */
  public static Fluid component(String name, KnownFluids known) {
    String text = name.strip();
    return known.find(
        DEFINITION.matcher(text).matches()
            ? text.substring(1, text.length() - 1)
            : alkane(text, false).orElse(text));
  }

  /** Finds the one bundled fluid that a name or that shorthand can mean. */
  public static Optional<Fluid> named(String name) {
    if (name.codePoints().noneMatch(Character::isLetterOrDigit)) {
      return Optional.empty();
    }
    return Fluids.named(alkane(name.strip(), false).orElse(name));
  }

  /** Returns the position of the component that a file means by a name; -1 if there is none. */
  public static int indexOf(List<Fluid> components, String name) {
    String text = name.strip();
    List<Predicate<Fluid>> tests =
        List.of(
            fluid -> fluid.name().equalsIgnoreCase(text),
            fluid -> Fluids.isNameOf(fluid, text),
            fluid -> alkane(text, true).equals(Optional.of(fluid.name())));
    return tests.stream()
        .flatMapToInt(
            test -> IntStream.range(0, components.size()).filter(i -> test.test(components.get(i))))
        .findFirst()
        .orElse(-1);
  }

  /** In an analysis C7 is a cut and not heptane; in a table of data on heptane it is that. */
  private static Optional<String> alkane(String text, boolean normalByDefault) {
    Matcher code = CARBON_NUMBER.matcher(text);
    int carbons = code.matches() ? Integer.parseInt(code.group(2)) : 0;
    if (carbons == 0 || carbons > ALKANES.size()) {
      return Optional.empty();
    }
    String prefix = code.group(1).toLowerCase(Locale.ROOT);
    return prefix.isEmpty() && carbons > MAX_UNBRANCHED && !normalByDefault
        ? Optional.empty()
        : Optional.of((prefix.equals("i") ? "iso" : "") + ALKANES.get(carbons - 1));
  }

  private static String name(String part) {
    int colon = part.indexOf(':', part.lastIndexOf(']') + 1);
    return colon < 0 ? part : part.substring(0, colon);
  }

  /** Splits at the commas that are not within a name, such as that of 1,2-dichloroethane. */
  private static List<String> parts(String reference, KnownFluids known) {
    String[] pieces = SEPARATOR.split(reference, -1);
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < pieces.length; i++) {
      String part = pieces[i];
      String joined = part;
      for (int j = i + 1; j < pieces.length && isWithinName(joined, pieces[j]); j++) {
        joined += "," + pieces[j];
        if (known.knows(name(joined))) {
          part = joined;
          i = j;
          break;
        }
      }
      if (part.isBlank()) {
        throw new InvalidInputException(
            "'" + reference + "' has an empty component. Write no spaces, as in " + EXAMPLE);
      }
      if (!parts.isEmpty()
          && parts.get(parts.size() - 1).contains(":")
          && part.matches("\\d+(\\s*\\S*%|;.*)?")) {
        throw new InvalidInputException(
            "Commas part the components of '%s': write decimal points, as in %s"
                .formatted(reference, EXAMPLE));
      }
      parts.add(part);
    }
    return parts;
  }

  /** Within a name, a comma stands between locants, as in 1,2-, N,N- or (2R,3S). */
  private static boolean isWithinName(String before, String after) {
    return before.matches("([^:]*[^\\p{L}\\d:])?" + LOCANT)
        && after.matches("\\d.*|" + LOCANT + "([-)].*)?");
  }
}
