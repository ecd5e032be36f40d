<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es">
  <context>
    <name>BallScrew</name>
    <message>
      <source>Nut life</source>
      <translation>Vida de la tuerca</translation>
    </message>
  </context>
</TS>
