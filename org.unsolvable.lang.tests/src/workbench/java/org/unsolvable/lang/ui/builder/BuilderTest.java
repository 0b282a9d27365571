package org.unsolvable.lang.ui.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.ui.harness.Widgets;
import org.unsolvable.lang.ui.harness.WorkbenchCase;
import org.unsolvable.lang.ui.problems.Markers;
import org.unsolvable.lang.ui.settings.Settings;

class BuilderTest extends WorkbenchCase {
    @Test
    void savingWritesBothOutputsAndNothingFromThem() throws CoreException {
        ITextEditor editor = open("a.loop", SOLVABLE);
        document(editor).set(SQUARES);
        editor.doSave(new NullProgressMonitor());
        await(
                "the outputs",
                () -> read("a.solvable.loop").contains("x + y")
                        && read("a.invariants.md").contains("x + y"));
        project().build(IncrementalProjectBuilder.FULL_BUILD, null);
        assertEquals(List.of("a.invariants.md", "a.loop", "a.solvable.loop"), files());
    }

    @Test
    void onlyTheChangedLoopIsBuiltAgain() throws CoreException {
        IFile other = write("b.loop", SQUARES);
        write("a.loop", SOLVABLE);
        settle();
        IMarker marker = other.findMarkers(Markers.PROBLEM, false, IResource.DEPTH_ZERO)[0];
        write("a.loop", SQUARES);
        await("the output", () -> read("a.solvable.loop").contains("x + y"));
        settle();
        assertTrue(marker.exists());
    }

    @Test
    void outputsFollowARenameAndGoWithABrokenOrDeletedSource() throws CoreException {
        IFile file = write("a.loop", SQUARES);
        settle();
        file.move(IPath.forPosix("b.prob"), true, null);
        awaitEqual(List.of("b.invariants.md", "b.prob", "b.solvable.loop"), this::files);

        IFile broken = write("b.prob", "while");
        awaitEqual(List.of("b.prob"), this::files);
        await("the error", () -> !problems(broken, IMarker.SEVERITY_ERROR).isEmpty());

        write("b.prob", SQUARES);
        awaitEqual(3, () -> files().size());
        broken.delete(true, null);
        awaitEqual(List.of(), this::files);
    }

    @Test
    void aBinaryFileIsRefusedAndLosesItsOutputs() {
        write("a.loop", SQUARES);
        settle();
        IFile file = write("a.loop", new byte[] {0, 0, 1, 2, 0, 0, 3, 4});
        await(
                "the refusal",
                () -> problems(file, IMarker.SEVERITY_ERROR).toString().contains("not a text file"));
        assertEquals(List.of("a.loop"), files());
    }

    @Test
    void anEditedOutputIsKeptUntilTheUserDeletesIt() throws CoreException {
        IFile source = write("a.loop", SOLVABLE);
        settle();
        String edited = read("a.invariants.md") + "My notes.\n";
        IFile output = write("a.invariants.md", edited);
        write("a.loop", SQUARES);
        await("the message", () -> warns(source, "a.invariants.md was not overwritten"));
        assertEquals(edited, read("a.invariants.md"));

        output.delete(true, null);
        await("a new one", () -> read("a.invariants.md").contains("x + y") && !warns(source, "a.invariants.md"));
    }

    @Test
    void anEditedOutputOutlivesItsSourceWithAWarning() throws CoreException {
        IFile source = write("a.loop", SQUARES);
        settle();
        IFile output = write("a.invariants.md", read("a.invariants.md") + "My notes.\n");
        source.delete(true, null);
        await("the message", () -> warns(project(), "a.invariants.md may be out of date"));
        assertEquals(List.of("a.invariants.md"), files());
        output.delete(true, null);
        await("the message to go", () -> !warns(project(), "a.invariants.md"));
    }

    @Test
    void aReadOnlyFolderGetsAMessage() throws CoreException {
        IFolder folder = project().getFolder("locked");
        project()
                .getWorkspace()
                .run(
                        monitor -> {
                            folder.create(true, true, null);
                            write("locked/a.loop", SQUARES);
                            assertTrue(folder.getLocation().toFile().setWritable(false, false));
                        },
                        null);
        try {
            await("the message", () -> warns(folder.getFile("a.loop"), "is read-only"));
            assertEquals("", read("locked/a.solvable.loop"));
        } finally {
            assertTrue(folder.getLocation().toFile().setWritable(true));
        }
    }

    @Test
    void aProbFileYieldsToALoopFileOfTheSameName() throws CoreException {
        IFile prob = write("a.prob", SQUARES);
        settle();
        IFile loop = write("a.loop", SOLVABLE);
        await(
                "the message",
                () -> warns(prob, "Rename one of the two")
                        && read("a.solvable.loop").contains("a.loop"));
        loop.delete(true, null);
        await("its own outputs", () -> read("a.solvable.loop").contains("x + y") && !warns(prob, "Rename"));
    }

