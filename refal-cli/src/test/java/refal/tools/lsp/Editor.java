package refal.tools.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import refal.compiler.Settings;

/** A client that talks to a server in this JVM, in the protocol's own bytes. */
final class Editor implements AutoCloseable {
  /** Only so that a server that never answers is named. */
  private static final int PATIENCE_SECONDS = 60;

  final Path root;
  final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final OutputStream toServer;
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
  private final List<JsonObject> unread = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();
  private int lastId;
  private int version;

  Editor(Path root) throws IOException {
    this.root = root.toRealPath();
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    InputStream in = Channels.newInputStream(up.source());
    OutputStream out = Channels.newOutputStream(down.sink());
    start(
        () ->
            ended.complete(
                Server.serve(Settings.DEFAULT, in, out, new PrintStream(log, true, UTF_8))));
    start(() -> receive(new BufferedInputStream(Channels.newInputStream(down.source()))));
  }

  /**
   * An editor that has started its server on a folder with some files: a name, a text, and so on.
   */
  static Editor with(Path root, String... files) throws IOException {
    Editor editor = new Editor(root);
    for (int i = 0; i < files.length; i += 2) {
      editor.write(files[i], files[i + 1]);
    }
    editor.result("initialize", Map.of("rootUri", editor.uri(""), "capabilities", Map.of()));
    return editor;
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  /** A name with a colon is a URI already. */
  String uri(String name) {
    return name.contains(":") ? name : root.resolve(name).toUri().toString();
  }

  String text(String name) throws IOException {
    return texts.containsKey(name) ? texts.get(name) : Files.readString(root.resolve(name));
  }

  /** Opens a file, and gives its diagnostics. */
  List<String> open(String name) throws IOException {
    return open(name, text(name));
  }

  List<String> open(String name, String text) throws IOException {
    texts.put(name, text);
    Object item =
        Map.of("uri", uri(name), "languageId", "refal", "version", ++version, "text", text);
    tell("textDocument/didOpen", Map.of("textDocument", item));
    return diagnostics(name, version);
  }

  /** Types over the first place that holds a text, and gives the file's diagnostics. */
  List<String> replace(String name, String old, String typed) throws IOException {
    String text = text(name);
    int start = text.indexOf(old);
    Object range =
        Map.of("start", position(text, start), "end", position(text, start + old.length()));
    texts.put(name, text.substring(0, start) + typed + text.substring(start + old.length()));
    tell(
        "textDocument/didChange",
        Map.of(
            "textDocument", Map.of("uri", uri(name), "version", ++version),
            "contentChanges", List.of(Map.of("range", range, "text", typed))));
    return diagnostics(name, version);
  }

  /** The next diagnostics of a file, each as its code and the text that it spans. */
  List<String> diagnostics(String name) throws IOException {
    return diagnostics(name, -1);
  }

  private List<String> diagnostics(String name, int ofVersion) throws IOException {
    JsonObject params =
        await(
                message ->
                    message.get("params") instanceof JsonObject it
                        && it.has("diagnostics")
                        && it.get("uri").getAsString().equals(uri(name))
                        && (ofVersion < 0
                            || (it.has("version") && it.get("version").getAsInt() == ofVersion)))
            .getAsJsonObject("params");
    List<String> found = new ArrayList<>();
    for (JsonObject one : objects(params.get("diagnostics"))) {
      int[] span = span(text(name), one.get("range"));
      found.add(one.get("code").getAsString() + " " + text(name).substring(span[0], span[1]));
    }
    return found;
  }

  /** The parameters for the place in a file that a bar marks in a part of its text. */
  Map<String, Object> at(String name, String marked) throws IOException {
    int start = text(name).indexOf(marked.replace("|", ""));
    assertTrue(start >= 0, marked);
    Object position = position(text(name), start + marked.indexOf('|'));
    return new HashMap<>(
        Map.of(
            "textDocument", Map.of("uri", uri(name)),
            "position", position,
            "range", Map.of("start", position, "end", position),
            "options", Map.of("tabSize", 2, "insertSpaces", true),
            "context",
                Map.of("includeDeclaration", true, "diagnostics", List.of(), "triggerKind", 1)));
  }

  JsonElement ask(String method, String name, String marked) throws IOException {
    return result("textDocument/" + method, at(name, marked));
  }

  /** The answer to a request for locations, each as {@code file:line:text}, sorted. */
  List<String> places(String method, String name, String marked) throws IOException {
    List<String> places = new ArrayList<>();
    for (JsonObject place : objects(ask(method, name, marked))) {
      String file = name(place.get("uri").getAsString());
      int[] span = span(text(file), place.get("range"));
      long line = 1 + text(file).substring(0, span[0]).chars().filter(c -> c == '\n').count();
      places.add(file + ":" + line + ":" + text(file).substring(span[0], span[1]));
    }
    return places.stream().sorted().toList();
  }

  /** The texts that the files would have after a workspace edit. */
  Map<String, String> after(JsonElement edit) throws IOException {
    Map<String, String> changed = new HashMap<>();
    for (var entry : edit.getAsJsonObject().getAsJsonObject("changes").entrySet()) {
      changed.put(name(entry.getKey()), after(name(entry.getKey()), entry.getValue()));
    }
    return changed;
  }

  String after(String name, JsonElement edits) throws IOException {
    String old = text(name);
    StringBuilder text = new StringBuilder(old);
    objects(edits).stream()
        .sorted(Comparator.comparing(edit -> -span(old, edit.get("range"))[0]))
        .forEach(
            edit -> {
              int[] span = span(old, edit.get("range"));
              text.replace(span[0], span[1], edit.get("newText").getAsString());
            });
    return text.toString();
  }

  JsonElement result(String method, Object params) throws IOException {
    JsonObject response = response(request(method, params));
    assertNull(response.get("error"));
    return response.get("result");
  }

  int request(String method, Object params) throws IOException {
    send(
        new Gson()
            .toJson(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params)));
    return lastId;
  }

