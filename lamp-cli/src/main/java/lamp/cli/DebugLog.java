package lamp.cli;

import java.util.List;
import lamp.report.Report;
import org.slf4j.LoggerFactory;

/** What a bug report needs. A logger takes longer to set up than a small analysis, so it waits. */
final class DebugLog {
  static final boolean ON = System.getProperty("lamp.log") != null;

  private DebugLog() {}

  /** Names our configuration to Logback, which need not be there, and logs the surroundings. */
  static void start(List<String> words) {
    System.getProperties().putIfAbsent("logback.configurationFile", "lamp/cli/logback.xml");
    if (ON) {
      Runtime runtime = Runtime.getRuntime();
      debug("lamp {} with {} on Java {}", Report.version(), words, Runtime.version());
      debug("{} cores, {} MB of heap", runtime.availableProcessors(), runtime.maxMemory() >> 20);
      debug("Class path: {}", System.getProperty("java.class.path"));
    }
  }

  static void debug(String format, Object... values) {
    if (ON) {
      LoggerFactory.getLogger(Main.class).debug(format, values);
    }
  }
}
