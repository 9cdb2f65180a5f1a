package org.isochor.app.serve;

import static org.eclipse.jetty.http.HttpStatus.METHOD_NOT_ALLOWED_405;
import static org.eclipse.jetty.http.HttpStatus.NOT_FOUND_404;
import static org.eclipse.jetty.http.HttpStatus.OK_200;
import static org.eclipse.jetty.http.HttpStatus.PAYLOAD_TOO_LARGE_413;
import static org.eclipse.jetty.http.HttpStatus.TEMPORARY_REDIRECT_307;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.isochor.api.data.Quantity;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.output.Column;
import org.isochor.app.report.Quantities;

/** Takes each request that the guard admits to the page's files, a command or a job. */
final class Routes extends Handler.Abstract {
  private final Guard guard;
  private final Calculator calculator;
  private final int bodyLimit;
  private final Workers direct;
  private final Workers background;
  private final Jobs jobs = new Jobs();

  /** The unfinished task of each panel of the page, which the panel's next request replaces. */
  private final Map<String, Calculation> slots = new ConcurrentHashMap<>();

  Routes(Guard guard, Calculator calculator, Limits limits) {
    this.guard = guard;
    this.calculator = calculator;
    bodyLimit = limits.bodyBytes();
    direct = new Workers(limits.direct(), "Run it as a job, or on the command line.");
    background = new Workers(limits.jobs(), "The command line has no limit.");
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback)
      throws IOException, InterruptedException, ExecutionException {
    Reply reply = new Reply(response, callback);
    try {
      List<String> path = guard.admit(request);
      if (path.isEmpty()) {
        // The page's own addresses are relative, and need the last slash.
        String folder = "/" + guard.token() + "/";
        Response.sendRedirect(request, response, callback, TEMPORARY_REDIRECT_307, folder, true);
      } else if (!path.get(0).equals("api")) {
        require("GET", request);
        String name = String.join("/", path);
        reply.resource(name.isEmpty() ? "index.html" : name);
      } else if (path.equals(List.of("api", "properties"))) {
        reply.json(propertyNames());
      } else if (path.size() == 2) {
        answerDirectly(request, path.get(1), reply);
      } else if (path.size() > 2 && path.get(1).equals("jobs")) {
        answerForJob(request, path.subList(2, path.size()), reply);
      } else {
        throw unknownRoute();
      }
    } catch (Refusal refusal) {
      reply.json(refusal.answer());
    }
    return true;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure goes to the callback.
  private void answerDirectly(Request request, String route, Reply reply) throws IOException {
    require("POST", request);
    CommandRequest command = CommandRequest.parse(route, body(request));
    String slot = Request.extractQueryParameters(request).getValue("slot");
    Calculation task = direct.submit(progress -> calculator.answer(command, progress));
    if (slot != null) {
      Calculation earlier = slots.put(slot, task);
      if (earlier != null) {
        earlier.cancel();
      }
      task.answer().thenRun(() -> slots.remove(slot, task));
    }
    // Not on the worker's thread, whose interruption would close the connection.
    task.answer()
        .thenAcceptAsync(reply::json, request.getContext())
        .exceptionally(
            failure -> {
              reply.callback().failed(failure);
              return null;
            });
  }

  private void answerForJob(Request request, List<String> path, Reply reply)
      throws IOException, InterruptedException, ExecutionException {
    String name = path.get(0);
    if (path.size() == 3 && path.get(1).equals("files")) {
      require("GET", request);
      reply.written(jobs.file(name, path.get(2)));
    } else if (path.size() > 1) {
      throw unknownRoute();
    } else if (request.getMethod().equals("POST")) {
      CommandRequest command = CommandRequest.parse(name, body(request));
      Calculation task = background.submit(progress -> calculator.answer(command, progress));
      reply.json(jobs.add(command.commandLine(), task));
    } else if (request.getMethod().equals("DELETE")) {
      reply.json(jobs.cancel(name));
    } else {
      require("GET", request);
      reply.json(jobs.status(name));
    }
  }

  /** Gives the page the names that the command line's tables have for the keys. */
  private static Answer propertyNames() {
    Map<String, String> names = new LinkedHashMap<>();
    for (Property property : Property.values()) {
      names.put(property.key(), Column.of(property).description());
    }
    for (Quantity quantity : Quantity.values()) {
      names.putIfAbsent(quantity.key(), Quantities.name(quantity));
    }
    ObjectNode body = Answer.JSON.createObjectNode();
    ArrayNode result = body.putArray("result");
    names.forEach((key, name) -> result.addObject().put("key", key).put("name", name));
    return new Answer(OK_200, body);
  }

  private byte[] body(Request request) throws IOException {
    if (request.getLength() <= bodyLimit) {
      byte[] body = Request.asInputStream(request).readNBytes(bodyLimit + 1);
      if (body.length <= bodyLimit) {
        return body;
      }
    }
    throw new Refusal(
        PAYLOAD_TOO_LARGE_413,
        "The request is larger than the limit of "
            + Limits.describe(bodyLimit)
            + ". Thin the data, or use the command line.");
  }

  private static void require(String method, Request request) {
    if (!request.getMethod().equals(method)) {
      throw new Refusal(METHOD_NOT_ALLOWED_405, "This address takes " + method + ".");
    }
  }

  private static Refusal unknownRoute() {
    return new Refusal(NOT_FOUND_404, "There is no such route.");
  }

  @Override
  protected void doStop() throws Exception {
    direct.close();
    background.close();
    super.doStop();
  }
}
