package io.headroom.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.headroom.system.harness.Project;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps dependencies pointing toward the engine. */
class ArchitectureIT {
  private static final String[] SERVICES = {"topology", "solver", "congestion", "dashboard"};

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              Stream.of(
                      "engine",
                      "formats",
                      "events",
                      "service-support",
                      "topology-service",
                      "solver-service",
                      "congestion-service",
                      "dashboard",
                      "cli")
                  .map(module -> Project.root().resolve(module).resolve("target/classes"))
                  .toList());

  @Test
  void modulesDependOnlyOnThoseNearerTheEngine() {
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("engine")
            .definedBy("io.headroom.engine..")
            .layer("formats")
            .definedBy("io.headroom.formats..")
            .layer("events")
            .definedBy("io.headroom.events..")
            .layer("support")
            .definedBy("io.headroom.service..")
            .layer("cli")
            .definedBy("io.headroom.cli..")
            .whereLayer("engine")
            .mayNotAccessAnyLayer()
            .whereLayer("formats")
            .mayOnlyAccessLayers("engine")
            .whereLayer("events")
            .mayOnlyAccessLayers("engine", "formats")
            .whereLayer("support")
            .mayOnlyAccessLayers("engine", "formats", "events")
            .whereLayer("cli")
            .mayOnlyAccessLayers("engine", "formats");
    for (String service : SERVICES) {
      layers =
          layers
              .layer(service)
              .definedBy("io.headroom." + service + "..")
              .whereLayer(service)
              .mayNotBeAccessedByAnyLayer();
    }
    layers.check(PRODUCT);
  }

  @Test
  void theEngineUsesNoFrameworkAndDoesNoInputOrOutput() {
    classes()
        .that()
        .resideInAPackage("io.headroom.engine..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "io.headroom.engine..",
            "java.lang..",
            "java.math..",
            "java.time..",
            "java.util..",
            "org.hipparchus..",
            "org.jspecify..",
            "")
        .check(PRODUCT);
  }

  @Test
  void theModelAndResultsKnowNothingOfTheSolvers() {
    classes()
        .that()
        .resideInAnyPackage("io.headroom.engine.model", "io.headroom.engine.result")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "io.headroom.engine.model", "io.headroom.engine.result", "java..", "org.jspecify..", "")
        .check(PRODUCT);
  }

  @Test
  void theWorkersKeepNoDatabase() {
    noClasses()
        .that()
        .resideInAnyPackage("io.headroom.solver..", "io.headroom.congestion..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "jakarta.persistence..")
        .check(PRODUCT);
  }

  @Test
  void theEnginesPackagesFormNoCycle() {
    slices().matching("io.headroom.engine.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}
