<?xml version="1.0" encoding="UTF-8"?>
<tide>
<locationdata>
<location name="Madeup" code="XXX" latitude="58.9" longitude="5.7"/>
<reflevelcode>CD</reflevelcode>
<data type="observation" unit="cm"><waterlevel value="94.4" time="2026-03-21T03:00:00+01:00"/></data>
<data type="observation" unit="cm" qualityFlag="3"><waterlevel value="99.0" time="2026-03-21T04:00:00+01:00"/></data>
<data type="prediction" unit="cm"><waterlevel value="90.0" time="2026-03-21T03:00:00+01:00"/></data>
<data type="weathereffect" unit="cm"><waterlevel value="4.4" time="2026-03-21T03:00:00+01:00"/></data>
</locationdata>
</tide>
