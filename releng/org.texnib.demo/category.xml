<?xml version="1.0" encoding="UTF-8"?>
<!-- The driver needs TeXnib, so it is no part of the product: it is installed from here, after TeXnib. -->
<site>
  <bundle id="org.texnib.demo.driver"/>
</site>
