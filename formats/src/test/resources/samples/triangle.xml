<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <meta><granularity>6month</granularity><unit>MBITPERSEC</unit></meta>
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="Köln"><coordinates><x>6.96</x><y>50.94</y></coordinates></node>
   <node id="Lyon"><coordinates><x>4.84</x><y>45.76</y></coordinates></node>
   <node id="Bern"><coordinates><x>7.45</x><y>46.95</y></coordinates></node>
  </nodes>
  <links>
   <link id="L1">
    <source>Köln</source><target>Lyon</target><routingCost>2.0</routingCost>
    <preInstalledModule><capacity>10000.0</capacity><cost>0.0</cost></preInstalledModule>
    <additionalModules>
     <addModule><capacity>10000.0</capacity><cost>300.0</cost></addModule>
     <addModule><capacity>40000.0</capacity><cost>900.0</cost></addModule>
    </additionalModules>
   </link>
   <link id="L2">
    <source>Lyon</source><target>Bern</target><routingCost>1.0</routingCost>
    <preInstalledModule><capacity>2500.0</capacity><cost>0.0</cost></preInstalledModule>
   </link>
   <link id="L3">
    <source>Bern</source><target>Köln</target><routingCost>5.0</routingCost>
    <additionalModules><addModule><capacity>10000.0</capacity><cost>250.0</cost></addModule></additionalModules>
   </link>
  </links>
 </networkStructure>
 <demands>
  <demand id="D1"><source>Köln</source><target>Bern</target><demandValue>500.4</demandValue></demand>
  <demand id="D2"><source>Köln</source><target>Bern</target><demandValue>20.0</demandValue></demand>
 </demands>
</network>
