package org.texnib.ui.internal.widgets;

import java.util.List;
import org.eclipse.jface.action.ContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;

/** Tool bars and menus from groups of actions. */
public final class Bars {
    private Bars() {}

    public static ToolBar toolBar(Composite parent, String name, List<List<PanelAction>> groups) {
        ToolBarManager manager = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        fill(manager, groups);
        ToolBar bar = manager.createControl(parent);
        bar.addListener(SWT.Dispose, event -> manager.dispose());
        Controls.describe(bar, name, name);
        bar.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> {
            if (event.childID >= 0 && event.childID < bar.getItemCount()) {
                event.result = bar.getItem(event.childID).getToolTipText();
            }
        }));
        return bar;
    }

    /** A menu that lives as long as its owner. */
    static Menu menu(Control owner, List<List<PanelAction>> groups) {
        MenuManager manager = new MenuManager();
        fill(manager, groups);
        owner.addListener(SWT.Dispose, event -> manager.dispose());
        return manager.createContextMenu(owner);
    }

    private static void fill(ContributionManager manager, List<List<PanelAction>> groups) {
        for (List<PanelAction> group : groups) {
            manager.add(new Separator());
            group.forEach(manager::add);
        }
    }
}
