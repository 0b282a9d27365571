<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.unsolvable.feature" label="Unsolvable" version="@version@" provider-name="Unsolvable">
  <description>
    An editor for loops with polynomial assignments. It marks defective variables as you type, finds closed forms and
    invariants, and writes a solvable loop that has the same ones.
  </description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    Unsolvable is available under the Eclipse Public License 2.0. The libraries that it bundles have their own
    licences, which the file NOTICE in this feature lists.
  </license>
  <plugin id="org.unsolvable.lang" version="@version@" unpack="false"/>
  <plugin id="org.unsolvable.lang.ui" version="@version@" unpack="false"/>
  <plugin id="org.unsolvable.z3.linux.x86_64" os="linux" arch="x86_64" version="@version@" fragment="true" unpack="false"/>
  <plugin id="org.unsolvable.z3.linux.aarch64" os="linux" arch="aarch64" version="@version@" fragment="true" unpack="false"/>
  <plugin id="org.unsolvable.z3.macosx.x86_64" os="macosx" arch="x86_64" version="@version@" fragment="true" unpack="false"/>
  <plugin id="org.unsolvable.z3.macosx.aarch64" os="macosx" arch="aarch64" version="@version@" fragment="true" unpack="false"/>
  <plugin id="org.unsolvable.z3.win32.x86_64" os="win32" arch="x86_64" version="@version@" fragment="true" unpack="false"/>
</feature>
