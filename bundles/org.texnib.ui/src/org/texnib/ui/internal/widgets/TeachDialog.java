package org.texnib.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.teaching.Profile;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.model.SymbolSamples;

/** Takes a symbol's LaTeX and samples of it. */
public final class TeachDialog extends Dialog {
    private final PanelContext context;
    private final Ink first;
    private final List<SamplePad> pads = new ArrayList<>();
    private Text latex;
    private Label advice;

    /** The first sample may be empty. */
    public TeachDialog(Shell parent, PanelContext context, Ink first) {
        super(parent);
        this.context = context;
        this.first = first;
    }

    /** On Wayland a dialog of fixed size comes up too small for its content. */
    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Teach a Symbol");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = Profile.RECOMMENDED_SAMPLES;
        GridDataFactory row = GridDataFactory.fillDefaults().span(Profile.RECOMMENDED_SAMPLES, 1);
        latex = Controls.describe(
                new Text(area, SWT.BORDER), "Symbol's LaTeX", "What to insert for it: any command or macro");
        latex.setMessage("Its LaTeX, such as \\aleph or \\R");
        latex.addListener(SWT.Modify, event -> check());
        row.applyTo(latex);
        for (int i = 0; i < Profile.RECOMMENDED_SAMPLES; i++) {
            SamplePad pad = new SamplePad(
                    area, i + 1, i == 0 ? first : Ink.of(), context.settings().get(), this::check);
            GridDataFactory.swtDefaults().hint(SamplePad.SIDE, SamplePad.SIDE).applyTo(pad.control());
            pads.add(pad);
        }
        advice = new Label(area, SWT.WRAP);
        row.hint(SamplePad.SIDE, convertHeightInCharsToPixels(2)).applyTo(advice);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        Controls.describe(getButton(IDialogConstants.OK_ID), "Teach", "It is read from the next stroke on")
                .setText("&Teach");
        Controls.describe(getButton(IDialogConstants.CANCEL_ID), "Cancel", "Teach nothing");
        check();
    }

    @Override
    protected void okPressed() {
        context.archive().profile().change(lesson()::taughtTo);
        super.okPressed();
    }

    private void check() {
        Profile profile = context.model().profile();
        SymbolSamples lesson = lesson();
        advice.setText(
                Controls.literal(lesson.obstacle(profile).orElse("Ready. It will be read at once, with no training.")));
        getButton(IDialogConstants.OK_ID).setEnabled(lesson.obstacle(profile).isEmpty());
    }

    private SymbolSamples lesson() {
        return new SymbolSamples(
                latex.getText(), pads.stream().map(SamplePad::ink).toList());
    }
}
