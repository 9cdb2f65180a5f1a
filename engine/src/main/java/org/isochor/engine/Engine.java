package org.isochor.engine;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.Analysis;
import org.isochor.api.Plugin;
import org.isochor.api.PluginInfo;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataColumn;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Basis;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Provider;
import org.isochor.api.model.Substance;
import org.isochor.api.report.Report;
import org.isochor.api.report.Reproduction;
import org.isochor.api.study.CheckReport;
import org.isochor.api.study.Comparer;
import org.isochor.api.study.Fitter;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.bind.Functions;
import org.isochor.engine.bind.OwnValues;
import org.isochor.engine.bind.mixture.MixtureBinder;
import org.isochor.engine.check.CheckKit;
import org.isochor.engine.data.ComputedTables;
import org.isochor.engine.data.DataFiles;
import org.isochor.engine.data.binary.BinaryFiles;
import org.isochor.engine.fluids.Blends;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.fluids.KnownFluids;
import org.isochor.engine.fluids.Mixtures;
import org.isochor.engine.formula.Formulas;
import org.isochor.engine.plugin.Catalogue;
import org.isochor.engine.plugin.LoadedPlugin;
import org.isochor.engine.plugin.PluginLoader;
import org.isochor.engine.store.ModelReferences;
import org.isochor.engine.store.SavedFits;
import org.isochor.engine.study.Studies;
import org.isochor.engine.study.scoring.MixtureTables;
import org.isochor.engine.transport.BundledConstants;
import org.jspecify.annotations.Nullable;

/**
 * The provider of {@link PropertyEngine}: a catalogue of plugins, and the way to each subsystem.
 */
public final class Engine implements PropertyEngine {
  private final Catalogue catalogue;
  private final List<Fluid> addedFluids;
  private final boolean findsFiles;
  private final KnownFluids known = new KnownFluids(this::otherFluids);

  /** Finds the plugins on the module path and the class path. */
  public Engine() {
    this(new PluginLoader(Catalogue.EMPTY).discover(), List.of(), /* findsFiles= */ true);
  }

  private Engine(Catalogue catalogue, List<Fluid> addedFluids, boolean findsFiles) {
    this.findsFiles = findsFiles;
    this.addedFluids = addedFluids;
    this.catalogue = catalogue;
  }

  @Override
  public PropertyEngine withPlugins(Path jarOrFolder) {
    return new Engine(new PluginLoader(catalogue).add(jarOrFolder), addedFluids, findsFiles);
  }

  @Override
  public PropertyEngine withPlugin(Plugin plugin) {
    return new Engine(new PluginLoader(catalogue).add(plugin), addedFluids, findsFiles);
  }

  @Override
  public PropertyEngine withFluids(List<Fluid> fluids) {
    return new Engine(
        catalogue, Stream.concat(fluids.stream(), addedFluids.stream()).toList(), findsFiles);
  }

  @Override
  public PropertyEngine withoutFiles() {
    return new Engine(catalogue, addedFluids, /* findsFiles= */ false);
  }

  /**
   * A file's substance hides a plugin's, which may be spelt otherwise and would miss its values.
   */
  private List<Fluid> otherFluids() {
    Set<String> added =
        addedFluids.stream().flatMap(fluid -> fluid.cas().stream()).collect(Collectors.toSet());
    return Stream.concat(
            addedFluids.stream(),
            catalogue.plugins().stream()
                .flatMap(plugin -> plugin.fluids().stream())
                .filter(fluid -> fluid.cas().filter(added::contains).isEmpty()))
        .toList();
  }

  @Override
  public List<PluginInfo> plugins() {
    return catalogue.plugins().stream().<PluginInfo>map(Info::new).toList();
  }

  @Override
  public List<String> pluginProblems() {
    return catalogue.problems();
  }

  @Override
  public List<ModelChoice> models() {
    return catalogue.models();
  }

  @Override
  public ModelChoice model(String reference) {
    ModelReferences models = new ModelReferences(catalogue);
    return findsFiles ? models.find(reference) : models.installed(reference);
  }

