package org.isochor.app.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.ModelChoice;
import org.isochor.app.cli.input.Assignment;

/** Reads what follows -m: models, each perhaps followed by others for single components. */
final class ModelLists {
  private ModelLists() {}

  /**
   * Finds the models of comma-separated lists, in which a file's name may hold commas. Files are
   * labelled without their folders, unless that would confuse two.
   */
  static List<ModelChoice> read(Session session, List<String> lists) {
    List<ModelChoice> models = new ArrayList<>();
    lists.forEach(list -> models.addAll(read(session, list)));
    List<String> names = models.stream().map(model -> new File(model.label()).getName()).toList();
    if (Set.copyOf(names).size() == names.size()) {
      models.replaceAll(model -> model.labelled(new File(model.label()).getName()));
    }
    models.replaceAll(ModelLists::labelledWithComponents);
    return models;
  }

  /** Finds the model of a command that takes one. */
  static ModelChoice one(Session session, String reference) {
    if (!isForComponent(session, reference)) {
      return session.model(reference);
    }
    List<ModelChoice> models = read(session, reference);
    if (models.size() > 1) {
      throw new InvalidInputException("This command takes one model, not " + models.size());
    }
    return labelledWithComponents(models.get(0));
  }

  private static List<ModelChoice> read(Session session, String list) {
    List<ModelChoice> models = new ArrayList<>();
    for (String written :
        session.workspace().isFile(list) ? new String[] {list} : list.split(",", -1)) {
      String reference = written.strip();
      if (!isForComponent(session, reference)) {
        models.add(session.model(reference));
        continue;
      }
      Assignment own = Assignment.parse(reference, "water=MODEL");
      if (models.isEmpty()) {
        throw new InvalidInputException(
            "Name the model of the other components first, as in -m MODEL," + reference);
      }
      ModelChoice last = models.remove(models.size() - 1);
      if (last.componentModels().containsKey(own.name())) {
        throw new InvalidInputException("The model of " + own.name() + " is given twice");
      }
      models.add(last.forComponent(own.name(), session.model(own.value())));
    }
    return models;
  }

  /** The name of a file may hold an equals sign too, as that of a saved fit with a set may. */
  private static boolean isForComponent(Session session, String reference) {
    return reference.matches("[^/\\\\:=]*=.*|[^=]*,[^/\\\\:=]*=.*")
        && !session.workspace().isFile(reference);
  }

  private static ModelChoice labelledWithComponents(ModelChoice model) {
    StringBuilder label = new StringBuilder(model.label());
    model
        .componentModels()
        .forEach(
            (component, own) ->
                label
                    .append(',')
                    .append(component)
                    .append('=')
                    .append(new File(own.label()).getName()));
    return model.labelled(label.toString());
  }
}
