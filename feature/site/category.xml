<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.unsolvable" label="Unsolvable"/>
  <feature id="org.unsolvable.feature">
    <category name="org.unsolvable"/>
  </feature>
</site>
