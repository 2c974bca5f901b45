package lamp.benchmark;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lamp.it.Command;

/**
 * One measurement, which fills the {@link Table} of its label. To add one, write a method {@code
 * static void someName(Bench bench)}, not private and with a {@link Summary}, in a class of this
 * package whose name ends in {@code Sections}. Its label is then {@code some-name}.
 */
record Section(Method method) {
  private static final String PACKAGE = Section.class.getPackageName();

  /** Every section, in the order of their labels. */
  static List<Section> all() throws IOException {
    Path sources = Command.home().resolve("benchmarks/src/main/java/" + PACKAGE.replace('.', '/'));
    Map<String, Section> sections = new TreeMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(sources, "*Sections.java")) {
      for (Path file : files) {
        for (Method method : classOf(file).getDeclaredMethods()) {
          Section section = new Section(method);
          if (isSection(method) && sections.put(section.label(), section) != null) {
            throw new IllegalStateException("Two sections are named " + section.label() + ".");
          }
        }
      }
    }
    return List.copyOf(sections.values());
  }

  String label() {
    return method.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }

  String summary() {
    Summary summary = method.getAnnotation(Summary.class);
    return summary == null ? "" : summary.value();
  }

  boolean charted() {
    Summary summary = method.getAnnotation(Summary.class);
    return summary != null && summary.charted();
  }

  /** A failure is noted, and does not end the other sections. */
  void run(Bench bench) {
    try {
      method.invoke(null, bench);
    } catch (InvocationTargetException e) {
      bench.noteFailure();
      System.err.println(label() + " failed: " + e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot call " + method, e);
    }
  }

  private static Class<?> classOf(Path source) {
    try {
      return Class.forName(PACKAGE + "." + source.getFileName().toString().replace(".java", ""));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(source + " is not compiled. Build again.", e);
    }
  }

  private static boolean isSection(Method method) {
    return Modifier.isStatic(method.getModifiers())
        && !Modifier.isPrivate(method.getModifiers())
        && method.getReturnType() == void.class
        && List.of(method.getParameterTypes()).equals(List.of(Bench.class));
  }
}
