package org.texnib.ui.internal.model;

import java.util.Optional;
import java.util.function.Supplier;
import org.texnib.editing.internal.correction.Transcript;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.teaching.Profile;
import org.texnib.ui.internal.store.StoredValue;

/** Learns the user's hand from each inserted formula, and lets the user take that back. */
public final class Learning {
    private final PanelModel model;
    private final StoredValue<Profile> profile;
    private final Supplier<Settings> settings;
    private Optional<Ink> latest = Optional.empty();

    Learning(PanelModel model, StoredValue<Profile> profile, Supplier<Settings> settings) {
        this.model = model;
        this.profile = profile;
        this.settings = settings;
        profile.onChange(changed -> refresh());
    }

    /** For when learning may have been turned on or off. What was learnt is kept meanwhile, but not used. */
    public void refresh() {
        Profile used =
                settings.get().learn() ? profile.value() : profile.value().withoutFormulae();
        if (!used.equals(model.profile())) {
            model.use(used);
        }
    }

    /** Whether the formula last inserted was learnt, and still is. */
    public boolean hasJustLearnt() {
        return latest.isPresent() && settings.get().learn() && count() > 0;
    }

    /** Whether that is still news: nothing else has been written since. */
    public boolean isNews() {
        return hasJustLearnt()
                && (model.draft().isEmpty()
                        || latest.equals(Optional.of(model.draft().ink())));
    }

    /** How many formulae have been learnt. */
    public int count() {
        return profile.value().formulaCount();
    }

    public void undo() {
        latest.ifPresent(ink -> {
            latest = Optional.empty();
            profile.change(old -> old.withoutFormula(ink));
            model.tell("The last formula is forgotten.");
        });
    }

    /** Forgets every formula. Taught symbols stay. */
    public void clear() {
        latest = Optional.empty();
        profile.change(Profile::withoutFormulae);
        model.tell("All that was learnt from inserted formulae is forgotten.");
    }

    /** Nothing is learnt where the LaTeX was typed to say something that the ink does not. */
    void learn(Transcript accepted) {
        Ink ink = accepted.sheet().draft().ink();
        latest = Optional.empty();
        accepted.layout()
                .flatMap(agrees -> accepted.sheet().layout())
                .filter(any -> settings.get().learn())
                .ifPresent(layout -> {
                    latest = Optional.of(ink);
                    profile.change(old -> old.withFormula(ink, layout));
                });
    }
}
