<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension id="org.unsolvable.lang.ui.tests" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.unsolvable.lang.ui.harness.TestApplication"/>
    </application>
  </extension>
</fragment>
