package org.texnib.install;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The user interface is built after the plain modules, whose own tests hold their packages. */
class PackagesIT {
    @Test
    void theUserInterfaceHasNoCycleAndKnowsNoNetwork() {
        JavaClasses classes =
                new ClassFileImporter().importPath(Built.CHECKOUT.resolve("bundles/org.texnib.ui/target/classes"));

        slices().matching("org.texnib.(**)").should().beFreeOfCycles().check(classes);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..recognition.internal.network")
                .check(classes);
    }
}
