package org.texnib.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageCyclesTest {
    @Test
    void noPackageDependsOnItselfThroughOthers() {
        List<String> roots = Stream.of("latex", "recognition", "editing", "evaluation", "engines", "cli")
                .map(name -> "org.texnib." + name)
                .toList();
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.matches(Pattern.compile(".*Test(\\$.*)?\\.class")))
                .importPackages(roots);

        assertThat(roots).allMatch(classes::containPackage);
        slices().matching("org.texnib.(**)").should().beFreeOfCycles().check(classes);
    }
}
