package parksim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the code to the table in docs/architecture.md, which it reads. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("parksim");

    @Test
    void eachPackageUsesOnlyWhatTheManualSays() throws IOException {
        Map<String, Set<String>> allowed = new TreeMap<>();
        Pattern.compile("(?m)^\\| `(\\w+)` \\|[^|]*\\|([^|]*)\\|$")
                .matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .forEach(row ->
                        allowed.put(row.group(1), Set.of(row.group(2).strip().split(", "))));
        for (JavaClass type : CLASSES) {
            String own = top(type);
            assertThat(allowed).containsKey(own);
            Set<String> used = type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(target -> target.getPackageName().startsWith("parksim"))
                    .map(ArchitectureTest::top)
                    .filter(name -> !name.equals(own))
                    .collect(Collectors.toSet());
            assertThat(used)
                    .as(type.getName())
                    .isSubsetOf(allowed.get(own).contains("all") ? allowed.keySet() : allowed.get(own));
        }
    }

    private static String top(JavaClass type) {
        return type.getPackageName().replaceFirst("^parksim\\.(\\w+).*", "$1");
    }

    @Test
    void noPackageHoldsMoreThanTwentyClasses() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThanOrEqualTo(20));
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("parksim.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void librariesStayWhereTheyBelong() {
        noClasses()
                .that()
                .resideOutsideOfPackage("parksim.kernel")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("nl.tudelft..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage("parksim.solver")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.ojalgo..", "com.google.ortools..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackages("parksim.scheduling..", "parksim.pareto", "parksim.sizing")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.jenetics..")
                .check(CLASSES);
    }

    @Test
    void theAuditSeesOnlyTheEnginesRecords() {
        DescribedPredicate<JavaClass> engine = DescribedPredicate.describe(
                "are engines",
                type -> type.getPackageName().matches("parksim\\.(cosim|dispatch|production).*")
                        && !type.isRecord()
                        && !type.isEnum()
                        && !type.isArray());
        noClasses()
                .that()
                .resideInAPackage("parksim.audit")
                .should()
                .dependOnClassesThat(engine)
                .check(CLASSES);
    }

    @Test
    void thereIsNoStaticMutableState() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
