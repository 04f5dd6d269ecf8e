<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.texnib.demo.driver.Demo"/>
  </extension>

  <!-- Low, so that a real LaTeX editor keeps its files. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.texnib.demo.latex" name="LaTeX" base-type="org.eclipse.core.runtime.text"
        file-extensions="tex" priority="low"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.texnib.demo.latex" class="org.texnib.demo.driver.LatexColouring"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.texnib.demo.latex"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
</plugin>
