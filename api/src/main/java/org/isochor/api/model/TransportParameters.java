package org.isochor.api.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The constants of entropy scaling, which every model takes beside its own parameters. They are
 * set, fitted and saved by name, like those; where they are not given, the fluid's bundled ones
 * apply.
 *
 * @since 1.1
 */
public final class TransportParameters {
  private static final List<Parameter> VISCOSITY =
      Stream.concat(
              common("viscosity_"),
              Stream.of(
                  Parameter.of("viscosity_sigma", "m")
                      .describedAs("Lennard-Jones diameter of the dilute gas")
                      .positive()
                      .fixed(),
                  Parameter.of("viscosity_epsilon", "K")
                      .describedAs("Lennard-Jones well depth of the dilute gas")
                      .positive()
                      .fixed()))
          .toList();
  private static final List<Parameter> CONDUCTIVITY = common("conductivity_").toList();

  private TransportParameters() {}

  /** Returns the constants of viscosity. */
  public static List<Parameter> viscosity() {
    return VISCOSITY;
  }

  /** Returns the constants of thermal conductivity. */
  public static List<Parameter> conductivity() {
    return CONDUCTIVITY;
  }

  /** Returns the names to offer for an unknown one: these constants only if it may mean one. */
  static List<String> namesBeside(Stream<Parameter> own, String unknown) {
    String lower = unknown.toLowerCase(Locale.ROOT);
    boolean meant = lower.contains("visc") || lower.contains("conduc");
    return (meant ? Stream.concat(own, all()) : own).map(Parameter::name).toList();
  }

  private static Stream<Parameter> all() {
    return Stream.concat(VISCOSITY.stream(), CONDUCTIVITY.stream());
  }

  /** Returns the constant of that name, if there is one. */
  public static Optional<Parameter> named(String name) {
    return all().filter(parameter -> parameter.name().equals(name)).findFirst();
  }

  private static Stream<Parameter> common(String prefix) {
    return Stream.of(
        number(prefix + "n1", "coefficient of s"),
        number(prefix + "n2", "coefficient of s^1.5"),
        number(prefix + "n3", "coefficient of s^2"),
        number(prefix + "n4", "coefficient of s^2.5"),
        number(prefix + "m1", "coefficient of s Tc/T").fixed(),
        number(prefix + "m2", "coefficient of s^2 Tc/T").fixed(),
        number(prefix + "d1", "coefficient of Tc/T in the dilute gas").fixed(),
        number(prefix + "d2", "coefficient of (Tc/T)^2 in the dilute gas").fixed(),
        number(prefix + "xi", "divisor of s").positive().fixed(),
        number(prefix + "smax", "s beyond which the series goes on straight").positive().fixed(),
        number(prefix + "taumax", "Tc/T beyond which the dilute gas's factor is held")
            .positive()
            .fixed());
  }

  private static Parameter number(String name, String description) {
    return Parameter.of(name, "1").describedAs(description);
  }
}
