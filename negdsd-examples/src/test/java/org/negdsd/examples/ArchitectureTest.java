package org.negdsd.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.negdsd.Progress;
import org.negdsd.StopReason;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;

class ArchitectureTest {
  private static final String ROOT = "org.negdsd";
  private static final int MAX_FILES = 14;
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** A package may use only those on the lines below its own. The front door is ".". */
  private static final String LEVELS =
      """
      examples examples.cli examples.bench
      examples.settings
      examples.report examples.generate examples.input examples.process examples.options
      examples.output
      examples.chance
      uncertain multilayer events
      . io
      internal.query internal.read.format internal.read.edges internal.read.folder
      internal.list
      internal.camps internal.curve internal.burst internal.local
      peel internal.method internal.read.matrix internal.read.parser
      internal.read.layout internal.read.store internal.read.document
      internal.schedule internal.connect internal.read.columns internal.read.rows
      internal.small internal.read.table
      internal.branch internal.start internal.search internal.reduce internal.sorted
      internal.tighten internal.bound internal.spectral internal.peel internal.read.text
      internal.log internal.kernel internal.flow internal.linear internal.read
      internal.problem
      graph
      internal.storage
      internal.math internal.run internal.time
      internal.shared internal.advice
      """;

  /** Public enums without behaviour, which any package may use in place of a copy of its own. */
  private static final Set<String> VOCABULARY =
      Set.of(
          StopReason.class.getName(),
          Progress.Phase.class.getName(),
          Column.class.getName(),
          EdgeTable.Format.class.getName(),
          EdgeTable.Kind.class.getName());

  private static Map<String, Integer> levels() {
    Map<String, Integer> levels = new HashMap<>();
    List<String> lines = LEVELS.lines().toList();
    for (int level = 0; level < lines.size(); level++) {
      for (String name : lines.get(level).split(" ")) {
        levels.put(name.equals(".") ? ROOT : ROOT + "." + name, level);
      }
    }
    return levels;
  }

  @Test
  void packagesDependOnlyDownward() {
    Map<String, Integer> levels = levels();
    Set<String> upward = new TreeSet<>();
    for (JavaClass user : CLASSES) {
      assertThat(levels).containsKey(user.getPackageName());
      for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        String used = target.getPackageName();
        if (levels.containsKey(used)
            && !VOCABULARY.contains(target.getName())
            && !used.equals(user.getPackageName())
            && levels.get(used) <= levels.get(user.getPackageName())) {
          upward.add(user.getName() + " uses " + used);
        }
      }
    }
    assertThat(upward).isEmpty();
  }

  @Test
  void otherModulesEnterCoreByOneDoor() {
    noClasses()
        .that()
        .resideInAnyPackage("..uncertain..", "..multilayer..", "..examples..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage(ROOT + ".internal..")
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(
                        "..internal.shared", "..internal.advice", "..internal.time")))
        .check(CLASSES);
  }

  @Test
  void theSolverKnowsNothingOfTheReader() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".internal..")
        .and()
        .resideOutsideOfPackage("..internal.read..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.read..")
        .check(CLASSES);
  }

  @Test
  void packagesStaySmall() {
    Map<String, Long> files =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(files)
        .isNotEmpty()
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MAX_FILES));
  }

  @Test
  void onlyTheWorkersStartThreads() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.negdsd.examples..", "..internal.run")
        .should()
        .callMethod(Thread.class, "start")
        .orShould()
        .callMethod(Executor.class, "execute", Runnable.class)
        .check(CLASSES);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.negdsd.examples..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }
}
