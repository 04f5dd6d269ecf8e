<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.texnib.engines.feature" label="TeXnib Research Engines" version="0.1.0.qualifier" provider-name="TeXnib">
  <description>The recognisers of the papers that TeXnib grew from, to try and to compare. They read less well than TeXnib's own. Choose one on the TeXnib preference page.</description>
  <copyright>Copyright the contributors to TeXnib.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">The engines' code is under the Eclipse Public License 2.0.

Their trained models are for NON-COMMERCIAL USE ONLY, because of the terms of the data that they were made from: CROHME (CC BY-NC-SA 3.0, research use), UNIPEN (research use), Detexify (ODbL) and Omniglot (MIT).

The files LICENSE and NOTICE in the bundle give the full text and the credits.</license>

  <requires>
    <import feature="org.texnib.feature" version="0.1.0" match="equivalent"/>
  </requires>

  <plugin id="org.texnib.engines" version="0.0.0"/>
</feature>