  JsonObject response(Object id) {
    return await(
        message ->
            !message.has("method") && String.valueOf(message.get("id")).equals(String.valueOf(id)));
  }

  void tell(String method, Object params) throws IOException {
    send(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  void send(String body) throws IOException {
    sendRaw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  void sendRaw(String bytes) throws IOException {
    toServer.write(bytes.getBytes(UTF_8));
  }

  /** The messages that the server has shown before its last answer. */
  List<String> shown() {
    return unread.stream()
        .map(JsonObject::toString)
        .filter(it -> it.contains("window/showMessage"))
        .toList();
  }

  static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** Also holds that the server met no fault of its own. */
  @Override
  public void close() throws IOException {
    toServer.close();
    ended.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    assertEquals("", log.toString(UTF_8));
  }

  private String name(String uri) {
    return texts.containsKey(uri)
        ? uri
        : root.relativize(Path.of(java.net.URI.create(uri)))
            .toString()
            .replace(File.separatorChar, '/');
  }

  private JsonObject await(Predicate<JsonObject> wanted) {
    for (int i = 0; ; i++) {
      if (i == unread.size()) {
        try {
          unread.add(inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS));
        } catch (InterruptedException e) {
          throw new AssertionError(e);
        }
        assertNotNull(unread.get(i), () -> "no answer among " + unread + log.toString(UTF_8));
      }
      if (wanted.test(unread.get(i))) {
        return unread.remove(i);
      }
    }
  }

  private void receive(InputStream in) {
    try {
      StringBuilder header = new StringBuilder();
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (header.append((char) c).toString().endsWith("\r\n\r\n")) {
          byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
          inbox.add(JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject());
          header.setLength(0);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object position(String text, int offset) {
    String before = text.substring(0, offset);
    long line = before.chars().filter(c -> c == '\n').count();
    return Map.of("line", line, "character", offset - before.lastIndexOf('\n') - 1);
  }

  private static int[] span(String text, JsonElement range) {
    return Stream.of("start", "end")
        .map(end -> range.getAsJsonObject().getAsJsonObject(end))
        .mapToInt(
            position -> {
              int at = 0;
              for (int line = position.get("line").getAsInt(); line > 0; line--) {
                at = text.indexOf('\n', at) + 1;
              }
              return at + position.get("character").getAsInt();
            })
        .toArray();
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }
}
