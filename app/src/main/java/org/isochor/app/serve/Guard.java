package org.isochor.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.jetty.http.HttpStatus.FORBIDDEN_403;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/** Lets in only the user who was shown the address, and no other site in that user's browser. */
final class Guard {
  private static final int TOKEN_BYTES = 16;

  /**
   * A site that points its own name at this machine still sends that name. A tunnel's port is free.
   */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost)(:\\d+)?");

  private final String token;

  Guard() {
    byte[] random = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(random);
    token = HexFormat.of().formatHex(random);
  }

  String token() {
    return token;
  }

  /** Returns the parts of the path that follow the token, or refuses the request. */
  List<String> admit(Request request) {
    HttpFields headers = request.getHeaders();
    String host = Objects.requireNonNullElse(headers.get(HttpHeader.HOST), "");
    if (!OWN_HOST.matcher(host).matches()) {
      throw new Refusal(FORBIDDEN_403, "The Host must be 127.0.0.1 or localhost.");
    }
    if (!headers.getValuesList(HttpHeader.ORIGIN).stream()
        .allMatch(("http://" + host)::equalsIgnoreCase)) {
      throw new Refusal(FORBIDDEN_403, "Requests from a page of another Origin are refused.");
    }
    String path = Objects.requireNonNullElse(request.getHttpURI().getDecodedPath(), "");
    List<String> parts = List.of(path.split("/", -1));
    if (parts.size() < 2
        || !MessageDigest.isEqual(parts.get(1).getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw new Refusal(
          FORBIDDEN_403,
          "The token is missing or out of date. Use the address that 'isochor serve' printed.");
    }
    return parts.subList(2, parts.size());
  }
}
