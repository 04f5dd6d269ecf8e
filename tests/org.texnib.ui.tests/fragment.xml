<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.texnib.ui.paperSources">
    <source class="org.texnib.ui.internal.FakeSource"/>
  </extension>
  <extension point="org.texnib.ui.engines">
    <engine name="fake" label="Fake" class="org.texnib.ui.internal.model.FakeRecognizer"/>
  </extension>
</fragment>
