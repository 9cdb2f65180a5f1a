package org.isochor.app.docs;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.PropertyEngine;
import org.isochor.app.cli.Cli;

/**
 * Runs the manual's commands in a folder. Java cannot change its working folder, so one other JVM
 * is started there, and serves them all.
 */
final class Shell implements AutoCloseable {
  private static final Pattern WORD = Pattern.compile("(?:'[^']*+'|\"[^\"]*+\"|[^\\s'\"])++");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

  private final Process process;
  private final ObjectOutputStream commands;
  private final ObjectInputStream outputs;

  Shell(Path folder) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    process =
        new ProcessBuilder(java, "-XX:+UseSerialGC", "-cp", classPath, Shell.class.getName())
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    commands = new ObjectOutputStream(process.getOutputStream());
    commands.flush();
    outputs = new ObjectInputStream(process.getInputStream());
  }

  /** Returns what a terminal would show, but for the lines of progress. */
  List<String> run(String command) throws IOException, ClassNotFoundException {
    commands.writeObject(command);
    commands.flush();
    String output = (String) outputs.readObject();
    return output.stripTrailing().lines().filter(line -> !line.startsWith("progress: ")).toList();
  }

  @Override
  public void close() {
    process.destroy();
  }

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    ObjectOutputStream out = new ObjectOutputStream(System.out);
    out.flush();
    ObjectInputStream in = new ObjectInputStream(System.in);
    Server server = new Server();
    try {
      while (true) {
        out.writeObject(server.answer((String) in.readObject()));
        out.flush();
      }
    } catch (EOFException finished) {
      System.exit(0);
    }
  }

  private static final class Server {
    private final PropertyEngine engine = PropertyEngine.load();
    private int exitCode;

    String answer(String command) throws IOException {
      if (command.equals("echo $?")) {
        return Integer.toString(exitCode);
      }
      if (command.matches("(cat|head|tail|printf) .*")) {
        return system(command, "");
      }
      if (!command.matches("(\\./)?isochor( .*)?")) {
        return "A console block runs isochor, cat, head, tail, printf or 'echo $?' alone";
      }
      List<String> words = new ArrayList<>();
      StringWriter screen = new StringWriter();
      StringWriter errors = screen;
      String sink = "";
      Matcher matcher = WORD.matcher(command);
      while (sink.isEmpty() && matcher.find()) {
        String word = matcher.group();
        if (word.equals("2>/dev/null")) {
          errors = new StringWriter();
        } else if (word.startsWith("|") || word.startsWith(">") || word.startsWith("#")) {
          sink = command.substring(matcher.start());
        } else {
          words.add(QUOTED.matcher(word).replaceAll("$1$2"));
        }
      }
      boolean redirected = !sink.isEmpty() && !sink.startsWith("#");
      StringWriter results = redirected ? new StringWriter() : screen;
      String[] arguments = words.subList(1, words.size()).toArray(String[]::new);
      exitCode = Cli.run(engine, arguments, InputStream.nullInputStream(), results, errors);
      return screen + (redirected ? system("cat " + sink, results.toString()) : "");
    }

    private static String system(String command, String input) throws IOException {
      Path file = Files.writeString(Files.createTempFile("isochor", ".txt"), input);
      try {
        Process shell =
            new ProcessBuilder("sh", "-c", command)
                .redirectInput(file.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      } finally {
        Files.delete(file);
      }
    }
  }
}
