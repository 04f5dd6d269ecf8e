<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.texnib.feature">
    <category name="org.texnib"/>
  </feature>
  <feature id="org.texnib.engines.feature">
    <category name="org.texnib.research"/>
  </feature>
  <bundle id="org.texnib.editing.source">
    <category name="org.texnib.sources"/>
  </bundle>
  <bundle id="org.texnib.engines.source">
    <category name="org.texnib.sources"/>
  </bundle>
  <bundle id="org.texnib.jlatexmath.source">
    <category name="org.texnib.sources"/>
  </bundle>
  <bundle id="org.texnib.latex.source">
    <category name="org.texnib.sources"/>
  </bundle>
  <bundle id="org.texnib.recognition.source">
    <category name="org.texnib.sources"/>
  </bundle>
  <bundle id="org.texnib.texlipse.source">
    <category name="org.texnib.sources"/>
  </bundle>
  <bundle id="org.texnib.ui.source">
    <category name="org.texnib.sources"/>
  </bundle>

  <category-def name="org.texnib" label="TeXnib">
    <description>Handwritten formulae as LaTeX. This is all that an author needs.</description>
  </category-def>
  <category-def name="org.texnib.research" label="TeXnib Research">
    <description>Optional: the recognisers of earlier papers, for those who want to compare them.</description>
  </category-def>
  <category-def name="org.texnib.sources" label="TeXnib Sources">
    <description>Source bundles, for those who debug TeXnib or build on it.</description>
  </category-def>
</site>
