package org.isochor.engine.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isochor.api.thermo.Phase;
import org.jspecify.annotations.Nullable;

/** The names that people give to columns. Letter case, spaces and punctuation do not count. */
final class Vocabulary {
  /** What a word before or after a name adds to it. */
  enum Mark {
    LIQUID("liquid liq", "l"),
    VAPOUR("vapour vapor vap gas", "v g"),
    SATURATED("saturated saturation sat coexistence coex", "s"),
    RESIDUAL("residual res excess configurational conf potential pot", "r ex"),
    CALCULATED("calculated computed predicted fitted calc model eos fit pred", "cal"),
    PLAIN(
        "experimental measured observed simulated simulation absolute specific number amount"
            + " molar mass expt meas exp obs sim abs",
        "md mc its90 90 m"),
    UNCERTAIN("", ""),
    /** The uncertainty is a fraction of the value. */
    RELATIVE("", ""),
    /** The name is a volume's, so the density is its reciprocal. */
    VOLUME("", ""),
    /** The name is a symbol and not a word. */
    SYMBOL("", ""),
    /** The letter has other uses, so a unit of another kind rules this meaning out. */
    SHARED("", ""),
    /** The letter has this meaning only with a unit that fits it. */
    RARE("", "");

    private final String eitherSide;
    private final String afterOnly;

    Mark(String eitherSide, String afterOnly) {
      this.eitherSide = eitherSide;
      this.afterOnly = afterOnly;
    }
  }

  /** One meaning of a name. */
  record Term(Kind kind, Set<Mark> marks) {
    boolean is(Mark mark) {
      return marks.contains(mark);
    }

    Term with(Mark mark) {
      Set<Mark> more = EnumSet.of(mark);
      more.addAll(marks);
      return new Term(kind, more);
    }

    Term as(Kind other) {
      return new Term(other, marks);
    }

    Term withoutSide() {
      Set<Mark> fewer = new HashSet<>(marks);
      fewer.removeAll(Set.of(Mark.LIQUID, Mark.VAPOUR));
      return new Term(kind, fewer);
    }

    Role role() {
      Phase side = is(Mark.LIQUID) ? Phase.LIQUID : is(Mark.VAPOUR) ? Phase.VAPOUR : null;
      return new Role(kind, kind.differsByPhase() ? side : null);
    }

    String siUnit() {
      return is(Mark.VOLUME) ? "m3/mol" : kind.siUnit();
    }
  }

  private record Affix(String text, Mark mark, boolean mayLead) {}

  private static final int MOST_AFFIXES = 3;
  private static final int LONGEST_SYMBOL = 3;
  private static final List<String> UNCERTAINTY =
      words(
          "standarduncertainty expandeduncertainty standarddeviation standarderror uncertainty"
              + " uncert stderr stddev stdev error sigma unc err std sd pm");
  private static final Map<String, List<Term>> NAMES = new HashMap<>();
  private static final List<Affix> AFFIXES = new ArrayList<>();

  static {
    name(Kind.TEMPERATURE, "t temp temperature temperatur temperatura");
    name(Kind.PRESSURE, "p press pres pressure druck pression presion");
    name(Kind.DENSITY, "rho dens density dichte densite densidad");
    name(Kind.DENSITY, "vol volume", Mark.VOLUME);
    name(Kind.DENSITY, "v", Mark.VOLUME, Mark.SHARED);
    name(Kind.DENSITY, "d", Mark.RARE);
    name(Kind.COMPRESSIBILITY_FACTOR, "compressibilityfactor compressionfactor zfactor");
    name(Kind.COMPRESSIBILITY_FACTOR, "pv/rt pvm/rt pv/nrt pv/nkt p/rhort p/rhokt");
    name(Kind.COMPRESSIBILITY_FACTOR, "z", Mark.SHARED);
    name(Kind.ENERGY, "energy internalenergy");
    name(Kind.ENERGY, "u", Mark.SHARED);
    name(Kind.RESIDUAL_ENERGY, "epot eres pe");
    name(Kind.ENTHALPY, "enthalpy");
    name(Kind.ENTHALPY, "h", Mark.SHARED);
    name(Kind.ENTROPY, "entropy");
    name(Kind.ENTROPY, "s", Mark.SHARED);
    name(Kind.CV, "cv heatcapacitycv isochoricheatcapacity heatcapacityatconstantvolume");
    name(Kind.CP, "cp heatcapacitycp isobaricheatcapacity heatcapacityatconstantpressure");
    name(Kind.SPEED_OF_SOUND, "speedofsound soundspeed soundspd soundvelocity velocityofsound sos");
    name(Kind.SPEED_OF_SOUND, "speedsound");
    name(Kind.SPEED_OF_SOUND, "w", Mark.SHARED);
    name(Kind.SPEED_OF_SOUND, "c u a", Mark.RARE);
    name(Kind.SECOND_VIRIAL, "b2 secondvirial secondvirialcoefficient 2ndvirialcoefficient");
    name(Kind.SECOND_VIRIAL, "b", Mark.SHARED);
    name(Kind.VAPORISATION, "hfg hlv dhvap dvaph deltahvap deltavaph deltahv latentheat");
    for (String start : words("h enthalpyof heatof latentheatof")) {
      for (String change : words("vaporisation vaporization vapourisation evaporation")) {
        name(Kind.VAPORISATION, start + change + " " + change + "enthalpy");
      }
    }
    name(Kind.QUALITY, "quality vapourquality vaporquality vapourfraction vaporfraction");
    name(Kind.QUALITY, "q", Mark.SHARED);
    name(Kind.PHASE, "phase");
    name(Kind.FLUID, "fluid substance compound");
    for (Mark mark : Mark.values()) {
      words(mark.eitherSide).forEach(word -> AFFIXES.add(new Affix(word, mark, true)));
      words(mark.afterOnly).forEach(word -> AFFIXES.add(new Affix(word, mark, false)));
    }
  }

  private Vocabulary() {}

  /** Returns what a name can mean, the likeliest first. */
  static List<Term> meanings(String name) {
    String key = key(name);
    List<Term> plain = terms(key);
    if (!plain.isEmpty()) {
      return plain;
    }
    boolean relative =
        key.startsWith("ur") && key(name.substring(0, Math.max(0, name.indexOf('(')))).equals("ur");
    String subject = relative ? key.substring(2) : subjectOfUncertainty(key, name);
    List<Term> uncertain = new ArrayList<>();
    for (Term term : subject == null ? List.<Term>of() : terms(subject)) {
      uncertain.add(term.with(Mark.UNCERTAIN).with(relative ? Mark.RELATIVE : Mark.UNCERTAIN));
    }
    return uncertain;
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
    for (int affixes = 0; affixes <= MOST_AFFIXES; affixes++) {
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

  private static void name(Kind kind, String names, Mark... marks) {
    for (String name : words(names)) {
      Set<Mark> all = EnumSet.noneOf(Mark.class);
      Collections.addAll(all, marks);
      if (name.length() <= LONGEST_SYMBOL) {
        all.add(Mark.SYMBOL);
      }
      NAMES.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Term(kind, all));
    }
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }
}
