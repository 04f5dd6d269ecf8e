package org.texnib.ui.internal;

import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.texnib.demo.driver.input.Screen;

/**
 * Runs these tests in an Eclipse that they were installed into, where there is no Maven. It runs those whose
 * Class#method contains the pattern {@code texnib.tests}, prints a line for each, and exits.
 */
public final class InstalledSuite implements Runnable, TestExecutionListener {
    private int passed;
    private int skipped;
    private int failed;

    @Override
    public void run() {
        int status = 1;
        try {
            Screen.await(
                    "the workbench has started",
                    () -> !PlatformUI.getWorkbench().isStarting());
            ErrorDialog.AUTOMATED_MODE = true;
            SafeRunnable.setIgnoreErrors(true);
            execute(Pattern.compile(System.getProperty("texnib.tests", "")));
            System.out.printf("%d passed, %d skipped, %d failed%n", passed, skipped, failed);
            status = failed == 0 && passed > 0 ? 0 : 1;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
            failure.printStackTrace(System.out);
        } finally {
            System.out.flush();
            Runtime.getRuntime().halt(status);
        }
    }

    private void execute(Pattern pattern) throws ReflectiveOperationException {
        PostDiscoveryFilter wanted =
                test -> FilterResult.includedIf(pattern.matcher(nameOf(test)).find());
        var request = LauncherDiscoveryRequestBuilder.request().filters(wanted);
        BundleWiring host = FrameworkUtil.getBundle(InstalledSuite.class).adapt(BundleWiring.class);
        int everywhereInside = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        for (String file : new TreeSet<>(host.listResources("org/texnib", "*Test.class", everywhereInside))) {
            String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
            request.selectors(DiscoverySelectors.selectClass(Class.forName(name)));
        }
        // The engine's package is not exported, and no service loader sees into its bundle.
        Class<?> jupiter =
                Platform.getBundle("junit-jupiter-engine").loadClass("org.junit.jupiter.engine.JupiterTestEngine");
        TestEngine engine = (TestEngine) jupiter.getConstructor().newInstance();
        Thread.currentThread().setContextClassLoader(host.getClassLoader());
        LauncherFactory.create(LauncherConfig.builder()
                        .enableTestEngineAutoRegistration(false)
                        .addTestEngines(engine)
                        .build())
                .execute(request.build(), this);
    }

    private static String nameOf(TestDescriptor test) {
        return test.getSource().orElse(null) instanceof MethodSource method
                ? method.getClassName() + "#" + method.getMethodName()
                : "";
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        skipped++;
        print("skip", test, ": " + reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            failed++;
            print("FAIL", test, "");
            result.getThrowable().ifPresent(failure -> failure.printStackTrace(System.out));
        } else if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            executionSkipped(
                    test, result.getThrowable().map(Throwable::getMessage).orElse(""));
        } else if (test.isTest()) {
            passed++;
            print("ok", test, "");
        }
    }

    private static void print(String verdict, TestIdentifier test, String remark) {
        String owner = test.getSource().orElse(null) instanceof MethodSource method
                ? method.getJavaClass().getSimpleName() + "#"
                : "";
        System.out.printf("%-6s%s%s%s%n", verdict, owner, test.getDisplayName(), remark);
    }
}
