<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="paperSources" name="Paper Sources" schema="schema/paperSources.exsd"/>
  <extension-point id="engines" name="Engines" schema="schema/engines.exsd"/>

  <extension point="org.eclipse.ui.commands">
    <category id="org.texnib.ui.category" name="TeXnib"/>
    <command id="org.texnib.ui.write" categoryId="org.texnib.ui.category" name="Write Formula"
        description="Write a formula by hand and insert its LaTeX" defaultHandler="org.texnib.ui.internal.WriteHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.texnib.ui.write" icon="icons/nib.png"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.texnib.ui.write" sequence="M1+M2+N" contextId="org.eclipse.ui.textEditorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="org.texnib.ui.write" label="Write Formula…" mnemonic="W"/>
    </menuContribution>
    <menuContribution locationURI="popup:#AbstractTextEditorContext?after=additions">
      <command commandId="org.texnib.ui.write" label="Write Formula…"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.texnib.ui.toolbar" label="TeXnib">
        <command commandId="org.texnib.ui.write" tooltip="Write Formula"/>
      </toolbar>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.texnib.ui.views" name="TeXnib"/>
    <view id="org.texnib.ui.view" category="org.texnib.ui.views" name="Handwriting" icon="icons/nib.png"
        class="org.texnib.ui.internal.PanelView">
      <description>Write formulae by hand and insert their LaTeX.</description>
    </view>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.texnib.ui.view" relative="org.eclipse.ui.editorss" relationship="bottom" ratio="0.42"
          visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.texnib.ui.internal.preferences.Preferences"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.texnib.ui.preferences" name="TeXnib" class="org.texnib.ui.internal.pages.SettingsPage">
      <keywordReference id="org.texnib.ui.keywords"/>
    </page>
    <page id="org.texnib.ui.preferences.taught" category="org.texnib.ui.preferences" name="Taught Symbols"
        class="org.texnib.ui.internal.pages.TaughtPage">
      <keywordReference id="org.texnib.ui.keywords"/>
    </page>
  </extension>
  <extension point="org.eclipse.ui.keywords">
    <keyword id="org.texnib.ui.keywords" label="handwriting LaTeX formula math pen ink trackpad"/>
  </extension>

  <!-- The keys of the canvas, which widgets.KeyBindings looks up. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.texnib.ui.canvas" name="Writing by Hand" description="The canvas of TeXnib has the keyboard"
        parentId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <context id="org.texnib.ui.selection" name="Correcting Handwriting" description="Ink is selected on the canvas"
        parentId="org.texnib.ui.canvas"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.texnib.ui.canvas.insert" categoryId="org.texnib.ui.category" name="Insert"/>
    <command id="org.texnib.ui.canvas.insert-apart" categoryId="org.texnib.ui.category" name="Insert as Display or New Row"/>
    <command id="org.texnib.ui.canvas.close" categoryId="org.texnib.ui.category" name="Let Go or Close"/>
    <command id="org.texnib.ui.canvas.other-panel" categoryId="org.texnib.ui.category"
        name="Switch between New Ink and the Typed Formula"/>
    <command id="org.texnib.ui.canvas.undo" categoryId="org.texnib.ui.category" name="Undo Ink"/>
    <command id="org.texnib.ui.canvas.redo" categoryId="org.texnib.ui.category" name="Redo Ink"/>
    <command id="org.texnib.ui.canvas.clear" categoryId="org.texnib.ui.category" name="Clear Ink"/>
    <command id="org.texnib.ui.canvas.erase-last" categoryId="org.texnib.ui.category" name="Erase Last Stroke"/>
    <command id="org.texnib.ui.canvas.erase" categoryId="org.texnib.ui.category" name="Erase Selected Ink"/>
    <command id="org.texnib.ui.canvas.lasso" categoryId="org.texnib.ui.category" name="Lasso"/>
    <command id="org.texnib.ui.canvas.trackpad" categoryId="org.texnib.ui.category" name="Trackpad Mode"/>
    <command id="org.texnib.ui.canvas.zoom-in" categoryId="org.texnib.ui.category" name="Zoom Ink In"/>
    <command id="org.texnib.ui.canvas.zoom-out" categoryId="org.texnib.ui.category" name="Zoom Ink Out"/>
    <command id="org.texnib.ui.canvas.next-reading" categoryId="org.texnib.ui.category" name="Next Reading"/>
    <command id="org.texnib.ui.canvas.previous-reading" categoryId="org.texnib.ui.category" name="Previous Reading"/>
    <command id="org.texnib.ui.canvas.choose" categoryId="org.texnib.ui.category" name="Choose by Number">
      <commandParameter id="number" name="Number" values="org.texnib.ui.internal.widgets.ChoiceNumbers" optional="false"/>
    </command>
    <command id="org.texnib.ui.canvas.select-next" categoryId="org.texnib.ui.category" name="Select Next Symbol"/>
    <command id="org.texnib.ui.canvas.select-previous" categoryId="org.texnib.ui.category" name="Select Previous Symbol"/>
    <command id="org.texnib.ui.canvas.extend-next" categoryId="org.texnib.ui.category" name="Extend Selection to Next Symbol"/>
    <command id="org.texnib.ui.canvas.extend-previous" categoryId="org.texnib.ui.category" name="Extend Selection to Previous Symbol"/>
    <command id="org.texnib.ui.canvas.move-left" categoryId="org.texnib.ui.category" name="Move Ink Left"/>
    <command id="org.texnib.ui.canvas.move-right" categoryId="org.texnib.ui.category" name="Move Ink Right"/>
    <command id="org.texnib.ui.canvas.move-up" categoryId="org.texnib.ui.category" name="Move Ink Up"/>
    <command id="org.texnib.ui.canvas.move-down" categoryId="org.texnib.ui.category" name="Move Ink Down"/>
    <command id="org.texnib.ui.canvas.same-line" categoryId="org.texnib.ui.category" name="Put on the Same Line"/>
    <command id="org.texnib.ui.canvas.superscript" categoryId="org.texnib.ui.category" name="Make Superscript"/>
    <command id="org.texnib.ui.canvas.subscript" categoryId="org.texnib.ui.category" name="Make Subscript"/>
    <command id="org.texnib.ui.canvas.above" categoryId="org.texnib.ui.category" name="Put Above"/>
    <command id="org.texnib.ui.canvas.below" categoryId="org.texnib.ui.category" name="Put Below"/>
    <command id="org.texnib.ui.canvas.inside" categoryId="org.texnib.ui.category" name="Put Inside a Root"/>
    <command id="org.texnib.ui.canvas.join" categoryId="org.texnib.ui.category" name="Join Strokes"/>
    <command id="org.texnib.ui.canvas.split" categoryId="org.texnib.ui.category" name="Split Strokes"/>
    <command id="org.texnib.ui.canvas.cut" categoryId="org.texnib.ui.category" name="Cut a Stroke"/>
    <command id="org.texnib.ui.canvas.cover" categoryId="org.texnib.ui.category" name="Set What Is Covered"/>
    <command id="org.texnib.ui.canvas.new-line" categoryId="org.texnib.ui.category" name="Start a New Line"/>
    <command id="org.texnib.ui.canvas.bold" categoryId="org.texnib.ui.category" name="Bold"/>
    <command id="org.texnib.ui.canvas.next-font" categoryId="org.texnib.ui.category" name="Next Font"/>
    <command id="org.texnib.ui.canvas.palette" categoryId="org.texnib.ui.category" name="Palette"/>
    <command id="org.texnib.ui.canvas.plain" categoryId="org.texnib.ui.category" name="With or Without Macros"/>
    <command id="org.texnib.ui.canvas.line-above" categoryId="org.texnib.ui.category" name="Line Above"/>
    <command id="org.texnib.ui.canvas.line-below" categoryId="org.texnib.ui.category" name="Line Below"/>
    <command id="org.texnib.ui.canvas.forget-corrections" categoryId="org.texnib.ui.category" name="Forget Corrections"/>
    <command id="org.texnib.ui.canvas.edit-latex" categoryId="org.texnib.ui.category" name="Edit LaTeX"/>
    <command id="org.texnib.ui.canvas.add-packages" categoryId="org.texnib.ui.category" name="Add the Missing Package"/>
    <command id="org.texnib.ui.canvas.history" categoryId="org.texnib.ui.category" name="History of Formulae"/>
    <command id="org.texnib.ui.canvas.copy-latex" categoryId="org.texnib.ui.category" name="Copy as LaTeX"/>
    <command id="org.texnib.ui.canvas.copy-mathml" categoryId="org.texnib.ui.category" name="Copy as MathML"/>
    <command id="org.texnib.ui.canvas.open-ink" categoryId="org.texnib.ui.category" name="Open Ink"/>
    <command id="org.texnib.ui.canvas.save-ink" categoryId="org.texnib.ui.category" name="Save Ink"/>
    <command id="org.texnib.ui.canvas.teach" categoryId="org.texnib.ui.category" name="Teach a Symbol"/>
    <command id="org.texnib.ui.canvas.preferences" categoryId="org.texnib.ui.category" name="TeXnib Preferences"/>
    <command id="org.texnib.ui.canvas.menu" categoryId="org.texnib.ui.category" name="Show the Menu of the Canvas"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.texnib.ui.canvas.insert" sequence="CR"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.insert-apart" sequence="M2+CR"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.close" sequence="ESC"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.other-panel" sequence="M1+M2+N"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.undo" sequence="M1+Z"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.redo" sequence="M1+M2+Z"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.redo" sequence="M1+Y"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.clear" sequence="DEL"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.erase-last" sequence="BS"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.erase" sequence="DEL"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.erase" sequence="BS"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.lasso" sequence="M1+L"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.trackpad" sequence="M1+D"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.zoom-in" sequence="M1+="
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.zoom-in" sequence="M1++"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.zoom-in" sequence="M1+NUMPAD_ADD"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.zoom-out" sequence="M1+-"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.zoom-out" sequence="M1+NUMPAD_SUBTRACT"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.next-reading" sequence="ARROW_RIGHT"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.next-reading" sequence="ARROW_DOWN"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.previous-reading" sequence="ARROW_LEFT"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.previous-reading" sequence="ARROW_UP"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.select-next" sequence="M1+ARROW_RIGHT"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.select-next" sequence="ARROW_RIGHT"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.select-previous" sequence="M1+ARROW_LEFT"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.select-previous" sequence="ARROW_LEFT"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.extend-next" sequence="M2+ARROW_RIGHT"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.extend-previous" sequence="M2+ARROW_LEFT"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.move-left" sequence="M3+ARROW_LEFT"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.move-right" sequence="M3+ARROW_RIGHT"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.move-up" sequence="M3+ARROW_UP"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.move-down" sequence="M3+ARROW_DOWN"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.same-line" sequence="HOME"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.superscript" sequence="ARROW_UP"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.subscript" sequence="ARROW_DOWN"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.above" sequence="PAGE_UP"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.below" sequence="PAGE_DOWN"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.inside" sequence="END"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.join" sequence="M1+J"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.split" sequence="M1+K"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.cut" sequence="M1+X"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.cover" sequence="M1+U"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.new-line" sequence="M1+CR"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.bold" sequence="M1+B"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.next-font" sequence="M1+F"
        contextId="org.texnib.ui.selection" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.palette" sequence="M1+E"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.plain" sequence="M1+M2+M"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.line-above" sequence="PAGE_UP"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.line-below" sequence="PAGE_DOWN"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.forget-corrections" sequence="M1+0"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.edit-latex" sequence="F2"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.add-packages" sequence="M1+P"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.history" sequence="M1+R"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.copy-latex" sequence="M1+C"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.copy-mathml" sequence="M1+M2+C"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.open-ink" sequence="M1+O"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.save-ink" sequence="M1+S"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.teach" sequence="M1+T"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.preferences" sequence="M1+,"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.menu" sequence="M1+."
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <!-- On macOS the application's menu takes Cmd+, before any control hears of it. -->
    <key sequence="M1+," platform="cocoa"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.preferences" sequence="M1+M3+," platform="cocoa"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.texnib.ui.canvas.choose" sequence="1"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"><parameter id="number" value="1"/></key>
    <key commandId="org.texnib.ui.canvas.choose" sequence="2"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"><parameter id="number" value="2"/></key>
    <key commandId="org.texnib.ui.canvas.choose" sequence="3"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"><parameter id="number" value="3"/></key>
    <key commandId="org.texnib.ui.canvas.choose" sequence="4"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"><parameter id="number" value="4"/></key>
    <key commandId="org.texnib.ui.canvas.choose" sequence="5"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"><parameter id="number" value="5"/></key>
    <key commandId="org.texnib.ui.canvas.choose" sequence="6"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"><parameter id="number" value="6"/></key>
    <key commandId="org.texnib.ui.canvas.choose" sequence="7"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"><parameter id="number" value="7"/></key>
    <key commandId="org.texnib.ui.canvas.choose" sequence="8"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"><parameter id="number" value="8"/></key>
    <key commandId="org.texnib.ui.canvas.choose" sequence="9"
        contextId="org.texnib.ui.canvas" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"><parameter id="number" value="9"/></key>
  </extension>
</plugin>
