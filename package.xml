<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Ball Screw Workbench</name>
  <description>Pick an axis in your model, size its screw drive across makers, and insert parts that fit together.</description>
  <version>0.3.0</version>
  <date>2026-12-21</date>
  <maintainer email="maintainers@example.org">Ball Screw Workbench project</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://example.org/ballscrew-workbench</url>
  <url type="readme">https://example.org/ballscrew-workbench/raw/main/README.md</url>
  <pythonmin>3.11</pythonmin>
  <icon>resources/icons/workbench.svg</icon>
  <content>
    <workbench>
      <classname>BallScrewWorkbench</classname>
      <subdirectory>./</subdirectory>
      <freecadmin>0.20.0</freecadmin>
      <tag>ball screw</tag>
      <tag>lead screw</tag>
      <tag>machine design</tag>
    </workbench>
  </content>
</package>
