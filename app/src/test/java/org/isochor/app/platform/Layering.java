package org.isochor.app.platform;

import static com.tngtech.archunit.lang.conditions.ArchConditions.dependOnClassesThat;
import static com.tngtech.archunit.lang.conditions.ArchConditions.not;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.thermo.ReferenceState;

/** The rules of the architecture. Each comes with classes that break it. */
@SuppressWarnings("ImmutableEnumChecker")
enum Layering {
  API_NEEDS_ONLY_THE_JDK(
      onlyUses("org.isochor.api.."), "api.Bad { org.isochor.engine.Engine field; }"),
  ENGINE_NEEDS_ONLY_THE_API_AND_ITS_LIBRARIES(
      onlyUses(
          "org.isochor.engine..",
          "javax.xml..",
          "org.objectweb.asm..",
          "org.apache.commons..",
          "com.fasterxml.jackson..",
          "org.dhatim.fastexcel.."),
      "engine.Bad { picocli.CommandLine field; }"),
  ONLY_APP_DRAWS(
      noClasses()
          .that()
          .resideOutsideOfPackage("org.isochor.app..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("java.awt.."),
      "engine.Bad { java.awt.Color field; }"),
  PLUGINS_NEED_ONLY_THE_API_AND_COMMONS_MATH(
      onlyUses("org.isochor.plugin..", "org.apache.commons.math3.."),
      "plugin.one.Bad { org.isochor.engine.Engine field; }"),
  PLUGINS_STAND_APART(
      slices().matching("org.isochor.plugin.(*)..").should().notDependOnEachOther(),
      "plugin.one.Bad { org.isochor.plugin.two.Other field; }",
      "plugin.two.Other {}"),
  APP_GOES_THROUGH_THE_API(
      noClasses()
          .that()
          .resideInAPackage("org.isochor.app..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("org.isochor.engine..", "org.isochor.plugin.."),
      "app.Bad { org.isochor.plugin.two.Other field; }",
      "plugin.two.Other {}"),
  NO_PACKAGE_CYCLES(
      slices().matching("org.isochor.(**)").should().beFreeOfCycles(),
      "engine.Bad { org.isochor.engine.inner.Other field; }",
      "engine.inner.Other { org.isochor.engine.Bad field; }"),
  THE_ENGINE_KEEPS_ITS_ORDER(
      classes()
          .that()
          .resideInAPackage("org.isochor.engine.*..")
          .should(
              useOnlyEarlierOf(
                  "numeric",
                  "graph",
                  "compile",
                  "solve",
                  "mixture",
                  "fluids",
                  "transport",
                  "json",
                  "data",
                  "formula",
                  "plugin",
                  "store",
                  "bind",
                  "check",
                  "study")),
      "engine.graph.Bad { org.isochor.engine.solve.inner.Other field; }",
      "engine.solve.inner.Other {}"),
  ONLY_APP_USES_THE_CONSOLE(
      noClasses()
          .that()
          .resideOutsideOfPackage("org.isochor.app..")
          .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS),
      "plugin.one.Bad { void run() { System.err.println(); } }"),
  ONLY_APP_ENDS_THE_PROCESS(
      noClasses()
          .that()
          .resideOutsideOfPackage("org.isochor.app..")
          .should()
          .callMethod(System.class, "exit", int.class),
      "engine.Bad { void run() { System.exit(1); } }"),
  FORMULAS_REACH_NO_FILE_NETWORK_OR_CODE(
      classes()
          .that()
          .resideInAPackage("org.isochor.engine.formula")
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage(
              "org.isochor.engine.formula",
              "org.isochor.api..",
              "java.lang",
              "java.util..",
              "org.jspecify..")
          .andShould(
              not(
                  dependOnClassesThat(
                      JavaClass.Predicates.belongToAnyOf(
                          Runtime.class, ProcessBuilder.class, ClassLoader.class, System.class)))),
      "engine.formula.Bad { Object field = new ProcessBuilder(); }"),
  ONLY_A_PLUGIN_NAMES_ITS_MODELS(
      noClasses()
          .that()
          .resideInAnyPackage("org.isochor.engine..", "org.isochor.app..")
          .should(nameAModel()),
      "app.Bad { String field = \"try -m peng-robinson\"; }");

  final ArchRule rule;
  private final String violation;

  /** Takes classes written as a name under org.isochor and a body; the first is named Bad. */
  Layering(ArchRule rule, String... violation) {
    this.rule = rule;
    this.violation = String.join("\n", violation);
  }

  Path compileViolation(Path folder) {
    Build build = new Build(folder);
    for (String line : violation.lines().toList()) {
      String name = line.substring(0, line.indexOf(' '));
      build.source(
          name.replace('.', '/') + ".java",
          line.replaceFirst("(\\S+)\\.(\\w+) ", "package org.isochor.$1; public class $2 "));
    }
    return build.compile("--class-path", System.getProperty("java.class.path")).classes();
  }

  private static ArchRule onlyUses(String layer, String... libraries) {
    Stream<String> everyones = Stream.of(layer, "org.isochor.api..", "java..", "org.jspecify..");
    return classes()
        .that()
        .resideInAPackage(layer)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(Stream.concat(everyones, Stream.of(libraries)).toArray(String[]::new));
  }

  /** A package that is not listed may use none of the engine, and none may use it. */
  private static ArchCondition<JavaClass> useOnlyEarlierOf(String... order) {
    ToIntFunction<JavaClass> layer =
        type ->
            List.of(order)
                .indexOf(type.getPackageName().replaceFirst("org.isochor.engine.(\\w+).*", "$1"));
    return new ArchCondition<>(
        "use only the engine's packages before their own in " + List.of(order)) {
      @Override
      public void check(JavaClass type, ConditionEvents events) {
        for (Dependency use : type.getDirectDependenciesFromSelf()) {
          int used = layer.applyAsInt(use.getTargetClass());
          if (use.getTargetClass().getPackageName().startsWith("org.isochor.engine")
              && (used < 0 || used > layer.applyAsInt(type))) {
            events.add(SimpleConditionEvent.violated(use, use.getDescription()));
          }
        }
      }
    };
  }

  /** ArchUnit does not import strings, so this searches the class file. */
  private static ArchCondition<JavaClass> nameAModel() {
    Pattern ids =
        Pattern.compile(
            Command.ENGINE.models().stream()
                .map(choice -> choice.model().id())
                .filter(id -> !id.equals(ReferenceState.IDEAL_GAS.toString()))
                // An everyday word, which ArchitectureTests looks for as a whole string.
                .filter(id -> !id.equals("reference"))
                .collect(Collectors.joining("|", "(?:", ")(?![a-z])")));
    return new ArchCondition<>("name a model") {
      @Override
      public void check(JavaClass type, ConditionEvents events) {
        try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
          Matcher id = ids.matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
          if (id.find()) {
            events.add(
                SimpleConditionEvent.satisfied(type, type.getName() + " names " + id.group()));
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }
}
