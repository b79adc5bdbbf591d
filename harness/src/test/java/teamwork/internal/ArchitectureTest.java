package teamwork.internal;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import teamwork.experiment.Source;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("teamwork");

    /** Each package may import only those before it. */
    private static final List<String> ORDER = List.of(
            "parallel..",
            "game..",
            "equilibrium..",
            "learning.internal.base",
            "learning.internal.bandit",
            "learning.internal.reward",
            "learning.internal.softmax",
            "learning.internal.greedy",
            "learning.internal.means",
            "learning.internal",
            "learning",
            "experiment..",
            "analysis..",
            "internal.text",
            "internal.input.table",
            "internal.input.roster",
            "internal.input",
            "internal.results",
            "internal.render.text",
            "internal.render.svg",
            "internal.render.html",
            "internal.digest",
            "internal.view",
            "internal.view.summary",
            "internal.answers",
            "internal.view.report",
            "internal.view.questions",
            "internal.paper",
            "internal.cli");

    @Test
    void importsRunOneWay() {
        String[] packages = ORDER.stream().map(name -> "teamwork." + name).toArray(String[]::new);
        noClasses().should().resideOutsideOfPackages(packages).check(CLASSES);
        for (int i = 0; i < packages.length - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(packages, i + 1, packages.length))
                    .check(CLASSES);
        }
    }

    @Test
    void theLearnersKnowNothingOfTheSolver() {
        noClasses()
                .that()
                .resideInAPackage("teamwork.learning..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("teamwork.equilibrium..")
                .check(CLASSES);
    }

    @Test
    void theEngineHasNoFilesAndKeepsItsKernelToItself() {
        noClasses()
                .that()
                .resideOutsideOfPackage("teamwork.internal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io", "java.nio.file")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage("teamwork.learning..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("teamwork.learning.internal..")
                .check(CLASSES);
    }

    @Test
    void viewsNeverReadRows() {
        noClasses()
                .that()
                .resideInAnyPackage("teamwork.internal.view..", "teamwork.internal.render..")
                .should()
                .callMethodWhere(target(owner(assignableTo(Source.class)))
                        .and(target(nameMatching("run|forEachRow|row|where|withDumps|unfiltered"))))
                .orShould()
                .callMethodWhere(target(owner(resideInAPackage("teamwork.internal.digest")))
                        .and(target(nameMatching("read"))))
                .check(CLASSES);
    }
}
