package org.isochor.engine.data.heading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that people give to columns. Letter case, spaces and punctuation do not count. */
public final class Vocabulary {
  private record Affix(String text, Qualifier mark, boolean mayLead) {}

  private static final int MAX_AFFIXES = 3;
  private static final int MAX_SYMBOL_LENGTH = 3;
  private static final List<String> UNCERTAINTY =
      words(
          "standarduncertainty expandeduncertainty standarddeviation standarderror uncertainty"
              + " uncert stderr stddev stdev error sigma unc err std sd pm");
  private static final Pattern QUALIFIERS =
      Pattern.compile(
          "[lvg]|(?:"
              + Arrays.stream(Qualifier.values())
                  .flatMap(qualifier -> words(qualifier.eitherSide).stream())
                  .collect(Collectors.joining("|"))
              + "){1,3}(?:phase|side|values?)?");
  private static final Pattern OTHER_MEANINGS =
      Pattern.compile(
          "(?i)\\b(?:ideal|perfect|excess|residual|departure|critical|triple|reduced|reduc|relative|ratio"
              + "|normali[sz]ed|scaled|dimensionless|reciprocal|inverse|log|log10|ln|lg|squared?|dev"
              + "|deviations?|diff|difference|delta|change|drop|offset|correction|gauge|partial|apparent"
              + "|ambient|room|bath|solid|crystal|ice|melting|fusion|sublimation|mixing|formation|kinematic"
              + "|uncertainty|error|std|sd|variance)\\b|[%Δ∆]");
  private static final Map<String, List<Term>> NAMES = new HashMap<>();
  private static final List<Affix> AFFIXES = new ArrayList<>();

  static {
    name(Kind.TEMPERATURE, "t temp temperature temperatur temperatura");
    name(Kind.PRESSURE, "p press pres pressure druck pression presion");
    name(Kind.DENSITY, "rho dens density dichte densite densidad");
    name(Kind.DENSITY, "vol volume", Qualifier.VOLUME);
    name(Kind.DENSITY, "v", Qualifier.VOLUME, Qualifier.AMBIGUOUS);
    name(Kind.DENSITY, "d", Qualifier.NEEDS_UNIT);
    name(Kind.COMPRESSIBILITY_FACTOR, "compressibilityfactor compressionfactor zfactor");
    name(Kind.COMPRESSIBILITY_FACTOR, "pv/rt pvm/rt pv/nrt pv/nkt p/rhort p/rhokt");
    name(Kind.COMPRESSIBILITY_FACTOR, "z", Qualifier.AMBIGUOUS);
    name(Kind.ENERGY, "energy internalenergy");
    name(Kind.ENERGY, "u", Qualifier.AMBIGUOUS);
    name(Kind.RESIDUAL_ENERGY, "epot eres pe");
    name(Kind.ENTHALPY, "enthalpy");
    name(Kind.ENTHALPY, "h", Qualifier.AMBIGUOUS);
    name(Kind.ENTROPY, "entropy");
    name(Kind.ENTROPY, "s", Qualifier.AMBIGUOUS);
    name(Kind.CV, "cv heatcapacitycv isochoricheatcapacity heatcapacityatconstantvolume");
    name(Kind.CP, "cp heatcapacitycp isobaricheatcapacity heatcapacityatconstantpressure");
    name(Kind.SPEED_OF_SOUND, "speedofsound soundspeed soundspd soundvelocity velocityofsound sos");
    name(Kind.SPEED_OF_SOUND, "speedsound");
    name(Kind.SPEED_OF_SOUND, "w", Qualifier.AMBIGUOUS);
    name(Kind.SPEED_OF_SOUND, "c u a", Qualifier.NEEDS_UNIT);
    name(Kind.SECOND_VIRIAL, "b2 secondvirial secondvirialcoefficient 2ndvirialcoefficient");
    name(Kind.SECOND_VIRIAL, "b", Qualifier.AMBIGUOUS);
    name(Kind.VAPORISATION, "hfg hlv dhvap dvaph deltahvap deltavaph deltahv latentheat");
    for (String start : words("h enthalpyof heatof latentheatof")) {
      for (String change : words("vaporisation vaporization vapourisation evaporation")) {
        name(Kind.VAPORISATION, start + change + " " + change + "enthalpy");
      }
    }
    name(Kind.VISCOSITY, "viscosity visc dynamicviscosity dynvisc shearviscosity viscosite");
    name(Kind.VISCOSITY, "eta mu vis", Qualifier.NEEDS_UNIT);
    name(Kind.CONDUCTIVITY, "thermalconductivity thermcond thermalcond thcond tcx");
    name(Kind.CONDUCTIVITY, "conductivity cond lambda kappa k", Qualifier.NEEDS_UNIT);
    name(Kind.QUALITY, "quality vapourquality vaporquality vapourfraction vaporfraction");
    name(Kind.QUALITY, "q", Qualifier.AMBIGUOUS);
    name(Kind.PHASE, "phase");
    name(Kind.FLUID, "fluid substance compound");
    for (Qualifier mark : Qualifier.values()) {
      words(mark.eitherSide).forEach(word -> AFFIXES.add(new Affix(word, mark, true)));
      words(mark.afterOnly).forEach(word -> AFFIXES.add(new Affix(word, mark, false)));
    }
  }

  private Vocabulary() {}