    @Test
    void aBuildShowsProgressAndCanBeCancelled() throws CoreException {
        IFile file = write("a.loop", SQUARES);
        settle();
        String before = read("a.solvable.loop");
        List<String> steps = new ArrayList<>();
        IProgressMonitor impatient = new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                steps.add(name);
                setCanceled(steps.contains("a.loop") && !name.equals("a.loop"));
            }
        };
        project()
                .getWorkspace()
                .run(
                        monitor -> {
                            write("a.loop", ENDLESS);
                            try {
                                project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, impatient);
                            } catch (OperationCanceledException e) {
                                assertTrue(impatient.isCanceled());
                            }
                            assertEquals(before, read("a.solvable.loop"));
                            assertTrue(warns(file, "the build was cancelled"));
                            write("a.loop", SOLVABLE);
                        },
                        null);
        await("the next build", () -> !read("a.solvable.loop").equals(before) && !warns(file, "cancelled"));
    }

    @Test
    void aLongBuildGivesWayToASaveAndResumes() {
        Settings.node().putInt(Settings.TIME_LIMIT, 3600);
        write("a.loop", ENDLESS);
        awaitBuild();
        write("b.loop", SQUARES);
        write("a.loop", SOLVABLE);
        awaitEqual(6, () -> files().size());
    }

    @Test
    void aBuildThatGaveWayResumesThoughNothingHasChanged() throws CoreException {
        Settings.node().putInt(Settings.TIME_LIMIT, 3600);
        write("a.loop", ENDLESS);
        awaitBuild();
        Settings.node().putInt(Settings.TIME_LIMIT, 1);
        project().getWorkspace().run(monitor -> {}, null);
        awaitEqual(3, () -> files().size());
    }

    private static void awaitBuild() {
        await(
                "the build",
                () -> Stream.of(Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD))
                        .anyMatch(job -> job.getState() == Job.RUNNING));
    }

    @Test
    void withGeneratingOffThereAreMarkersButNoOutputs() {
        Settings.node().putBoolean(Settings.GENERATE_ON_SAVE, false);
        IFile file = write("a.loop", SQUARES);
        await("the warning", () -> warns(file, "x is defective"));
        settle();
        assertEquals(List.of("a.loop"), files());
    }

    @Test
    void cleaningRemovesTheOutputs() throws CoreException {
        write("a.loop", SQUARES);
        settle();
        project()
                .getWorkspace()
                .run(
                        monitor -> {
                            project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
                            assertEquals(List.of("a.loop"), files());
                        },
                        null);
    }

    @Test
    void openingALoopOffersTheBuilder() throws CoreException {
        removeNature();
        open("a.loop", SQUARES);
        await("the offer", () -> Widgets.shell("Unsolvable").isPresent());
        assertEquals(List.of("a.loop"), files());
        Widgets.click(Widgets.shell("Unsolvable").orElseThrow(), "Add Builder");
        awaitEqual(3, () -> files().size());
    }

    @Test
    void anOfferDeclinedForGoodIsNotMadeAgain() throws CoreException {
        removeNature();
        open("a.loop", SQUARES);
        await("the offer", () -> Widgets.shell("Unsolvable").isPresent());
        Widgets.click(Widgets.shell("Unsolvable").orElseThrow(), "Do not ask");
        Widgets.click(Widgets.shell("Unsolvable").orElseThrow(), "Not Now");
        page().closeAllEditors(false);
        settle();
        project().close(null);
        project().open(null);
        awaitReport(open(project().getFile("a.loop")));
        assertEquals(Optional.empty(), Widgets.shell("Unsolvable"));
        assertFalse(project().hasNature(LoopNature.ID));
    }

    private void removeNature() throws CoreException {
        IProjectDescription description = project().getDescription();
        description.setNatureIds(new String[0]);
        project().setDescription(description, null);
        assertEquals(0, project().getDescription().getBuildSpec().length);
    }

    private static boolean warns(IResource resource, String part) {
        return problems(resource, IMarker.SEVERITY_WARNING).toString().contains(part);
    }

    private List<String> files() {
        try {
            return Stream.of(project().members())
                    .map(IResource::getName)
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void derivedCopiesAreLeftAloneForAsLongAsTheyAreDerived() throws CoreException {
        IFolder bin = project().getFolder("bin");
        bin.create(IResource.DERIVED, true, null);
        IFile copy = write("bin/a.loop", SQUARES);
        write("b.loop", SQUARES);
        await("the output", () -> !read("b.solvable.loop").isEmpty());
        write("bin/b.solvable.loop", read("b.solvable.loop"));
        project().build(IncrementalProjectBuilder.FULL_BUILD, null);
        assertEquals(
                List.of("a.loop", "b.solvable.loop"),
                Stream.of(bin.members()).map(IResource::getName).sorted().toList());
        assertEquals(List.of(), problems(copy, IMarker.SEVERITY_WARNING));

        bin.setDerived(false, null);
        awaitEqual(2, () -> problems(copy, IMarker.SEVERITY_WARNING).size());
        copy.setDerived(true, null);
        awaitEqual(List.of(), () -> problems(copy, IMarker.SEVERITY_WARNING));
    }

    @Test
    void theEncodingThatIsSetOnAFileIsUsedAtOnce() throws CoreException {
        String text = SQUARES.replace("y", "ж");
        IFile file = write("a.loop", text.getBytes(Charset.forName("windows-1251")));
        settle();
        file.setCharset("windows-1251", null);
        await("the output", () -> read("a.solvable.loop").contains("x + ж"));

        file.setCharset("UTF-8", null);
        await(
                "the error",
                () -> problems(file, IMarker.SEVERITY_ERROR).toString().contains("4: the file is set to UTF-8"));
        assertEquals("", read("a.solvable.loop"));
    }
}
