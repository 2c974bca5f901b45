package lamp.report;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import lamp.testkit.SharedData;

/** One tab of a headless Chromium that this class starts, driven by the DevTools protocol. */
final class Browser {
  private static final int PATIENCE_SECONDS = 120;

  private final Process process;
  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final List<JsonObject> events = new ArrayList<>();
  private WebSocket socket;
  private String session;
  private int calls;

  /** Starts the browser that lamp.browser or LAMP_BROWSER names, or else chromium from the PATH. */
  Browser(Path profile) throws IOException {
    String named = System.getProperty("lamp.browser", System.getenv("LAMP_BROWSER"));
    List<String> command = new ArrayList<>();
    command.add(named != null ? named : SharedData.tool("chromium").toString());
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--hide-scrollbars",
            "--window-size=1100,900",
            "--remote-debugging-port=0",
            "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium does not start as root without it
    }
    command.add("about:blank");
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(profile.resolve("output.txt").toFile())
            .start();
  }

  void connect(Path profile) throws Exception {
    Path announcement = profile.resolve("DevToolsActivePort");
    List<String> address = List.of();
    for (int waited = 0; address.size() < 2; waited++) {
      if (!process.isAlive() || waited > 20 * PATIENCE_SECONDS) {
        throw new IOException("No browser: " + Files.readString(profile.resolve("output.txt")));
      }
      Thread.sleep(50);
      address = Files.exists(announcement) ? Files.readAllLines(announcement) : address;
    }
    URI uri = URI.create("ws://127.0.0.1:" + address.get(0) + address.get(1));
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(uri, new Inbox()).join();
    JsonElement tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .getAsString();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  void open(Path page) throws Exception {
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (events("Page.loadEventFired").isEmpty()) {
      events.add(next());
    }
  }

  JsonElement evaluate(String expression) throws Exception {
    JsonObject answer =
        call(
            "Runtime.evaluate",
            Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
    if (answer.has("exceptionDetails")) {
      throw new AssertionError(answer.toString());
    }
    return answer.getAsJsonObject("result").get("value");
  }

  /** The text of each element that matches and is laid out on the page. */
  List<String> texts(String selector) throws Exception {
    String script =
        "[...document.querySelectorAll(%s)].filter(e => e.getClientRects().length)"
            + ".map(e => e.textContent)";
    return evaluate(script.formatted(new Gson().toJson(selector)))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** Presses and releases the mouse on the middle of the element. */
  void click(String selector) throws Exception {
    String script =
        "{ const e = document.querySelector(%s); e.scrollIntoView({block: 'center'});"
            + " const r = e.getBoundingClientRect(); [r.x + r.width / 2, r.y + r.height / 2] }";
    List<JsonElement> at =
        evaluate(script.formatted(new Gson().toJson(selector))).getAsJsonArray().asList();
    for (String type : List.of("mousePressed", "mouseReleased")) {
      call(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", at.get(0), "y", at.get(1), "button", "left", "clickCount", 1));
    }
  }

  /** Replaces the text of the search box. */
  void search(String text) throws Exception {
    click("#search");
    evaluate("document.activeElement.select()");
    call("Input.insertText", Map.of("text", text));
  }

  /** Makes the screen so many pixels wide. */
  void resize(int width) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  void screenshot(Path file) throws Exception {
    JsonElement clip =
        evaluate(
            "({x: 0, y: 0, width: innerWidth, height: document.documentElement.scrollHeight,"
                + " scale: 1})");
    JsonObject shot =
        call("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip));
    Files.write(file, Base64.getDecoder().decode(shot.get("data").getAsString()));
  }

  /** The events of this kind since the page was opened. */
  List<JsonObject> events(String method) {
    return events.stream()
        .filter(event -> event.has("method") && event.get("method").getAsString().equals(method))
        .toList();
  }

  /** Ends the browser and its children, so that the profile can be deleted. */
  void close() throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    if (socket == null) {
      process.destroy();
    } else {
      socket.sendText("{\"id\": 0, \"method\": \"Browser.close\"}", true);
    }
    if (!process.waitFor(10, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private JsonObject call(String method, Map<String, ?> parameters) throws Exception {
    JsonObject request = new JsonObject();
    request.addProperty("id", ++calls);
    request.addProperty("method", method);
    request.add("params", new Gson().toJsonTree(parameters));
    if (session != null) {
      request.addProperty("sessionId", session);
    }
    socket.sendText(request.toString(), true).join();
    JsonObject message = next();
    for (; !message.has("id"); message = next()) {
      events.add(message);
    }
    if (message.has("error")) {
      throw new IOException(method + " failed: " + message);
    }
    return message.getAsJsonObject("result");
  }

  private JsonObject next() throws Exception {
    String message = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (message == null) {
      throw new IOException("The browser does not answer.");
    }
    return JsonParser.parseString(message).getAsJsonObject();
  }

  private final class Inbox implements WebSocket.Listener {
    private final StringBuilder parts = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      parts.append(part);
      if (last) {
        inbox.add(parts.toString());
        parts.setLength(0);
      }
      from.request(1);
      return null;
    }
  }
}
