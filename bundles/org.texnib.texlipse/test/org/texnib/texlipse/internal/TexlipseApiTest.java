package org.texnib.texlipse.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The nested classes have the shape of TeXlipse's, and a map stands for a project. */
class TexlipseApiTest {
    private final List<Throwable> reported = new ArrayList<>();

    @Test
    void givesTheMainFileAndTheAuthorsCommands() {
        TexlipseApi api = new TexlipseApi(Properties.class, reported::add);
        Map<String, Object> project = Map.of("main", "thesis.tex", "commands", new Container());
        assertThat(api.mainFile(project)).contains("thesis.tex");
        assertThat(api.definitions(project)).containsExactly("\\newcommand{\\R}{\\mathbb{R}}");
        assertThat(reported).isEmpty();
    }

    @Test
    void aProjectThatTexlipseHasNotSeenGivesNothing() {
        TexlipseApi api = new TexlipseApi(Properties.class, reported::add);
        assertThat(api.mainFile(Map.of())).isEmpty();
        assertThat(api.definitions(Map.of())).isEmpty();
        assertThat(reported).isEmpty();
    }

    @Test
    void aMissingApiIsReportedAndGivesNothing() {
        TexlipseApi api = new TexlipseApi(Object.class, reported::add);
        assertThat(api.mainFile(Map.of())).isEmpty();
        assertThat(api.definitions(Map.of())).isEmpty();
        assertThat(reported).hasExactlyElementsOfTypes(NoSuchMethodException.class, NoSuchFieldException.class);
    }

    @Test
    void oneChangedCallLeavesTheOtherWorking() {
        TexlipseApi api = new TexlipseApi(Properties.class, reported::add);
        Map<String, Object> project = Map.of("main", "thesis.tex", "commands", "something else");
        assertThat(api.definitions(project)).isEmpty();
        assertThat(api.mainFile(project)).contains("thesis.tex");
        assertThat(reported).hasSize(1);
    }

    public static final class Properties {
        public static final String COMCONTAINER_PROPERTY = "commands";

        private Properties() {}

        public static Object getProjectSourceFile(Map<?, ?> project) {
            return project.get("main");
        }

        public static Object getSessionProperty(Map<?, ?> project, String key) {
            return project.get(key);
        }
    }

    public static final class Container {
        public List<Entry> getSortedCommands(int context) {
            return List.of(
                    new Entry("R", "\\mathbb{R}", 0, "macros.tex"),
                    new Entry("abs", "|#1|", 1, "macros.tex"),
                    new Entry("item", "A built-in command", 0, null));
        }
    }

    public static final class Entry {
        public final String key;
        public final String info;
        public final int arguments;
        public final String fileName;

        Entry(String key, String info, int arguments, String fileName) {
            this.key = key;
            this.info = info;
            this.arguments = arguments;
            this.fileName = fileName;
        }
    }
}
