package org.unsolvable.lang.analysis;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to the layers of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "org.unsolvable.lang.";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPath(Path.of(System.getProperty("unsolvable.root"), "org.unsolvable.lang", "target", "classes"));

    private static String[] packages(String names) {
        return Stream.of(names.split(" ")).map(name -> ROOT + name + "..").toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "program, frontend math report analysis output tools api",
        "frontend, math report analysis output tools api",
        "math, frontend report analysis output tools api",
        "report, frontend math analysis output tools api",
        "analysis, frontend.syntax frontend.lowering frontend.validation output tools api",
        "analysis.symbols, frontend analysis.loop analysis.verify analysis.solve",
        "analysis.loop, frontend analysis.verify analysis.solve",
        "analysis.verify.runs analysis.verify.induction, frontend analysis.solve",
        "output, tools api",
        "output.text output.graph output.plot, frontend math analysis",
        "tools, math api"
    })
    void aLayerUsesNoneAboveOrBesideIt(String layer, String forbidden) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(layer))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(forbidden))
                .check(PRODUCT);
    }

    @Test
    void theMathematicsKnowsNothingOfEmfXtextOrEclipse() {
        String[] allowed = Stream.concat(
                        Stream.of(packages("program math report analysis frontend.text")),
                        Stream.of(
                                "java..",
                                "edu.jas..",
                                "org.jgrapht..",
                                "ch.obermuhlner..",
                                "org.jspecify..",
                                "com.microsoft.z3.."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(packages("program math report analysis frontend.text"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(PRODUCT);
    }

    @Test
    void onlyAlgebraUsesJas() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "math.algebra")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("edu.jas..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        // EMF's generated interfaces and their implementations refer to each other.
        slices().matching(ROOT + "(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(not(resideInAPackage(ROOT + "loop.impl"))));
    }
}
