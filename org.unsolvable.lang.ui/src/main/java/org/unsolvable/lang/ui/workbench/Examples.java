package org.unsolvable.lang.ui.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Copies the bundled examples into a project, each into the folder of its topic. */
final class Examples {
    static final String PROJECT = "examples";
    static final String FIRST = "squares.loop";

    private static final String FOLDER = "examples/";
    private static final Bundle BUNDLE = FrameworkUtil.getBundle(Examples.class);

    private Examples() {}

    /** Keeps any file that is at the location already. A null location is the default one, in the workspace. */
    static void create(IProject project, @Nullable URI location) throws CoreException {
        Projects.create(project, location);
        Properties topics = topics();
        for (URL example : Collections.list(BUNDLE.findEntries(FOLDER, "*.loop", false))) {
            copy(IPath.forPosix(example.getPath()).lastSegment(), project, topics);
        }
    }

    /** The user's copy of an example, which older workspaces have outside any topic. */
    static Optional<IFile> find(String name) throws CoreException {
        IPath grouped = path(name, topics());
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(project -> project.getName().matches(PROJECT + "(-[0-9]+)?"))
                .flatMap(project -> Stream.of(project.getFile(grouped), project.getFile(name)))
                .filter(IFile::exists)
                .findFirst();
    }

    /** Brings back an example that was deleted, or all of them if their project is gone. */
    static IFile restore(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        if (!project.exists()) {
            create(project, null);
        }
        project.open(null);
        Optional<IFile> known = find(name);
        return known.isPresent() ? known.get() : copy(name, project, topics());
    }

    private static IFile copy(String name, IProject project, Properties topics) throws CoreException {
        IFile file = project.getFile(path(name, topics));
        if (file.getParent() instanceof IFolder topic && !topic.exists()) {
            topic.create(true, true, null);
        }
        if (!file.exists()) {
            try (InputStream content = BUNDLE.getEntry(FOLDER + name).openStream()) {
                file.create(content, false, null);
            } catch (IOException e) {
                throw new CoreException(Status.error("Could not copy " + name, e));
            }
        }
        return file;
    }

    private static IPath path(String name, Properties topics) {
        return IPath.forPosix(topics.getProperty(name, "")).append(name);
    }

    private static Properties topics() throws CoreException {
        try (InputStream index = BUNDLE.getEntry(FOLDER + "topics.properties").openStream()) {
            Properties topics = new Properties();
            topics.load(index);
            return topics;
        } catch (IOException e) {
            throw new CoreException(Status.error("Could not read the topics of the examples", e));
        }
    }
}
