package lamp.it.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AbstractModifier;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiMethod;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** By japicmp, code that compiled or linked against a release's public packages still does. */
class PublicClassesIT {
  private static final Checkout CURRENT = Checkout.current();
  private static final Set<AccessModifier> HIDDEN =
      Set.of(AccessModifier.PRIVATE, AccessModifier.PACKAGE_PROTECTED);

  @TempDir Path folder;

  @Test
  void everyReleasedClassAndMemberIsKept() throws IOException {
    for (Checkout release : Releases.built()) {
      assertEquals(List.of(), breaks(jars(release), jars(CURRENT)), "Since " + release);
    }
  }

  @Test
  void aRemovedMethodIsFound() throws Exception {
    assertEquals(
        List.of("lamp.api.Step.prunes: METHOD_REMOVED"),
        breaksAfter("lamp.api.Step", type -> type.removeMethod(type.getDeclaredMethod("prunes"))));
  }

  @Test
  void aMethodRemovedFromANestedClassIsFound() throws Exception {
    String builder = "lamp.api.Transactions$Builder";
    assertEquals(
        List.of(builder + ".addRow: METHOD_REMOVED"),
        breaksAfter(builder, type -> type.removeMethod(type.getDeclaredMethod("addRow"))));
  }

  @Test
  void aRemovedConstructorCountsOnlyIfItWasVisible() throws Exception {
    Edit removal = type -> type.removeConstructor(type.getDeclaredConstructors()[0]);
    assertEquals(List.of(), breaksAfter("lamp.api.Step", removal));
    assertEquals(
        List.of("lamp.api.ItemStack constructor: CONSTRUCTOR_REMOVED"),
        breaksAfter("lamp.api.ItemStack", removal).stream()
            .filter(it -> it.contains("REMOVED"))
            .toList());
  }

  @Test
  void anAbstractMethodAddedToAPluginInterfaceIsFound() throws Exception {
    assertEquals(
        List.of("lamp.api.RootSearch.extra: METHOD_ADDED_TO_INTERFACE"),
        breaksAfter(
            "lamp.api.RootSearch", type -> type.addMethod(CtNewMethod.make("int extra();", type))));
  }

  private interface Edit {
    void apply(CtClass type) throws Exception;
  }

  /** Compares a release's lamp-api with this version's, in which one class has been edited. */
  private List<String> breaksAfter(String className, Edit edit) throws Exception {
    Path edited = Files.copy(CURRENT.jar("lamp-api"), folder.resolve(className + ".jar"));
    ClassPool pool = new ClassPool(true);
    pool.insertClassPath(CURRENT.jar("lamp-api").toString());
    CtClass type = pool.get(className);
    edit.apply(type);
    try (FileSystem jar = FileSystems.newFileSystem(edited)) {
      Files.write(jar.getPath(className.replace('.', '/') + ".class"), type.toBytecode());
    }
    return breaks(List.of(Releases.built().get(0).jar("lamp-api")), List.of(edited));
  }

  private static List<Path> jars(Checkout checkout) throws IOException {
    List<Path> jars = checkout.modules().stream().map(checkout::jar).toList();
    for (Path jar : jars) {
      if (!Files.exists(jar)) {
        SharedData.absent(jar + " was left out of this build.");
      }
    }
    return jars;
  }

  private static List<String> breaks(List<Path> before, List<Path> after) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    // Only classes that users cannot see extend Spark's, which are not on this class path.
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    List<JApiClass> released =
        new JarArchiveComparator(options)
            .compare(archives(before), archives(after)).stream()
                .filter(type -> !type.getFullyQualifiedName().contains(".internal."))
                .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                .toList();
    assertFalse(released.isEmpty(), "No class was compared.");
    List<String> names = released.stream().map(JApiClass::getFullyQualifiedName).toList();
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : released) {
      String name = type.getFullyQualifiedName();
      if (!isVisible(name, names)) {
        continue;
      }
      collect(name, type, breaks);
      collect(name + " superclass", type.getSuperclass(), breaks);
      type.getInterfaces().forEach(it -> collect(name + " interface", it, breaks));
      type.getConstructors().forEach(it -> collect(name + " constructor", it, breaks));
      type.getMethods().forEach(it -> collect(name + "." + it.getName(), it, breaks));
      type.getFields().forEach(it -> collect(name + "." + it.getName(), it, breaks));
    }
    return breaks;
  }

  /** A type inside an interface is public in name, but users see it only if they see that. */
  private static boolean isVisible(String name, List<String> publicNames) {
    int end = name.lastIndexOf('$');
    return publicNames.contains(name)
        && (end < 0 || isVisible(name.substring(0, end), publicNames));
  }

  private static void collect(String name, JApiCompatibility part, List<String> breaks) {
    if (part instanceof JApiHasAccessModifier member
        && member.getAccessModifier().getOldModifier().filter(HIDDEN::contains).isPresent()) {
      return;
    }
    part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .filter(change -> !isNewDefault(part, change.getType()))
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }

  /** japicmp takes a new default method for an abstract one if it overrides another new method. */
  private static boolean isNewDefault(JApiCompatibility part, JApiCompatibilityChangeType change) {
    return change == JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE
        && part instanceof JApiMethod method
        && method.getAbstractModifier().getNewModifier().orElseThrow()
            == AbstractModifier.NON_ABSTRACT;
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "0")).toList();
  }
}
