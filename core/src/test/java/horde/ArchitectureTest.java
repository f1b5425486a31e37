package horde;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("horde");

    @Test
    void packagesFormNoCycle() {
        slices().matching("horde.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void nothingInsideDependsOnThePublicApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("horde")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("horde")
                .check(CLASSES);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        List<String> packages = CLASSES.stream()
                .filter(type -> type.getPackageName().equals("horde"))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName)
                .toList();
        assertThat(packages).contains("horde").allMatch(name -> name.equals("horde") || name.startsWith("java."));
    }
}
