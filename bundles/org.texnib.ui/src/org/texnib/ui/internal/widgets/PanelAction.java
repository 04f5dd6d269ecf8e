package org.texnib.ui.internal.widgets;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.bindings.keys.SWTKeySupport;

/** Something that a button, a menu item or a key does in the panel. */
public final class PanelAction extends Action {
    private final KeyCommand key;
    private final Runnable deed;
    private String help = "";
    private BooleanSupplier possible = () -> true;
    private Optional<BooleanSupplier> state = Optional.empty();
    private Optional<Icon> icon = Optional.empty();

    public PanelAction(String text, KeyCommand key, Runnable deed) {
        this(text, key, deed, IAction.AS_PUSH_BUTTON);
    }

    private PanelAction(String text, KeyCommand key, Runnable deed, int style) {
        super(text, style);
        this.deed = deed;
        this.key = key;
        explained("");
    }

    static PanelAction toggle(String text, KeyCommand key, BooleanSupplier state, Runnable flip) {
        PanelAction action = new PanelAction(text, key, flip, IAction.AS_CHECK_BOX);
        action.state = Optional.of(state);
        return action;
    }

    /** The key as this platform writes it. */
    static String nameOf(int key) {
        return SWTKeySupport.getKeyFormatterForPlatform().format(SWTKeySupport.convertAcceleratorToKeyStroke(key));
    }

    public PanelAction when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    public PanelAction shownAs(Icon drawing) {
        icon = Optional.of(drawing);
        return this;
    }

    public PanelAction explained(String sentence) {
        help = sentence.isEmpty() ? "" : "\n" + sentence;
        showKey();
        return this;
    }

    public KeyCommand command() {
        return key;
    }

    /** Puts the key that it has now in its tooltip and its menu item. */
    void showKey() {
        setAccelerator(key.accelerator());
        setToolTipText(getText() + (getAccelerator() == 0 ? "" : " (" + key.keyName() + ")") + help);
    }

    public boolean isPossible() {
        return possible.getAsBoolean();
    }

    public void refresh() {
        setEnabled(isPossible());
        state.ifPresent(on -> setChecked(on.getAsBoolean()));
    }

    public void paintIn(Theme theme) {
        icon.ifPresent(drawing -> setImageDescriptor(drawing.in(theme)));
    }

    @Override
    public void run() {
        deed.run();
    }
}
