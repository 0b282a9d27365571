<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.unsolvable.lang.ui.loop" name="Loop" base-type="org.eclipse.core.runtime.text"
        file-extensions="loop,prob" priority="high" describer="org.unsolvable.lang.ui.editor.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.unsolvable.lang.ui.editor" name="Loop Editor" class="org.unsolvable.lang.ui.editor.LoopEditor"
        icon="icons/loop.png" extensions="loop,prob" default="true"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.unsolvable.lang.ui.loop"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon icon="icons/loop.png" contentType="org.unsolvable.lang.ui.loop"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.unsolvable.lang.ui.colour.Colouring" contentType="org.unsolvable.lang.ui.loop"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.unsolvable.lang.ui.assist.Completions" contentType="org.unsolvable.lang.ui.loop"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="org.unsolvable.lang.ui.assist.Indentation" contentType="org.unsolvable.lang.ui.loop"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher class="org.unsolvable.lang.ui.editor.Brackets" contentType="org.unsolvable.lang.ui.loop"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="org.unsolvable.lang.ui.editor.FoldUpdater" contentType="org.unsolvable.lang.ui.loop"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler class="org.unsolvable.lang.ui.editor.Occurrences" contentType="org.unsolvable.lang.ui.loop"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.unsolvable.lang.ui.assignments" name="Assignment of a loop variable"
        class="org.unsolvable.lang.ui.commands.AssignmentLinks" targetId="org.eclipse.ui.DefaultTextEditor"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.unsolvable.lang.ui.summary" label="Summary of a loop"
        class="org.unsolvable.lang.ui.editor.SummaryLine">
      <enabledWhen>
        <with variable="editor">
          <instanceof value="org.unsolvable.lang.ui.editor.LoopEditor"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.unsolvable.lang.ui.editing" name="Editing Loops"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.unsolvable.lang.ui.cSelected">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <test property="org.eclipse.core.resources.extension" value="c"/>
              <test property="org.eclipse.core.resources.extension" value="i"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.unsolvable.lang.ui.inEditor">
      <with variable="activePartId">
        <equals value="org.unsolvable.lang.ui.editor"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.unsolvable.lang.ui.commands" name="Unsolvable"/>
    <command id="org.unsolvable.lang.ui.generate" name="Generate Solvable Loop"
        categoryId="org.unsolvable.lang.ui.commands"/>
    <command id="org.unsolvable.lang.ui.importAsLoop" name="Import as loop"
        categoryId="org.unsolvable.lang.ui.commands"/>
    <command id="org.unsolvable.lang.ui.writeAcslCopy" name="Write ACSL Copy"
        categoryId="org.unsolvable.lang.ui.commands" defaultHandler="org.unsolvable.lang.ui.workbench.WriteAcslCopy"/>
    <command id="org.unsolvable.lang.ui.manual" name="Unsolvable Manual"
        categoryId="org.unsolvable.lang.ui.commands" defaultHandler="org.unsolvable.lang.ui.workbench.OpenManual"/>
    <command id="org.unsolvable.lang.ui.format" name="Format"
        categoryId="org.unsolvable.lang.ui.commands"/>
    <command id="org.unsolvable.lang.ui.toggleComment" name="Toggle Comment"
        categoryId="org.unsolvable.lang.ui.commands"/>
    <command id="org.unsolvable.lang.ui.rename" name="Rename..."
        categoryId="org.unsolvable.lang.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.unsolvable.lang.ui.generate" class="org.unsolvable.lang.ui.commands.Generate">
      <activeWhen><reference definitionId="org.unsolvable.lang.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.unsolvable.lang.ui.importAsLoop" class="org.unsolvable.lang.ui.workbench.ImportAsLoop">
      <enabledWhen><reference definitionId="org.unsolvable.lang.ui.cSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.unsolvable.lang.ui.format" class="org.unsolvable.lang.ui.commands.Format">
      <activeWhen><reference definitionId="org.unsolvable.lang.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.unsolvable.lang.ui.toggleComment" class="org.unsolvable.lang.ui.commands.ToggleComment">
      <activeWhen><reference definitionId="org.unsolvable.lang.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.unsolvable.lang.ui.rename" class="org.unsolvable.lang.ui.commands.Rename">
      <activeWhen><reference definitionId="org.unsolvable.lang.ui.inEditor"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+F" commandId="org.unsolvable.lang.ui.format" contextId="org.unsolvable.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.unsolvable.lang.ui.toggleComment" contextId="org.unsolvable.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+C" commandId="org.unsolvable.lang.ui.toggleComment" contextId="org.unsolvable.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.unsolvable.lang.ui.rename" contextId="org.unsolvable.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.unsolvable.lang.ui.importAsLoop">
        <visibleWhen><reference definitionId="org.unsolvable.lang.ui.cSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#AbstractTextEditorContext?after=additions">
      <command commandId="org.unsolvable.lang.ui.writeAcslCopy">
        <visibleWhen>
          <with variable="activeEditorInput">
            <adapt type="org.eclipse.core.resources.IResource">
              <or>
                <test property="org.eclipse.core.resources.extension" value="c"/>
                <test property="org.eclipse.core.resources.extension" value="i"/>
              </or>
            </adapt>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.unsolvable.lang.ui.generate">
        <visibleWhen><reference definitionId="org.unsolvable.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.unsolvable.lang.ui.format">
        <visibleWhen><reference definitionId="org.unsolvable.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.unsolvable.lang.ui.toggleComment">
        <visibleWhen><reference definitionId="org.unsolvable.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.unsolvable.lang.ui.rename">
        <visibleWhen><reference definitionId="org.unsolvable.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Assignment">
        <visibleWhen><reference definitionId="org.unsolvable.lang.ui.inEditor"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Problems and marks -->
  <extension id="org.unsolvable.lang.ui.problem" name="Loop Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="org.unsolvable.lang.ui.outputProblem" name="Generated File Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator class="org.unsolvable.lang.ui.assist.MarkerFixes" markerType="org.unsolvable.lang.ui.problem"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.unsolvable.lang.ui.proved"/>
    <type name="org.unsolvable.lang.ui.provedEarlier"/>
    <type name="org.unsolvable.lang.ui.read"/>
    <type name="org.unsolvable.lang.ui.write"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.unsolvable.lang.ui.proved" label="Proved claims"
        colorPreferenceKey="org.unsolvable.lang.ui.proved.colour" textPreferenceKey="org.unsolvable.lang.ui.proved.text"
        highlightPreferenceKey="org.unsolvable.lang.ui.proved.highlight"
        verticalRulerPreferenceKey="org.unsolvable.lang.ui.proved.gutter"
        overviewRulerPreferenceKey="org.unsolvable.lang.ui.proved.overview" textPreferenceValue="false"
        icon="icons/proved.png" colorPreferenceValue="46,158,79" highlightPreferenceValue="false"
        verticalRulerPreferenceValue="true" overviewRulerPreferenceValue="true" presentationLayer="3"/>
    <specification annotationType="org.unsolvable.lang.ui.provedEarlier" label="Claims proved before an edit"
        colorPreferenceKey="org.unsolvable.lang.ui.provedEarlier.colour" textPreferenceKey="org.unsolvable.lang.ui.provedEarlier.text"
        highlightPreferenceKey="org.unsolvable.lang.ui.provedEarlier.highlight"
        verticalRulerPreferenceKey="org.unsolvable.lang.ui.provedEarlier.gutter"
        overviewRulerPreferenceKey="org.unsolvable.lang.ui.provedEarlier.overview" textPreferenceValue="false"
        icon="icons/proved-earlier.png" colorPreferenceValue="160,200,170" highlightPreferenceValue="false"
        verticalRulerPreferenceValue="true" overviewRulerPreferenceValue="false" presentationLayer="3"/>
    <specification annotationType="org.unsolvable.lang.ui.read" label="Reads of a loop variable"
        colorPreferenceKey="org.unsolvable.lang.ui.read.colour" textPreferenceKey="org.unsolvable.lang.ui.read.text"
        highlightPreferenceKey="org.unsolvable.lang.ui.read.highlight"
        verticalRulerPreferenceKey="org.unsolvable.lang.ui.read.gutter"
        overviewRulerPreferenceKey="org.unsolvable.lang.ui.read.overview" textPreferenceValue="false"
        colorPreferenceValue="222,222,222" highlightPreferenceValue="true"
        verticalRulerPreferenceValue="false" overviewRulerPreferenceValue="true" presentationLayer="2"/>
    <specification annotationType="org.unsolvable.lang.ui.write" label="Assignments of a loop variable"
        colorPreferenceKey="org.unsolvable.lang.ui.write.colour" textPreferenceKey="org.unsolvable.lang.ui.write.text"
        highlightPreferenceKey="org.unsolvable.lang.ui.write.highlight"
        verticalRulerPreferenceKey="org.unsolvable.lang.ui.write.gutter"
        overviewRulerPreferenceKey="org.unsolvable.lang.ui.write.overview" textPreferenceValue="false"
        colorPreferenceValue="244,226,190" highlightPreferenceValue="true"
        verticalRulerPreferenceValue="false" overviewRulerPreferenceValue="true" presentationLayer="2"/>
  </extension>

  <!-- Colours: the light ones here, the dark ones in the style sheet -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.unsolvable.lang.ui.colours" label="Unsolvable"/>
    <colorDefinition id="org.unsolvable.lang.ui.colour.keyword" label="Keywords" value="127,0,85"
        categoryId="org.unsolvable.lang.ui.colours"/>
    <colorDefinition id="org.unsolvable.lang.ui.colour.number" label="Numbers" value="23,80,200"
        categoryId="org.unsolvable.lang.ui.colours"/>
    <colorDefinition id="org.unsolvable.lang.ui.colour.comment" label="Comments" value="63,127,95"
        categoryId="org.unsolvable.lang.ui.colours"/>
    <colorDefinition id="org.unsolvable.lang.ui.colour.draw" label="Draws and functions" value="110,70,170"
        categoryId="org.unsolvable.lang.ui.colours"/>
    <colorDefinition id="org.unsolvable.lang.ui.colour.parameter" label="Parameters" value="0,125,140"
        categoryId="org.unsolvable.lang.ui.colours"/>
    <colorDefinition id="org.unsolvable.lang.ui.colour.defective" label="Defective variables" value="200,70,0"
        categoryId="org.unsolvable.lang.ui.colours"/>
    <colorDefinition id="org.unsolvable.lang.ui.colour.proved" label="Proved bounds" value="20,115,55"
        categoryId="org.unsolvable.lang.ui.colours"/>
    <colorDefinition id="org.unsolvable.lang.ui.colour.estimated" label="Estimates" value="150,60,160"
        categoryId="org.unsolvable.lang.ui.colours"/>
    <colorDefinition id="org.unsolvable.lang.ui.colour.quiet" label="Asides and outdated results" value="110,110,110"
        categoryId="org.unsolvable.lang.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- The builder -->
  <extension id="org.unsolvable.lang.ui.postponed" point="org.eclipse.core.resources.markers">
    <persistent value="true"/>
  </extension>
  <extension id="org.unsolvable.lang.ui.builder" name="Unsolvable Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true" callOnEmptyDelta="true">
      <run class="org.unsolvable.lang.ui.builder.LoopBuilder"/>
    </builder>
  </extension>
  <extension id="org.unsolvable.lang.ui.nature" name="Unsolvable" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.unsolvable.lang.ui.builder.LoopNature"/>
    </runtime>
    <builder id="org.unsolvable.lang.ui.builder"/>
  </extension>

  <!-- The workbench -->
  <extension point="org.eclipse.ui.views">
    <category id="org.unsolvable.lang.ui.views" name="Unsolvable"/>
    <view id="org.unsolvable.lang.ui.views.invariants" name="Invariants" icon="icons/invariants.png"
        category="org.unsolvable.lang.ui.views" class="org.unsolvable.lang.ui.views.InvariantsView"/>
    <view id="org.unsolvable.lang.ui.views.graph" name="Dependency Graph" icon="icons/graph.png"
        category="org.unsolvable.lang.ui.views" class="org.unsolvable.lang.ui.views.GraphView"/>
    <view id="org.unsolvable.lang.ui.views.plot" name="Plot" icon="icons/plot.png"
        category="org.unsolvable.lang.ui.views" class="org.unsolvable.lang.ui.views.PlotView"/>
    <view id="org.unsolvable.lang.ui.views.tour" name="Tour" icon="icons/loop.png"
        category="org.unsolvable.lang.ui.views" class="org.unsolvable.lang.ui.workbench.TourView"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.unsolvable.lang.ui.manual" icon="icons/loop.png"/>
      <command commandId="org.eclipse.ui.views.showView" label="Unsolvable Tour" icon="icons/loop.png">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.unsolvable.lang.ui.views.tour"/>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.help.toc">
    <toc file="manual/toc.xml" primary="true"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.unsolvable.lang.ui.perspective" name="Unsolvable" icon="icons/loop.png"
        class="org.unsolvable.lang.ui.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.unsolvable.lang.ui.wizards" name="Unsolvable"/>
    <wizard id="org.unsolvable.lang.ui.wizards.loop" name="Loop File" icon="icons/loop.png"
        category="org.unsolvable.lang.ui.wizards" class="org.unsolvable.lang.ui.workbench.NewLoopWizard">
      <description>Create a .loop file.</description>
    </wizard>
    <wizard id="org.unsolvable.lang.ui.wizards.examples" name="Unsolvable Examples" icon="icons/loop.png" project="true"
        category="org.unsolvable.lang.ui.wizards" class="org.unsolvable.lang.ui.workbench.ExamplesWizard">
      <description>Create a project that holds the example loops.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.unsolvable.lang.ui.wizards.loop">
      <enablement>
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.projectNature" value="org.unsolvable.lang.ui.nature"/>
        </adapt>
      </enablement>
    </commonWizard>
    <navigatorContent id="org.unsolvable.lang.ui.nestedOutputs" name="Generated files under their loop"
        contentProvider="org.unsolvable.lang.ui.explorer.NestedOutputs" labelProvider="org.eclipse.ui.model.WorkbenchLabelProvider"
        icon="icons/loop.png" priority="higher">
      <triggerPoints>
        <and>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <or>
            <test property="org.eclipse.core.resources.extension" value="loop"/>
            <test property="org.eclipse.core.resources.extension" value="prob"/>
          </or>
        </and>
      </triggerPoints>
      <possibleChildren>
        <and>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <or>
            <test property="org.eclipse.core.resources.name" value="*.solvable.loop"/>
            <test property="org.eclipse.core.resources.name" value="*.invariants.md"/>
          </or>
        </and>
      </possibleChildren>
    </navigatorContent>
    <commonFilter id="org.unsolvable.lang.ui.nestedOutputs.filter" name="Generated files beside their loop"
        description="Hides a generated file in its folder while it is shown under its loop"
        class="org.unsolvable.lang.ui.explorer.OutputFilter" activeByDefault="true" visibleInUI="false"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerContentBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes>
        <contentExtension pattern="org\.unsolvable\.lang\.ui\.nestedOutputs.*"/>
      </includes>
    </viewerContentBinding>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.unsolvable.lang.ui.settings.Defaults"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.unsolvable.lang.ui.preferences" name="Unsolvable" class="org.unsolvable.lang.ui.workbench.SettingsPage"/>
  </extension>

  <!-- The ready IDE. In another Eclipse these two do nothing. -->
  <extension id="org.unsolvable.lang.ui.product" point="org.eclipse.core.runtime.products">
    <product name="Unsolvable" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Unsolvable"/>
      <property name="windowImages"
          value="icons/loop.png,icons/loop@2x.png,icons/loop-48.png,icons/loop-128.png,icons/loop-256.png"/>
      <property name="aboutImage" value="icons/loop-128.png"/>
      <property name="aboutText"
          value="Unsolvable&#10;&#10;Invariants and solvable loops for loops with polynomial assignments.&#10;&#10;Available under the Eclipse Public License 2.0."/>
      <property name="preferenceCustomization" value="product.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.unsolvable.lang.ui.workbench.Startup"/>
  </extension>
</plugin>