  @Override
  public ModelChoice readModel(String name, String text) {
    return new ModelReferences(catalogue).read(name, text);
  }

  @Override
  public ModelChoice defaultModel(Substance substance) {
    return findDefault(substance)
        .orElseThrow(
            () ->
                new MissingParametersException(
                    "No installed plugin has a default model for "
                        + substance.name()
                        + ": name a model (-m). 'isochor models' lists them",
                    List.of()));
  }

  private Optional<ModelChoice> findDefault(Substance substance) {
    return catalogue.bestDefault(model -> covers(model, substance));
  }

  private boolean covers(ModelChoice model, Substance substance) {
    try {
      bindSubstance(model, substance);
      return true;
    } catch (MissingParametersException lacking) {
      return false;
    }
  }

  @Override
  public List<Fluid> fluids() {
    return Fluids.all();
  }

  @Override
  public List<Mixture> blends() {
    return Blends.all();
  }

  @Override
  public Fluid fluid(String reference) {
    return known.find(reference);
  }

  @Override
  public Mixture mixture(String reference) {
    Substance substance = substance(reference);
    return substance instanceof Mixture mixture ? mixture : Mixture.of(substance.components());
  }

  @Override
  public Substance substance(String reference) {
    return substance(reference, Optional.empty());
  }

  @Override
  public Substance substance(String reference, Basis basis) {
    return substance(reference, Optional.of(basis));
  }

  private Substance substance(String reference, Optional<Basis> basis) {
    return findsFiles && Mixtures.namesFile(reference)
        ? DataFiles.components(Path.of(reference), basis, known)
        : Mixtures.find(reference, basis, known);
  }

  @Override
  public BoundMixture bindMixture(ModelChoice model, Mixture mixture) {
    List<Fluid> own =
        mixture.components().stream()
            .filter(
                fluid ->
                    model.componentModels().keySet().stream()
                        .noneMatch(name -> Fluids.isNameOf(fluid, name)))
            .toList();
    return MixtureBinder.bind(Engine::bindPure, fromSource(model, own), mixture);
  }

  @Override
  public BoundFluid bind(ModelChoice model, Fluid fluid) {
    Binder.requirePure(model, fluid);
    return bindPure(OwnValues.alone(model, fluid), fluid);
  }

  private static ModelChoice fromSource(ModelChoice model, List<Fluid> fluids) {
    return model.source().isEmpty() ? model : model.source().get().applyTo(model, fluids);
  }

  private static BoundFluid bindPure(ModelChoice model, Fluid fluid) {
    SavedFits.requireOwnFluid(model, fluid);
    BoundFluid bound = Binder.bind(fromSource(model, List.of(fluid)), fluid);
    // A plugin's author runs the whole kit; a formula is used as soon as it is typed.
    if (ModelReferences.isFormula(model)) {
      CheckKit.requireIdealGasLimit(bound);
    }
    return bound;
  }

  @Override
  public void save(BoundFluid fluid, Path file) {
    SavedFits.save(fluid, file);
  }

  @Override
  public void save(BoundSubstance bound, Path file) {
    SavedFits.save(bound, file);
  }

  @Override
  public String savedText(BoundSubstance bound) {
    return SavedFits.text(bound);
  }

  @Override
  public DoubleUnaryOperator function(String formula, String variable) {
    Expr symbol = Expr.symbol(variable);
    return Functions.compile(Formulas.expression(formula, Map.of(variable, symbol)), symbol);
  }

  @Override
  public List<ParameterSet> transportSets(Fluid fluid) {
    return BundledConstants.sets(fluid);
  }

  @Override
  public List<DataSet> bundledData(Fluid fluid) {
    return DataFiles.bundled(fluid);
  }

  @Override
  public List<DataSet> referenceData(Substance substance) {
    if (!(substance instanceof Fluid fluid)) {
      return MixtureTables.source(this, (Mixture) substance)
          .map(MixtureTables::of)
          .orElse(List.of());
    }
    List<DataSet> bundled = bundledData(fluid);
    return bundled.isEmpty()
        ? findDefault(fluid)
            .filter(model -> model.forFluid(fluid).model().fluid().isPresent())
            .map(model -> ComputedTables.of(bind(model, fluid)))
            .orElse(bundled)
        : bundled;
  }

