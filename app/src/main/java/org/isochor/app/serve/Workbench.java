package org.isochor.app.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.isochor.api.PropertyEngine;

/** A running server, on the loopback address. */
public final class Workbench implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  /** These only read and write; they also bound how many bodies are being read at once. */
  private static final int MAX_HTTP_THREADS = 48;

  private final Server server;
  private final URI url;

  private Workbench(Server server, URI url) {
    this.server = server;
    this.url = url;
  }

  /**
   * Starts to listen on a port, or on any free one if that is 0.
   *
   * @throws UncheckedIOException if the port cannot be had
   */
  public static Workbench start(
      PropertyEngine engine, CommandRunner commands, int port, Limits limits) {
    Server server = new Server(new QueuedThreadPool(MAX_HTTP_THREADS));
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(LOOPBACK);
    connector.setPort(port);
    try {
      connector.open();
    } catch (IOException e) {
      throw new UncheckedIOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
    server.addConnector(connector);
    Guard guard = new Guard();
    server.setHandler(
        new Routes(guard, new Calculator(engine, commands, limits.answerCharacters()), limits));
    // Jetty's own page for a malformed request would repeat parts of it.
    server.setErrorHandler(
        (request, response, callback) -> {
          int status = response.getStatus();
          new Reply(response, callback).json(Answer.refusal(status, HttpStatus.getMessage(status)));
          return true;
        });
    LifeCycle.start(server);
    ServerSocket socket = ((ServerSocketChannel) connector.getTransport()).socket();
    String address = socket.getInetAddress().getHostAddress() + ":" + socket.getLocalPort();
    return new Workbench(server, URI.create("http://" + address + "/" + guard.token() + "/"));
  }

  /** Returns the page's address, which holds the token. */
  public URI url() {
    return url;
  }

  /** Waits until the server is closed, or this thread is interrupted. */
  public void join() {
    try {
      server.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    LifeCycle.stop(server);
  }
}
