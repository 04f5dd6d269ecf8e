<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.texnib.feature" label="TeXnib" version="0.1.0.qualifier" provider-name="TeXnib">
  <description>Write a formula by hand and get its LaTeX at the cursor. Press Ctrl+Shift+N (Cmd+Shift+N) in TeXlipse or any text editor, write, and press Enter. Recognition runs on your machine; nothing leaves it.</description>
  <copyright>Copyright the contributors to TeXnib.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">TeXnib's code is under the Eclipse Public License 2.0.

Its trained models are for NON-COMMERCIAL USE ONLY, because of the terms of the data that they were made from: CROHME (CC BY-NC-SA 3.0, research use), MathWriting (CC BY-NC-SA 4.0), UNIPEN (research use), Detexify (ODbL) and The Book of Statistical Proofs (CC BY-SA 4.0).

The preview is typeset by JLaTeXMath, which is under the GNU General Public License, version 2 or later, with an exception that allows linking it with independent modules. Its bundle holds those terms and the terms of its fonts.

The files LICENSE and NOTICE in each TeXnib bundle give the full text and the credits.</license>

  <plugin id="org.texnib.editing" version="0.0.0"/>
  <plugin id="org.texnib.jlatexmath" version="0.0.0"/>
  <plugin id="org.texnib.latex" version="0.0.0"/>
  <plugin id="org.texnib.recognition" version="0.0.0"/>
  <plugin id="org.texnib.texlipse" version="0.0.0"/>
  <plugin id="org.texnib.ui" version="0.0.0"/>
</feature>
