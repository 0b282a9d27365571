package org.unsolvable.lang.analysis;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPath(Path.of(System.getProperty("unsolvable.root"), "org.unsolvable.lang", "target", "classes"));

    private static final String[] MATHEMATICS = Stream.of(
                    "budget",
                    "program",
                    "formula",
                    "report",
                    "algebra",
                    "notation",
                    "model",
                    "recurrence",
                    "dependency",
                    "modular",
                    "kernel",
                    "synthesis",
                    "closedform",
                    "groebner",
                    "lattice",
                    "proof",
                    "runs",
                    "ideal",
                    "solvable",
                    "claims",
                    "analysis")
            .map(name -> "org.unsolvable.lang." + name)
            .toArray(String[]::new);

    @Test
    void theMathematicsKnowsNothingOfEmfXtextEclipseOrTheFronts() {
        String[] allowed = Stream.concat(
                        Stream.of(MATHEMATICS), Stream.of("java..", "edu.jas..", "org.jgrapht..", "ch.obermuhlner.."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(MATHEMATICS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(PRODUCT);
    }

    @Test
    void onlyAlgebraUsesJas() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.unsolvable.lang.algebra")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("edu.jas..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.unsolvable.lang.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }
}