  /** Returns what a name can mean, the likeliest first. */
  static List<Term> meanings(String name) {
    String key = key(name).replaceFirst("(?<=liquid|vapour|vapor|gas)(phase|side)", "");
    List<Term> plain = terms(key);
    if (!plain.isEmpty()) {
      return plain;
    }
    boolean relative =
        key.startsWith("ur") && key(name.substring(0, Math.max(0, name.indexOf('(')))).equals("ur");
    String subject = relative ? key.substring(2) : subjectOfUncertainty(key, name);
    List<Term> uncertain = new ArrayList<>();
    for (Term term : subject == null ? List.<Term>of() : terms(subject)) {
      uncertain.add(
          term.with(Qualifier.UNCERTAIN).with(relative ? Qualifier.RELATIVE : Qualifier.UNCERTAIN));
    }
    return uncertain;
  }

  /** Returns whether a cell only qualifies a name, as "Sat. liquid", "calc." and "±" do. */
  public static boolean isQualifier(String cell) {
    String key = key(cell);
    return !key.isEmpty() && (isBareUncertainty(cell) || QUALIFIERS.matcher(key).matches());
  }

  /** Returns whether text makes a name mean something that is not read, as "ideal gas" does. */
  public static boolean changesMeaning(String text) {
    return OTHER_MEANINGS.matcher(text).find();
  }

  /** Returns whether a name says "uncertainty" without saying of what. */
  static boolean isBareUncertainty(String name) {
    String key = key(name);
    return UNCERTAINTY.contains(key) && !key.equals("sigma");
  }

  private static @Nullable String subjectOfUncertainty(String key, String name) {
    for (String word : UNCERTAINTY) {
      if (key.endsWith(word)) {
        return key.substring(0, key.length() - word.length());
      }
      if (key.startsWith(word)) {
        return key.substring(word.length()).replaceFirst("^(of|in)", "");
      }
    }
    boolean symbol = key.startsWith("u") && name.length() > 1 && "(_".indexOf(name.charAt(1)) >= 0;
    return symbol ? key.substring(1) : null;
  }

  private static List<Term> terms(String key) {
    for (int affixes = 0; affixes <= MAX_AFFIXES; affixes++) {
      List<Term> terms = terms(key, affixes);
      if (!terms.isEmpty()) {
        return terms;
      }
    }
    return List.of();
  }

  private static List<Term> terms(String key, int affixes) {
    if (affixes == 0) {
      return NAMES.getOrDefault(key, List.of());
    }
    for (Affix affix : AFFIXES) {
      int length = affix.text().length();
      List<Term> inner = List.of();
      if (key.endsWith(affix.text())) {
        inner = terms(key.substring(0, key.length() - length), affixes - 1);
      }
      if (inner.isEmpty() && affix.mayLead() && key.startsWith(affix.text())) {
        inner = terms(key.substring(length), affixes - 1);
      }
      List<Term> terms = new ArrayList<>();
      for (Term term : inner) {
        qualified(term, affix).ifPresent(terms::add);
      }
      if (!terms.isEmpty()) {
        return terms;
      }
    }
    return List.of();
  }

  /** Applies an affix, where the two make sense together. */
  private static Optional<Term> qualified(Term term, Affix affix) {
    Term marked = term.with(affix.mark());
    Kind kind = term.kind();
    boolean oneLetter = affix.text().length() == 1;
    boolean pressure = kind == Kind.PRESSURE || kind == Kind.VAPOUR_PRESSURE;
    return Optional.ofNullable(
        switch (affix.mark()) {
          case RESIDUAL ->
              kind == Kind.ENERGY
                  ? marked.as(Kind.RESIDUAL_ENERGY)
                  : kind == Kind.ENTROPY ? marked.as(Kind.RESIDUAL_ENTROPY) : null;
          case SATURATED ->
              pressure
                  ? marked.as(Kind.VAPOUR_PRESSURE)
                  : oneLetter || kind.isLabel() ? null : marked;
          case LIQUID, VAPOUR ->
              pressure && affix.text().startsWith("v")
                  ? marked.as(Kind.VAPOUR_PRESSURE)
                  : kind.differsByPhase() && term.role().side() == null ? marked : null;
          default -> oneLetter && !kind.differsByPhase() ? null : marked;
        });
  }

  private static String key(String name) {
    StringBuilder key = new StringBuilder();
    String spelt = name.replace("′′", "''").replace("''", "vap").replace("+/-", "pm");
    for (int i = 0; i < spelt.length(); i++) {
      char letter = Character.toLowerCase(spelt.charAt(i));
      switch (letter) {
        case 'ρ' -> key.append("rho");
        case 'η' -> key.append("eta");
        case 'μ' -> key.append("mu");
        case 'λ' -> key.append("lambda");
        case 'κ' -> key.append("kappa");
        case 'σ' -> key.append("sigma");
        case 'δ', '∆' -> key.append("delta");
        case '±' -> key.append("pm");
        case '\'', '′' -> key.append("liq");
        case 'é' -> key.append('e');
        case 'ó' -> key.append('o');
        case ' ', '_', '-', '.', ',', '(', ')', '[', ']', '{', '}', '*', '$', '\\', '<', '>' -> {}
        default -> key.append(letter);
      }
    }
    return key.toString();
  }

  private static void name(Kind kind, String names, Qualifier... marks) {
    for (String name : words(names)) {
      Set<Qualifier> all = EnumSet.noneOf(Qualifier.class);
      Collections.addAll(all, marks);
      if (name.length() <= MAX_SYMBOL_LENGTH) {
        all.add(Qualifier.SYMBOL);
      }
      NAMES.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Term(kind, all));
    }
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }
}
