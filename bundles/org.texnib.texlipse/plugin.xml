<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.texnib.ui.paperSources">
    <source class="org.texnib.texlipse.internal.TexlipseSource"/>
  </extension>
  <!-- In TeXlipse's own context the shortcut wins over what another plug-in binds for all text editors. -->
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.texnib.ui.write" sequence="M1+M2+N" contextId="org.eclipse.texlipse.texEditorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