  @Override
  public DataSet readData(Path file, Fluid fluid, ReadOptions options) {
    return DataFiles.read(file, fluid, options);
  }

  @Override
  public DataSet readData(String name, InputStream content, Fluid fluid, ReadOptions options) {
    return DataFiles.read(name, content, fluid, options);
  }

  @Override
  public DataSet readData(Path file, Substance substance, ReadOptions options) {
    return DataFiles.read(file, substance, options);
  }

  @Override
  public DataSet readData(
      String name, InputStream content, Substance substance, ReadOptions options) {
    return DataFiles.read(name, content, substance, options);
  }

  @Override
  public List<DataColumn> readColumns(
      String name, InputStream content, Substance substance, ReadOptions options) {
    return DataFiles.columns(name, content, substance, options);
  }

  @Override
  public InputRows readInputs(String name, InputStream content, Fluid fluid, ReadOptions options) {
    return DataFiles.inputs(name, content, fluid, options);
  }

  @Override
  public InputRows readInputs(
      String name, InputStream content, Substance substance, ReadOptions options) {
    return DataFiles.inputs(name, content, substance, options);
  }

  @Override
  public List<BinarySet> readBinarySets(Path file, ModelChoice model, Mixture mixture) {
    return BinaryFiles.read(file, model, mixture);
  }

  @Override
  public Comparer compare(Fluid fluid) {
    return Studies.compare(this, fluid);
  }

  @Override
  public Comparer compare(Substance substance) {
    return Studies.compare(this, substance);
  }

  @Override
  public Fitter fit(ModelChoice model, Fluid fluid) {
    return Studies.fit(this, model, fluid);
  }

  @Override
  public Fitter fit(ModelChoice model, Substance substance) {
    return Studies.fit(this, model, substance);
  }

  @Override
  public Report analyse(
      String id, @Nullable Fluid fluid, List<DataSet> data, Map<String, String> options) {
    Catalogue.OfferedAnalysis offered = catalogue.analysis(id);
    Analysis analysis = offered.analysis();
    Engine engine = seenBy(offered.plugin());
    return offered
        .plugin()
        .call(
            "running " + id,
            () -> analysis.run(new AnalysisInput(engine, analysis, fluid, data, options)));
  }

  @Override
  public List<CheckReport> check(ModelChoice model) {
    return checkKit(model).run();
  }

  @Override
  public CheckReport check(ModelChoice model, Fluid fluid) {
    return checkKit(model).run(fluid);
  }

  @Override
  public CheckReport checkMixture(ModelChoice model, Mixture mixture) {
    return checkKit(model).run(mixture);
  }

  private CheckKit checkKit(ModelChoice model) {
    return new CheckKit(
        model,
        catalogue.plugins().stream()
            .filter(plugin -> plugin.provider().equals(model.provider()))
            .flatMap(plugin -> plugin.metadataGaps().stream())
            .toList(),
        known);
  }

  private Engine seenBy(LoadedPlugin plugin) {
    return new Engine(catalogue.favouring(plugin), addedFluids, findsFiles);
  }

  private final class Info implements PluginInfo {
    private final LoadedPlugin plugin;

    Info(LoadedPlugin plugin) {
      this.plugin = plugin;
    }

    @Override
    public Provider provider() {
      return plugin.provider();
    }

    @Override
    public String requiredApi() {
      return plugin.requiredApi();
    }

    @Override
    public List<ModelChoice> models() {
      return catalogue.modelsOf(plugin);
    }

    @Override
    public List<Analysis> analyses() {
      return plugin.analyses();
    }

    @Override
    public Optional<Reproduction> reproduce() {
      return plugin.reproduce(seenBy(plugin));
    }

    @Override
    public String toString() {
      return plugin.toString();
    }
  }
}
