<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.texnib.ui.engines">
    <engine name="alvaro" label="Álvaro, Sánchez and Benedí: probabilistic grammar"
        class="org.texnib.engines.alvaro.AlvaroEngine"/>
    <engine name="zhang" label="Zhang, Mouchère and Viard-Gaudin: tree-BLSTM"
        class="org.texnib.engines.zhang.ZhangEngine"/>
    <engine name="garain" label="Garain and Chaudhuri: direction codes and stripes"
        class="org.texnib.engines.garain.GarainEngine"/>
    <engine name="garain-devanagari" label="Garain and Chaudhuri, with Devanagari letters"
        class="org.texnib.engines.garain.DevanagariEngine"/>
    <engine name="bhuta" label="Bhuta and Chauhan: recursive parser"
        class="org.texnib.engines.bhuta.BhutaEngine"/>
  </extension>
</plugin>
