<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="org.texnib.ui.tests"/>
  <bundle id="junit-jupiter-engine"/>
</site>
