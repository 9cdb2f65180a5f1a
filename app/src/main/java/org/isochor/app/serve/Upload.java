package org.isochor.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.jetty.http.HttpStatus.BAD_REQUEST_400;
import static org.eclipse.jetty.http.HttpStatus.PAYLOAD_TOO_LARGE_413;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The content of a file that a request brings. */
final class Upload {
  private static final int MAX_FILES = 16;

  /** A name that means the same on the command line: no folder, option, list or set. */
  private static final Pattern NAME = Pattern.compile("(?![-. ])[^/\\\\:,+=\\p{Cc}]{1,200}(?<! )");

  private final byte[] bytes;

  private Upload(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Reads a request's files, each of which is text or an object that holds it in Base64. */
  static Map<String, Upload> all(JsonNode files) {
    if (!files.isObject() && !files.isMissingNode() && !files.isNull()) {
      throw new Refusal(BAD_REQUEST_400, "files is an object, with each file's text by its name");
    }
    if (files.size() > MAX_FILES) {
      throw new Refusal(PAYLOAD_TOO_LARGE_413, "A request has at most " + MAX_FILES + " files");
    }
    Map<String, Upload> uploads = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> file : files.properties()) {
      String name = file.getKey();
      if (!isName(name)) {
        throw new Refusal(BAD_REQUEST_400, whyNoName(name));
      }
      uploads.put(name, new Upload(content(name, file.getValue())));
    }
    return uploads;
  }

  static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  static String whyNoName(String name) {
    return "'%.200s' cannot be a file's name here. A name has none of / \\ : , + = and starts with neither - nor ."
        .formatted(name);
  }

  private static byte[] content(String name, JsonNode file) {
    if (file.isTextual()) {
      return file.textValue().getBytes(UTF_8);
    }
    if (!file.path("base64").isTextual()) {
      throw new Refusal(BAD_REQUEST_400, name + " must be text, or {\"base64\": \"...\"}");
    }
    try {
      return Base64.getDecoder().decode(file.path("base64").textValue().replaceAll("\\s", ""));
    } catch (IllegalArgumentException e) {
      throw new Refusal(BAD_REQUEST_400, name + " is not Base64: " + e.getMessage());
    }
  }

  int size() {
    return bytes.length;
  }

  InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  String text() {
    String text = new String(bytes, UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Returns what stands for the content in a cache's key. */
  String digest() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
