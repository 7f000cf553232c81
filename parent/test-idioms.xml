<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- What is right in a test: calls that only set up a mock or must throw, formatted text blocks, seeded random
       numbers, and counters that Prometheus gives as doubles. -->
  <Match>
    <Class name="~.*(Test|IT|Benchmark)"/>
    <Bug pattern="RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT,RV_RETURN_VALUE_IGNORED_INFERRED,VA_FORMAT_STRING_USES_NEWLINE,DMI_RANDOM_USED_ONLY_ONCE,FE_FLOATING_POINT_EQUALITY"/>
  </Match>
</FindBugsFilter>
