package org.isochor.engine.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isochor.api.Plugin;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Provider;
import org.junit.jupiter.api.Test;

/** Plugins that are loaded only when needed, and their default models. */
class CatalogueTests {
  private final List<String> started = new ArrayList<>();

  @Test
  void onlyThePluginThatListsAModelIsLoaded() {
    Catalogue catalogue =
        of(plugin("a", "models=a1, a2", "a1", "a2"), plugin("b", "models=b1", "b1"));
    assertEquals(List.of(), catalogue.problems());
    assertEquals("a2", catalogue.model("a2").label());
    assertEquals(List.of("a"), started);
    assertEquals(3, catalogue.models().size());
    assertEquals(List.of("a", "b"), started);
  }

  @Test
  void aModelThatIsNotListedIsStillFound() {
    assertEquals("a2", of(plugin("a", "models=a1", "a1", "a2")).model("a2").label());
  }

  @Test
  void aClashIsReportedWhetherOrNotTheModelsAreListed() {
    for (String listing : List.of("", "models=m")) {
      Catalogue catalogue = of(plugin("a", "models=m", "m"), plugin("b", listing, "m"));
      assertTrue(catalogue.problems().get(0).contains("offered by both"));
      assertThrows(InvalidInputException.class, () -> catalogue.model("m"));
    }
  }

  @Test
  void aFailureIsReportedOnceThePluginHasBeenNeeded() {
    Catalogue catalogue = of(plugin("a", "models=m", "Not an id"), plugin("b", "models=b1", "b1"));
    assertThrows(UnknownNameException.class, () -> catalogue.model("m"));
    assertTrue(catalogue.problems().get(0).startsWith("Plugin a was not loaded: 'Not an id'"));
    assertEquals(1, catalogue.models().size());
  }

  @Test
  void aVariantFindsABaseThatIsNotYetLoaded() {
    Plugin building =
        new Plugin() {
          @Override
          public List<Model> models() {
            return List.of();
          }

          @Override
          public List<Model> variants(Function<String, Model> installed) {
            return List.of(installed.apply("a1").variant("v").build());
          }
        };
    Catalogue catalogue = of(plugin("a", "models=a1", "a1"), install("b", "models=v", building));
    assertEquals("v", catalogue.model("v").label());
    assertEquals(List.of(), catalogue.problems());
  }

  @Test
  void theDefaultIsTheHighestRankThatServes() {
    Catalogue catalogue =
        of(
            plugin("a", "models=a1,a2\ndefault.a1=9", "a1", "a2"),
            plugin("b", "models=b1\ndefault.b1=10", "b1"));
    assertEquals(Optional.of("b1"), catalogue.bestDefault(any -> true).map(ModelChoice::label));
    assertEquals(List.of("b"), started);
    assertEquals("a1", catalogue.bestDefault(m -> !m.label().equals("b1")).orElseThrow().label());
    assertEquals(Optional.empty(), catalogue.bestDefault(m -> m.label().equals("a2")));
    assertThrows(InvalidInputException.class, () -> plugin("c", "default.c1=best", "c1"));
  }

  private static Catalogue of(InstalledPlugin... plugins) {
    return new Catalogue(List.of(plugins), List.of());
  }

  private InstalledPlugin plugin(String id, String properties, String... models) {
    return install(
        id,
        properties,
        () ->
            Stream.of(models).map(each -> Model.builder(each).alphar(Expr.of(0)).build()).toList());
  }

  private InstalledPlugin install(String id, String properties, Plugin plugin) {
    Resources resources =
        path -> new ByteArrayInputStream(properties.getBytes(StandardCharsets.UTF_8));
    return new InstalledPlugin(
        id,
        Metadata.read(id, resources, new Provider(id, "1.0.0", "")),
        resources,
        () -> {
          started.add(id);
          return plugin;
        });
  }
}
