<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-brink-model">
    <comment>Brink model</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.brink.yaml" weight="60"/>
  </mime-type>
  <mime-type type="application/x-brink-result">
    <comment>Brink result</comment>
    <glob pattern="*.brink-result"/>
  </mime-type>
</mime-info>
