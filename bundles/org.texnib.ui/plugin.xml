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
</plugin>
